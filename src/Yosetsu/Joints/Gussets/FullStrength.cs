using Yosetsu.Braces;
using Yosetsu.Calculation;
using Yosetsu.Sheets;
using Yosetsu.Standards.Aij;
using Yosetsu.Steel;
using Yosetsu.Welds;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Gussets.FullStrengthTerms;

namespace Yosetsu.Gussets;

/// <summary>The check <c>full-strength</c>: every way of breaking must outlast the member's yielding.</summary>
internal sealed class FullStrength(Sheet sheet, GussetJoint joint, LappedPart member, WeldGroup group)
{
    /// <summary>The share of an outstanding leg that is lost beside short welds.</summary>
    private const double ShortLapShare = 0.5;

    /// <summary>Long side welds count as this many bolts in a line.</summary>
    private const int LikeBolts = 5;

    private int LinesAlongEachSide => member is SlottedPipe ? 2 : 1;

    public void Write()
    {
        sheet.Section(FullStrengthHeading);
        var count = sheet.Given(PartTerms.PartCount, joint.Members);
        var t = sheet.Given(PartTerms.Thickness, member.Walls[0]);
        var b = sheet.Given(ContactWidth, member.Width);
        var plate = sheet.Given(PartTerms.SupportThickness, joint.Gusset.Thickness);
        var sides = SideLaps.Write(sheet, member);
        var lap = sides.Mean;
        var (gross, net) = WriteAreas(t, b, plate, lap);
        var strength = AijRules.DesignStrength(sheet, joint.Steel[0], t);
        var required = sheet.Let(Required, BraceRules.FullStrength * count * gross * strength);

        var memberFu = sheet.Given(MemberTensile, joint.Steel[0].Tensile);
        var gussetFu = sheet.Given(GussetTensile, joint.Steel[^1].Tensile);
        var width = joint.Gusset.Width is { } given ? sheet.Given(PartTerms.SupportWidth, given) : null;
        var sheared = 2 * LinesAlongEachSide * lap * t / Sqrt(3);
        var torn = joint.Weld.Front == FrontWeld.End ? sheared + (b * t) : sheared;
        Variable[] modes =
        [
            sheet.Let(MemberBreaks, count * net * memberFu),
            sheet.Let(MemberShears, count * torn * memberFu),
            WriteWelds(count, sides, b, Min(memberFu, gussetFu)),
            sheet.Let(GussetTears, (b + (2 * lap / Sqrt(3))) * plate * gussetFu),
            sheet.Let(GussetBreaks, LapSteel.SpreadWidth(b, lap, width) * plate * gussetFu),
        ];
        var capacity = sheet.Let(Capacity, Min(modes));
        var weakest = modes.MinBy(mode => mode.Value)!;
        sheet.Reach(FullStrengthCheck.Of(weakest.Label), capacity, atLeast: required);
    }

    private (Variable Gross, Variable Net) WriteAreas(Variable t, Variable b, Variable plate, Variable lap)
    {
        if (member is LappedSection rolled)
        {
            var (tabled, outstanding) = RolledSteel.WriteAreas(sheet, rolled.Section);
            return (tabled, sheet.Let(NetArea, tabled - (WriteLostShare(rolled.Section, b, lap) * outstanding)));
        }

        if (member is SlottedPipe)
        {
            var ring = sheet.Let(PartTerms.GrossArea, Pi * (b - t) * t);
            return (ring, sheet.Let(NetArea, ring - (2 * plate * t)));
        }

        var whole = sheet.Let(PartTerms.GrossArea, b * t);
        return (whole, whole);
    }

    private Variable WriteLostShare(Section section, Variable b, Variable lap)
    {
        var isLong = lap.Value >= 2 * b.Value;
        var usual = isLong ? BraceRules.IneffectiveShare(section, LikeBolts)!.Value : ShortLapShare;
        if (joint.IneffectiveLeg is { } share)
        {
            sheet.Override(LostAtBreaking, share, usual, Kinder.Smaller);
            return sheet.Given(LostAtBreaking.Citing(null), share);
        }

        if (isLong)
        {
            sheet.HoldsWhile(2 * b, lap, LapCrossedLimit);
        }

        return sheet.LookUp(LostAtBreaking, usual);
    }

    /// <summary>As in a brace: each weld loses its size at both ends, and a side counts for 30 sizes at most.</summary>
    private Variable WriteWelds(Variable count, SideLaps sides, Variable width, Expr weakerSteel)
    {
        var size = group.Lines[0].Section.Size!;
        Expr Effective(Variable drawn) => Max(drawn - (2 * size), 0);
        Expr Side(Variable drawn) => Min(Effective(drawn), AijRules.LongestSideFillet * size);

        var total = sides.AreEqual ? 2 * LinesAlongEachSide * Side(sides.Mean) : Side(sides.Heel) + Side(sides.Toe);
        if (joint.Weld.Front == FrontWeld.End)
        {
            total += Effective(width);
        }

        var length = sheet.Let(WeldLength, total);
        var weakest = joint.WeldMetal is { } metal
            ? Min(weakerSteel, sheet.Given(MetalTensile, metal.TensileStrength))
            : weakerSteel;
        var strength = count * 0.7 * size * length * weakest / Sqrt(3);
        if (joint.Efficiency < 1)
        {
            strength *= sheet.Given(WeldTerms.WeldEfficiency, joint.Efficiency);
        }

        return sheet.Let(WeldsBreak, strength);
    }
}
