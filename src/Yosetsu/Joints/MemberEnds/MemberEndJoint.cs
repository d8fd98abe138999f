using Yosetsu.Fields;
using Yosetsu.Named;
using Yosetsu.Sheets;
using Yosetsu.Standards;
using Yosetsu.Steel;
using Yosetsu.Welds;
using static Yosetsu.MemberEnds.MemberEndTerms;
using static Yosetsu.Welds.SharedFields;

namespace Yosetsu.MemberEnds;

/// <summary>Which welds of an H take its moment.</summary>
public enum MomentPath
{
    /// <summary>The whole group bends.</summary>
    [Choice("whole", "全溶接で負担", "the whole group", "全断面")]
    Whole,

    /// <summary>The flanges' welds take it as a couple, and the web's take the shear alone.</summary>
    [Choice("flanges", "フランジで負担", "the flanges", "フランジ")]
    Flanges,
}

/// <summary>The plate that a member stands on.</summary>
public sealed record Support
{
    /// <summary>Its thickness.</summary>
    [Field(
        "t",
        "板厚",
        "Thickness",
        "柱フランジ、ベースプレートなど。",
        "Of the column flange, base plate or the like.",
        Min = 0.1,
        Max = ThicknessBand.Thickest
    )]
    public required Length Thickness { get; init; }
}

/// <summary>A plate or a section welded at its end to a support (<c>kind: member-end</c>).</summary>
/// <example>
/// <code>
/// var bracket = new MemberEndJoint
/// {
///     Code = DesignCode.Aij,
///     Steel = [SteelGrade.Parse("SN400B")],
///     Section = Section.Parse("PL-12x250"),
///     Support = new() { Thickness = Length.FromMillimetres(19) },
///     Weld = new EndFillet { Size = FilletSize.FromMillimetres(9) },
///     Loads = [new() { Q = Force.FromKilonewtons(60), Eccentricity = Length.FromMillimetres(150) }],
/// };
/// JointResult result = bracket.Check();
/// </code>
/// </example>
public sealed record MemberEndJoint : NamedJoint
{
    /// <summary>The member, with its depth upright.</summary>
    [Field(
        "section",
        "部材の断面",
        "Section",
        "PL-12x250（FB-）、H-、BH-、BOX-、P-、C-、L-。せいが上下方向です。",
        "PL-12x250 (or FB-), H-, BH-, BOX-, P-, C- or L-, with its depth upright.",
        Aliases = "断面"
    )]
    public required Section Section { get; init; }

    /// <summary>What it is welded to.</summary>
    [Field("support", "受け側の板", "Support", "部材が溶接される板。", "The plate that the member is welded to.")]
    public required Support Support { get; init; }

    /// <summary>The weld all round, or an H's flanges' where the web has its own.</summary>
    [Field(
        "weld",
        "溶接",
        "Weld",
        "全周の溶接。web_weld があればフランジの溶接です。",
        "All round; with web_weld, that of the flanges."
    )]
    public required EndWeld Weld { get; init; }

    /// <summary>The weld of an H's web, where it differs.</summary>
    [Field(
        "web_weld",
        "ウェブの溶接",
        "Web weld",
        "H形鋼で、フランジと異なるとき。",
        "Of an H, where it differs from the flanges'."
    )]
    public EndWeld? WebWeld { get; init; }

    /// <summary>The radius of the scallops in an H's web.</summary>
    [Field(
        "scallop",
        "スカラップ",
        "Scallop",
        "H形鋼のウェブ両端の半径。",
        "The radius at both ends of an H's web.",
        Min = 0,
        Max = 1000
    )]
    public Length? Scallop { get; init; }

    /// <summary>A box's outer corner radius; 3.5 times its wall if null.</summary>
    [Field(
        "corner_radius",
        "角部の外半径",
        "Corner radius",
        "角形鋼管用。省略すると板厚の3.5倍です。",
        "Of a box; 3.5 times its wall if left out.",
        Min = 0,
        Max = 1000
    )]
    public Length? CornerRadius { get; init; }

    /// <summary>Which welds take the moment.</summary>
    [Field(
        "moment",
        "曲げの負担",
        "Moment taken by",
        "flanges は H形鋼で、曲げと軸力をフランジ、せん断力をウェブの溶接が負担します。",
        "With flanges, an H's flange welds take M and N, and its web welds Q."
    )]
    public MomentPath MomentPath { get; init; }

    /// <summary>The load cases.</summary>
    [LoadsField]
    public required IReadOnlyList<EndLoad> Loads { get; init; }

    internal override JointKind Kind => MemberEndKind.Kind;

    private static string[] WeldKeys => ["weld", "web_weld"];

    internal WeldAssembly ToAssembly()
    {
        var plates = Plates.FromMillimetres(EndLayout.Wall(Section), Support.Thickness.Millimetres);
        var welds = EndLayout.Welds(this);
        var shearLine = EndLayout.ShearLine(welds[0], plates);
        var assembly = Assemble(JointType.Tee, plates, welds, Mapped(Loads, load => load.OnWelds(shearLine)));
        return assembly with { FlangesTakeMoment = MomentPath == MomentPath.Flanges };
    }

    private protected override void Validate(Problems problems)
    {
        if (Section is HSection h)
        {
            problems.Add("scallop", ScallopFault(h));
        }
        else
        {
            problems.Add("web_weld", WebWeld is null ? null : OnlyForH);
            problems.Add("scallop", Scallop is null ? null : OnlyForH);
            problems.Add("moment", MomentPath == MomentPath.Whole ? null : FlangesNeedH);
        }

        if (CornerRadius is not null && Section is not BoxSection)
        {
            problems.Add("corner_radius", PatternMessages.RadiusIsForBox);
        }

        if (EndLayout.Wall(Section) > ThicknessBand.Thickest)
        {
            problems.Add("section", PatternMessages.WallTooThick);
        }

        if (MomentPath == MomentPath.Flanges && Method == WeldMethod.InstantaneousCentre)
        {
            problems.Add("method", CoupleIsNotByCentre);
        }

        if (problems.Count == 0)
        {
            ValidateGroup(ToAssembly(), problems, WeldKeys);
        }
    }

    private protected override void Calculate(Sheet sheet) => new MemberEndCalculation(this).Write(sheet);

    private protected override DesignResult Search() =>
        FilletDesign.Search(ToAssembly(), WithSizesOf, i => WeldKeys[i]);

    private static EndWeld Sized(EndWeld weld, Weld laid) =>
        weld is EndFillet fillet ? fillet with { Size = ((FilletWeld)laid).Size } : weld;

    private MemberEndJoint WithSizesOf(Weld[] welds) =>
        this with
        {
            Weld = Sized(Weld, welds[0]),
            WebWeld = WebWeld is null ? null : Sized(WebWeld, welds[1]),
        };

    private Text? ScallopFault(HSection h)
    {
        if (Scallop is not { Millimetres: > 0 and var radius })
        {
            return null;
        }

        if (radius < h.Radius)
        {
            return ScallopWithinRoot(h.Radius);
        }

        var halfWeb = (h.Height / 2) - h.Flange;
        return radius > halfWeb - 1 ? NoWebLeft : null;
    }
}
