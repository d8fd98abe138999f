using Yosetsu.Fields;
using Yosetsu.Sheets;
using Yosetsu.Standards;
using Yosetsu.Steel;
using static Yosetsu.Welds.SharedFields;

namespace Yosetsu.Welds;

/// <summary>A group of welds in one plane, checked to a design code (<c>kind: weld</c>).</summary>
/// <example>
/// <code>
/// var sides = new BothSidesPattern { Length = Length.FromMillimetres(250) };
/// var joint = new WeldJoint
/// {
///     Code = DesignCode.Aij,
///     Steel = [SteelGrade.Parse("SN400B")],
///     Type = JointType.Tee,
///     Plates = Plates.FromMillimetres(12, 19),
///     Welds = [new FilletWeld { Size = FilletSize.FromMillimetres(9), Pattern = sides }],
///     Loads = [new LoadCase { Vy = Force.FromKilonewtons(-60) }],
/// };
/// JointResult result = joint.Check();
/// </code>
/// </example>
public sealed record WeldJoint : Joint
{
    /// <summary>The standard to check to.</summary>
    [CodeField]
    public required DesignCode Code { get; init; }

    /// <summary>One steel, or the two that are joined; the weaker governs.</summary>
    [Field(
        "steel",
        "鋼種",
        "Steel",
        "1種類、または接合する2種類。弱い方で決まります。",
        "One grade, or the two that are joined; the weaker governs.",
        MinCount = 1,
        MaxCount = 2
    )]
    public required IReadOnlyList<SteelGrade> Steel { get; init; }

    /// <summary>How the plates meet.</summary>
    [Field(
        "joint",
        "継手形式",
        "Joint type",
        "最大サイズと、長い溶接の低減に関係します。",
        "Bears on the largest size and on the reduction of long welds."
    )]
    public required JointType Type { get; init; }

    /// <summary>The thicknesses of the two plates.</summary>
    [Field("plates", "板厚", "Plates", "取り付ける部材、受け側の母材の順。", "The attached part, then its support.")]
    public required Plates Plates { get; init; }

    /// <summary>The factor on the welds' strengths, such as 0.8 for site welds.</summary>
    [EfficiencyField]
    public double Efficiency { get; init; } = 1;

    /// <summary>The weld metal, which AWS and AISC need.</summary>
    [WeldMetalField]
    public WeldMetal? WeldMetal { get; init; }

    /// <summary>How the load is shared among the welds.</summary>
    [MethodField]
    public WeldMethod Method { get; init; }

    /// <summary>How the direct shear is shared; null leaves it to the welds' layout.</summary>
    [Field(
        "shear",
        "せん断力の分担",
        "Sharing of shear",
        "along は、せん断力をその向きに沿う溶接だけが負担します。断面の全周（around）は常に along です。",
        "along gives shear only to welds that run its way. Round a section it is always so."
    )]
    public ShearSharing? Shear { get; init; }

    /// <summary>Whether the load is repeated, which bars partial penetration.</summary>
    [RepeatedField]
    public bool IsRepeated { get; init; }

    /// <summary>How fillet throats are worked out, unless a weld says otherwise.</summary>
    [ThroatField]
    public ThroatRule Throat { get; init; }

    /// <summary>The welds, in the x-y plane.</summary>
    [Field(
        "welds",
        "溶接",
        "Welds",
        "x-y 平面上の溶接線。",
        "The welds, in the x-y plane.",
        MinCount = 1,
        MaxCount = WeldLayout.MostSegments
    )]
    public required IReadOnlyList<Weld> Welds { get; init; }

    /// <summary>The load cases.</summary>
    [LoadsField]
    public required IReadOnlyList<LoadCase> Loads { get; init; }

    /// <summary>Other constants for the rules that are unconfirmed.</summary>
    [OverridesField]
    public WeldOverrides Overrides { get; init; } = new();

    internal WeldAssembly ToAssembly() =>
        new()
        {
            Rules = Code.Rules(),
            Steel = Steel,
            WeldMetal = WeldMetal,
            Type = Type,
            Plates = Plates,
            Efficiency = Efficiency,
            Method = Method,
            Shear = Shear,
            IsRepeated = IsRepeated,
            Throat = Throat,
            Welds = Welds,
            Loads = Loads,
            Overrides = Overrides,
        };

    internal override JointKind Kind => WeldKind.Kind;

    private protected override void Validate(Problems problems) => WeldValidation.Run(ToAssembly(), problems);

    private protected override void Calculate(Sheet sheet) => WeldCalculation.Write(ToAssembly(), sheet);

    private protected override DesignResult Search() =>
        FilletDesign.Search(ToAssembly(), welds => this with { Welds = welds }, Segment.Mark);
}
