using Yosetsu.Calculation;
using static Yosetsu.Splices.SpliceRules;

namespace Yosetsu.Splices;

/// <summary>The values and checks of the force's way from the plates, through their fillets, into the member.</summary>
internal static class SpliceTransferTerms
{
    // The fillets
    public static readonly Term GreatestRatio = new("ρ_max", Unit.None, "検定比の限度", "Limit on the ratio", Transfer);
    public static readonly Criterion ForceTransfer = new("transfer", "応力の伝達", "Transfer of force", Transfer);

    // The member under them
    public static readonly Term ForceOnBlock = new(
        "T_k",
        Unit.KN,
        "添接板の下のフランジが伝える力",
        "Force through the flange under the plate",
        UnderPlates
    );
    public static readonly Term StrengthOfBlock = new(
        "T_k,a",
        Unit.KN,
        "ちぎれに対する許容耐力",
        "Allowable force against tearing out",
        UnderPlates
    );
    public static readonly Term ShearUnderFillets = new(
        "τ_k",
        Unit.Stress,
        "すみ肉溶接に沿うウェブの応力度",
        "Stress in the web along the fillets",
        UnderPlates
    );
    public static readonly Term EccentricShearUnderFillets = new(
        "τ_k,e",
        Unit.Stress,
        "偏心を加えたウェブ母材の応力度",
        "Stress in the web, with eccentric shear",
        WebAdvice
    );
    public static readonly Criterion WebWithEccentricShear = new(
        "web-metal-eccentric",
        "偏心を加えたウェブ母材",
        "Web metal with eccentric shear",
        WebAdvice
    );
    public static readonly Criterion FlangeTearsOut = new(
        "base-metal",
        "添接板の下のフランジ",
        "Flange under the plate",
        UnderPlates
    );
    public static readonly Criterion WebBetweenPlates = new(
        "base-metal",
        "添接板にはさまれたウェブ",
        "Web between the plates",
        UnderPlates
    );

    // The lap
    public static readonly Criterion LongEnoughLap = new("lap-length", "重ね長さ", "Length of the lap", Lap);

    public static Term LapLength(string mark) => new("c_" + mark, Unit.Mm, "重ね長さ（片側）", "Lap (one side)", Lap);

    public static Term LeastLap(string mark) => new("c_min," + mark, Unit.Mm, "最小の重ね長さ", "Least lap", Lap);

    /// <summary>It takes the stress's subscript.</summary>
    public static Term RatioOf(Criterion criterion, Variable stress)
    {
        var label = Text.Of($"{criterion.Label}の検定比", $"Ratio, {criterion.Label}");
        return new("ρ" + stress.Symbol[1..], Unit.None, label);
    }
}
