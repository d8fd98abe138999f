using Yosetsu.Fields;
using Yosetsu.Sheets;
using Yosetsu.Standards;
using static Yosetsu.Welds.GroupTerms;

namespace Yosetsu.Welds;

/// <summary>
/// A joint's weld lines and their section. Bending is the section without plugs and slots, and null if that leaves
/// none.
/// </summary>
internal sealed record WeldGroup(
    WeldAssembly Joint,
    IReadOnlyList<WeldLine> Lines,
    GroupSection Shear,
    GroupSection? Bending
)
{
    /// <summary>How the welds share the direct shear where walls bring it; null where they share it evenly.</summary>
    public ShearPath? Path { get; init; }

    /// <summary>The lines in sets, where the group is symmetric about both axes; otherwise null.</summary>
    public IReadOnlyList<MirrorSet>? Sets { get; init; }

    /// <summary>Which of a joint's welds these are, where they are checked apart from the rest; else null.</summary>
    public Text? Portion { get; init; }

    /// <summary>A check, said of these welds.</summary>
    public Criterion Own(Criterion criterion) => Portion is { } portion ? criterion.Of(portion) : criterion;

    public static WeldGroup Write(Sheet sheet, WeldAssembly joint, IReadOnlyList<Segment> segments, PlatePair? plates)
    {
        var group = WriteSections(sheet, joint, segments, plates);
        var isAlong = joint.HasWalls || joint.Shear == ShearSharing.Along;
        return isAlong ? group with { Path = ShearPath.Write(sheet, group) } : group;
    }

    private static WeldGroup WriteSections(
        Sheet sheet,
        WeldAssembly joint,
        IReadOnlyList<Segment> segments,
        PlatePair? plates
    )
    {
        sheet.Section(ThroatsHeading);
        var lines = WriteThroats(sheet, joint, segments, plates);
        if (MirrorSet.Find(lines) is { } sets)
        {
            return WriteSymmetric(sheet, joint, sets);
        }

        sheet.Subsection(LinesHeading);
        LineTables.Write(sheet, lines, joint.Rules);

        sheet.Section(SectionHeading);
        var bent = lines.FindAll(line => !line.Weld.FillsHole);
        var allBend = bent.Count == lines.Count;
        var shear = GroupSection.Write(sheet, lines, bends: allBend);
        sheet.Publish("throat_area", shear.Area);
        if (allBend)
        {
            return new(joint, lines, shear, shear);
        }

        if (bent.Count == 0)
        {
            return new(joint, lines, shear, Bending: null);
        }

        sheet.Subsection(BendingSectionHeading);
        return new(joint, lines, shear, GroupSection.Write(sheet, bent, bends: true, "′"));
    }

    private static WeldGroup WriteSymmetric(Sheet sheet, WeldAssembly joint, List<WeldLine[]> alike)
    {
        sheet.Section(SectionHeading);
        var sets = alike.ConvertAll(lines => new MirrorSet(lines, alike.Count == 1 ? sheet : null));
        if (sets.Count > 1)
        {
            LineTables.Write(sheet, sets);
        }

        if (alike.Exists(lines => lines[0].Segment.LostEnds > 0))
        {
            sheet.Cite(joint.Rules.OpenEnds?.Source);
        }

        var section = GroupSection.Write(sheet, sets);
        sheet.Publish("throat_area", section.Area);
        var all = sets.SelectMany(set => set.Lines).OrderBy(line => line.Segment.Number);
        return new(joint, [.. all], section, section) { Sets = sets };
    }

    private static List<WeldLine> WriteThroats(
        Sheet sheet,
        WeldAssembly joint,
        IReadOnlyList<Segment> segments,
        PlatePair? plates
    )
    {
        var lines = new List<WeldLine>();
        foreach (
            var alike in segments.GroupBy(segment => new ThroatKey(segment.WeldIndex, segment.Plates, segment.Angle))
        )
        {
            var first = alike.First();
            sheet.Subsection(() => WeldHeading(first.WeldMark, Shapes.VariantLabel(first.Weld), Segment.Names(alike)));
            if (first.Weld.Pattern is { } pattern)
            {
                sheet.Fact(PatternLabel, pattern.Describe);
            }

            var pair = first.Plates == joint.Plates ? plates! : PlatePair.Write(sheet, first.Plates, MarkOf(first));
            var section = Throats.Write(sheet, joint, first, pair);
            lines.AddRange(alike.Select(segment => WeldLine.Of(segment, section)));
        }

        return [.. lines.OrderBy(line => line.Segment.Number)];
    }

    private static string MarkOf(Segment segment) =>
        segment.Path.Portion switch
        {
            SectionPart.Flanges => $",{segment.WeldMark}f",
            SectionPart.Web => $",{segment.WeldMark}w",
            _ => $",{segment.WeldMark}",
        };

    /// <summary>What segments must share to have one throat.</summary>
    private sealed record ThroatKey(int WeldIndex, Plates Plates, Angle Angle);
}
