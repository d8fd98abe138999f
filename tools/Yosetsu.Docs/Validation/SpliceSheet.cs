using Yosetsu.Numbers;
using Yosetsu.Sheets;

namespace Yosetsu.Docs.Validation;

/// <summary>Every figure that Hirose's sheet for H-125 prints, in its units.</summary>
internal static class SpliceSheet
{
    private const string Shear = "The sheet cuts 235/√3 = 135.7 to 135.";
    private const string Whole = "The sheet rounds to whole cm⁴ before it doubles or adds.";
    private const string Moment =
        "The sheet rounds Z to 134 and the butt weld's to 128, which shows in their difference.";
    private const string Share = "As above, and the sheet doubles a web plate's 13.6 cm⁴ as 14.";

    private static readonly Dictionary<string, double> Units = new()
    {
        ["cm"] = 10,
        ["cm²"] = 1e2,
        ["cm³"] = 1e3,
        ["cm⁴"] = 1e4,
    };

    private static readonly (string Symbol, string Printed, string Unit, string Remark)[] Printed =
    [
        ("f_t", "235", "N/mm²", ""),
        ("f_s", "135", "N/mm²", Shear),
        ("f_t,b", "188", "N/mm²", ""),
        ("f_s,b", "108", "N/mm²", Shear),
        ("f_w", "108", "N/mm²", Shear),
        ("A", "30.0", "cm²", ""),
        ("Z", "134", "cm³", ""),
        ("I", "839", "cm⁴", ""),
        ("h_b", "9.10", "cm", ""),
        ("h_wp", "5.66", "cm", ""),
        ("A_bf", "11.25", "cm²", ""),
        ("A′_bf", "9.00", "cm²", ""),
        ("A_bw", "5.92", "cm²", ""),
        ("A′_bw", "4.73", "cm²", ""),
        ("A_b", "28.42", "cm²", ""),
        ("A′_b", "22.73", "cm²", ""),
        ("I_bf", "379", "cm⁴", ""),
        ("I′_bf", "303", "cm⁴", ""),
        ("I_bw", "41", "cm⁴", ""),
        ("I′_bw", "33", "cm⁴", ""),
        ("I_b", "799", "cm⁴", ""),
        ("I′_b", "639", "cm⁴", ""),
        ("A_fp1", "8.10", "cm²", ""),
        ("A_fp", "16.20", "cm²", ""),
        ("A_wp1", "5.09", "cm²", ""),
        ("A_wp", "10.18", "cm²", ""),
        ("A_p", "26.38", "cm²", ""),
        ("A_j", "54.80", "cm²", ""),
        ("A′_j", "49.11", "cm²", ""),
        ("I_fp1", "364", "cm⁴", ""),
        ("I_fp", "728", "cm⁴", ""),
        ("I_wp1", "14", "cm⁴", ""),
        ("I_wp", "28", "cm⁴", Whole),
        ("I_p", "756", "cm⁴", Whole),
        ("I_j", "1555", "cm⁴", ""),
        ("I′_j", "1395", "cm⁴", ""),
        ("M_r", "31490000", "N·mm", Moment),
        ("Z_b", "128", "cm³", ""),
        ("M_b", "24064000", "N·mm", Moment),
        ("M_fp", "7150963", "N·mm", Moment),
        ("y_u", "7.15", "cm", ""),
        ("σ_u", "70", "N/mm²", Moment),
        ("y_l", "6.25", "cm", ""),
        ("σ_l", "61", "N/mm²", Moment),
        ("T_f", "53055", "N", Moment),
        ("a_f", "4.24", "mm", ""),
        ("L_f", "220.0", "mm", ""),
        ("τ_f", "57", "N/mm²", Moment),
        ("M_wp", "275037", "N·mm", Share),
        ("y_wp", "2.83", "cm", ""),
        ("σ_wp", "28", "N/mm²", ""),
        ("a_w", "4.24", "mm", ""),
        ("A_1", "4.85", "cm", ""),
        ("B_1", "6.86", "cm", ""),
        ("B_2", "5.66", "cm", ""),
        ("H_1", "3.43", "cm", ""),
        ("H_2", "2.83", "cm", ""),
        ("x_m", "3.43", "cm", ""),
        ("y_m", "1.56", "cm", ""),
        ("r_m", "3.77", "cm", ""),
        ("I_x", "12", "cm⁴", ""),
        ("I_y", "3", "cm⁴", ""),
        ("J", "30", "cm⁴", Whole),
        ("τ_x", "31", "N/mm²", "It follows from the moment and the polar inertia."),
        ("τ_y", "14", "N/mm²", ""),
        ("τ_m", "35", "N/mm²", "It follows from the moment and the polar inertia."),
        ("A_w", "696", "mm²", ""),
        ("Q_r", "93893", "N", Shear),
        ("Q_b", "63882", "N", Shear),
        ("Q_p", "30011", "N", Shear),
        ("τ_wp", "29", "N/mm²", Shear),
        ("L_w", "160.0", "mm", ""),
        ("τ_s", "44", "N/mm²", ""),
        ("τ", "66", "N/mm²", "It follows from its components."),
    ];

    public static IReadOnlyList<Published> Figures()
    {
        var steps = CheckExample().Blocks.OfType<Step>().ToList();
        List<Published> figures = [];
        foreach (var (symbol, printed, unit, remark) in Printed)
        {
            var variable = steps.Single(step => step.Variable.Symbol == symbol).Variable;
            var what = $"{variable.Label.English.Trim()}, `{symbol}` ({unit})";
            var ours = variable.Value / Units.GetValueOrDefault(unit, 1);
            figures.Add(new(what, printed, ours, remark));
        }

        return figures;
    }

    public static void Write(Markdown page)
    {
        page.Heading("Field-welded splice");
        page.Say(
            "Hirose & Co.'s calculation sheet for H-125×125×6.5×9, "
                + "run from [examples/splice.yaml](../examples/splice.yaml). "
                + "The sheet rounds each step and Yosetsu none, which is all that differs."
        );
        Published.Write(page, Figures());

        var values = CheckExample().Values;
        var ratio = Digits.Ratio(values["web_weld_eccentric_ratio"]);
        var inWeb = Digits.Ratio(values["web_metal_eccentric_ratio"]);
        var mass = Digits.Round(values["plate_mass"], 3);
        var designed = Repository.Examples("splice-series.yaml")[1].Design();
        page.Say(
            "The sheet leaves out the eccentricity of the web plates' shear. "
                + $"With it, the published web fillets have a ratio of {ratio}, and the web between them {inWeb}. "
                + $"The published plates weigh {mass} kg. "
                + $"`design`, which keeps both ratios at or below 1, gives: {designed.Summary.English}."
        );
    }

    private static JointResult CheckExample() => Repository.Examples("splice.yaml")[0].Check();
}
