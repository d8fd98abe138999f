using Yosetsu.Fields;
using Yosetsu.Named;
using Yosetsu.Sheets;
using Yosetsu.Standards;
using Yosetsu.Standards.Aij;
using Yosetsu.Steel;
using Yosetsu.Welds;
using static Yosetsu.Gussets.GussetMessages;
using static Yosetsu.Welds.SharedFields;

namespace Yosetsu.Gussets;

/// <summary>
/// A bar, angle, channel or slotted pipe welded on a gusset, under axial force (<c>kind: gusset</c>).
/// </summary>
/// <example>
/// <code>
/// var brace = new GussetJoint
/// {
///     Code = DesignCode.Aij,
///     Steel = [SteelGrade.Parse("SS400")],
///     Section = Section.Parse("L-75x75x6"),
///     Gusset = new() { Thickness = Length.FromMillimetres(9) },
///     Weld = new() { Size = null, Length = null },
///     Loads = [new() { N = Force.FromKilonewtons(80) }],
/// };
/// Console.WriteLine(brace.Design().Summary);
/// </code>
/// </example>
public sealed record GussetJoint : NamedJoint
{
    /// <summary>The section of one member.</summary>
    [Field(
        "section",
        "部材の断面",
        "Section",
        "FB-（PL-）、L-、C-、または割込みの P-。",
        "FB- (or PL-), L-, C-, or a slotted P-.",
        Aliases = "断面"
    )]
    public required Section Section { get; init; }

    /// <summary>One member, or one on each face.</summary>
    [Field(
        "members",
        "部材の数",
        "Members",
        "2 はガセットの両面に1本ずつ。N は合計です。",
        "2 is one on each face. N is that of both together.",
        Min = 1,
        Max = 2
    )]
    public int Members { get; init; } = 1;

    /// <summary>The gusset.</summary>
    [Field("gusset", "ガセットプレート", "Gusset", "部材を重ねる板。", "The plate that the member laps.")]
    public required GussetPlate Gusset { get; init; }

    /// <summary>The fillets of each member.</summary>
    [Field("weld", "溶接", "Weld", "部材1本のすみ肉溶接。", "The fillets of each member.")]
    public required GussetWeld Weld { get; init; }

    /// <summary>Whether the joint must also outlast the member's yielding.</summary>
    [Field(
        "full_strength",
        "保有耐力接合",
        "Full strength",
        "各破壊モードの耐力が 1.2·Ag·F 以上かも確認します。",
        "Also checks that every mode of failure reaches 1.2·Ag·F."
    )]
    public bool IsFullStrength { get; init; }

    /// <summary>The share of each outstanding leg that does not count, in place of the usual one.</summary>
    [Field(
        "ineffective_leg",
        "突出脚の無効率",
        "Ineffective leg",
        "山形鋼と溝形鋼で、標準値（片面で 0.5）を置き換えます。",
        "Of an angle or a channel, in place of the usual share (0.5 on one face).",
        Min = 0,
        Max = 0.9
    )]
    public double? IneffectiveLeg { get; init; }

    /// <summary>The load cases.</summary>
    [LoadsField]
    public required IReadOnlyList<GussetLoad> Loads { get; init; }

    internal override JointKind Kind => GussetKind.Kind;

    internal WeldAssembly ToAssembly()
    {
        var member = GussetLayout.Member(this);
        var plates = Plates.FromMillimetres(member.Walls[0], Gusset.Thickness.Millimetres);
        var fillets = new FilletWeld
        {
            Size = Weld.Size,
            Ends = Weld.Ends,
            Count = Members,
            Pattern = GussetLayout.Pattern(member, Weld.Front),
        };
        var at = GussetLayout.PointOfAction(member);
        var loads = Mapped(Loads, load => load.Unloaded() with { Vx = load.N, At = at });

        // A pipe's wall stands on the gusset, so no fillet runs along an edge.
        var type = member is SlottedPipe ? JointType.Tee : JointType.Lap;
        return Assemble(type, plates, [fillets], loads) with { SupportWidth = Gusset.Width?.Millimetres };
    }

    private protected override void Validate(Problems problems)
    {
        if (Section is HSection or BoxSection)
        {
            problems.Add("section", CannotLap(Section));
            return;
        }

        ValidateMember(problems);
        if (Section is PipeSection)
        {
            ValidatePipe(problems);
        }

        if (problems.Count == 0)
        {
            ValidateGroup(ToAssembly(), problems, "weld");
        }

        if (problems.Count == 0 && IsFullStrength && AijRules.Refusal(Steel[0]) is not null)
        {
            problems.Add("full_strength", NoDesignStrength(Steel[0]));
        }
    }

    private protected override void Calculate(Sheet sheet) => new GussetCalculation(this).Write(sheet);

    private protected override DesignResult Search() => new GussetDesign(this).Search();

    private void ValidateMember(Problems problems)
    {
        var member = GussetLayout.Member(this);
        if (member.Walls[0] > ThicknessBand.Thickest)
        {
            problems.Add("section", PatternMessages.WallTooThick);
        }

        if (Gusset.Width?.Millimetres <= member.Width)
        {
            problems.Add("gusset.width", GussetTooNarrow(member.Width));
        }

        if (!Weld.HasOneWay)
        {
            problems.Add("weld", LengthOrSides);
        }

        if (IneffectiveLeg is not null && member is not LappedSection)
        {
            problems.Add("ineffective_leg", NoOutstandingLeg);
        }
        else if (IneffectiveLeg is not null && Code.Rules().HasShearLag && !IsFullStrength)
        {
            problems.Add("ineffective_leg", ShearLagReplacesLeg);
        }
    }

    private void ValidatePipe(Problems problems)
    {
        problems.Add("members", Members == 1 ? null : OnePipe);
        problems.Add("weld.front", Weld.Front == FrontWeld.None ? null : PipeHasNoFront);
        problems.Add("weld", Weld.AtHeel == Weld.AtToe ? null : PipeHasOneLength);
    }
}
