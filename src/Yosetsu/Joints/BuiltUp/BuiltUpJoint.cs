using Yosetsu.Fields;
using Yosetsu.Named;
using Yosetsu.Sheets;
using Yosetsu.Standards;
using Yosetsu.Steel;
using Yosetsu.Welds;
using static Yosetsu.BuiltUp.BuiltUpTerms;
using static Yosetsu.Welds.SharedFields;

namespace Yosetsu.BuiltUp;

/// <summary>The fillets on both faces of a girder's web.</summary>
public sealed record GirderWeld
{
    /// <summary>The size; null leaves it to <see cref="Joint.Design"/>.</summary>
    [Field(
        "size",
        "サイズ",
        "Size",
        "ウェブ両面のすみ肉溶接。auto は design で決めます。",
        "On both faces of the web; auto leaves it to design.",
        Auto = true,
        Aliases = "脚長"
    )]
    public required FilletSize? Size { get; init; }

    /// <summary>Stitches in place of a continuous weld.</summary>
    [Field(
        "intermittent",
        "断続溶接",
        "Intermittent",
        "両面とも同じ長さとピッチです。",
        "With the same length and pitch on both faces."
    )]
    public Stitches? Intermittent { get; init; }

    /// <summary>Whether each stitch counts in full.</summary>
    [Field(
        "ends",
        "端部",
        "Ends",
        "断続溶接で、open は1か所ごとに両端のサイズ分を差し引きます。",
        "With open, each stitch loses its size at both ends."
    )]
    public WeldEnds Ends { get; init; } = WeldEnds.Returned;
}

/// <summary>The forces at one cross-section of a girder. Their signs make no difference.</summary>
public sealed record GirderLoad : NamedLoad
{
    /// <summary>The shear.</summary>
    [Field("Q", "せん断力", "Shear", "検討する断面のせん断力。", "At the cross-section that is checked.")]
    [MemberForce(ForceComponent.Shear, IsReversed = true)]
    public Force Q { get; init; }

    /// <summary>The moment that acts with it.</summary>
    [Field(
        "M",
        "曲げモーメント",
        "Moment",
        "同じ断面に同時に作用する値。",
        "At the same cross-section, at the same time."
    )]
    [MemberForce(ForceComponent.Bending)]
    public Moment M { get; init; }
}

/// <summary>The fillets between a built-up girder's web and its flanges (<c>kind: built-up</c>).</summary>
/// <example>
/// <code>
/// var girder = new BuiltUpJoint
/// {
///     Code = DesignCode.Aij,
///     Steel = [SteelGrade.Parse("SM490")],
///     Section = Section.Parse("BH-900x300x12x22"),
///     Weld = new() { Size = FilletSize.FromMillimetres(7) },
///     Loads = [new() { Q = Force.FromKilonewtons(700) }],
/// };
/// double flow = girder.Check().Values["shear_flow"];
/// </code>
/// </example>
public sealed record BuiltUpJoint : NamedJoint
{
    /// <summary>The girder.</summary>
    [Field(
        "section",
        "桁の断面",
        "Section",
        "BH-せいx幅xウェブ厚xフランジ厚。",
        "BH-, with its depth, width, web and flange.",
        Aliases = "断面"
    )]
    public required Section Section { get; init; }

    /// <summary>The fillets.</summary>
    [Field("weld", "溶接", "Weld", "ウェブとフランジのすみ肉溶接。", "The fillets between web and flange.")]
    public required GirderWeld Weld { get; init; }

    /// <summary>The load cases.</summary>
    [LoadsField]
    public required IReadOnlyList<GirderLoad> Loads { get; init; }

    internal override JointKind Kind => BuiltUpKind.Kind;

    /// <summary>A stretch of the joint as a weld group, under the shear that flows into it.</summary>
    internal WeldAssembly ToAssembly()
    {
        var girder = (HSection)Section;
        var fillets = new FilletWeld
        {
            Size = Weld.Size,
            Ends = Weld.Ends,
            Intermittent = Weld.Intermittent,
            Pattern = new WebToFlangePattern(girder),
        };
        var shape = HProperties.Write(new Sheet(), girder);
        var share = WebToFlangePattern.Stretch * GirderStresses.FlangeMoment(shape).Value / shape.Inertia.Value;
        var loads = Mapped(Loads, load => load.Unloaded() with { Vy = Force.FromNewtons(share * load.Q.Newtons) });
        return Assemble(JointType.Tee, Plates.FromMillimetres(girder.Web, girder.Flange), [fillets], loads);
    }

    private protected override void Validate(Problems problems)
    {
        if (Section is not HSection { Radius: 0 } girder)
        {
            problems.Add("section", NotBuiltUp(Section));
            return;
        }

        if (girder.ThickestPart > ThicknessBand.Thickest)
        {
            problems.Add("section", PatternMessages.WallTooThick);
        }

        if (Method == WeldMethod.InstantaneousCentre)
        {
            problems.Add("method", FlowHasNoCentre);
        }

        if (Weld is { Ends: WeldEnds.Open, Intermittent: null })
        {
            problems.Add("weld.ends", EndsAreForStitches);
        }

        if (problems.Count == 0)
        {
            ValidateGroup(ToAssembly(), problems, "weld");
        }
    }

    private protected override void Calculate(Sheet sheet) => new BuiltUpCalculation(this).Write(sheet);

    private protected override DesignResult Search() => FilletDesign.Search(ToAssembly(), WithSizeOf, _ => "weld");

    private BuiltUpJoint WithSizeOf(Weld[] welds) =>
        this with
        {
            Weld = Weld with { Size = ((FilletWeld)welds[0]).Size },
        };
}
