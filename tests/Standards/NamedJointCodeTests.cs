namespace Yosetsu.Tests.Standards;

/// <summary>The joints by name under the codes by limit states.</summary>
public class NamedJointCodeTests
{
    private const double Ksi = 6.894757293168;
    private const string Aisc = "code: aisc-lrfd, steel: A36, weld_metal: E70";
    private const string Girder =
        "kind: built-up, section: BH-1000x300x10x20, weld: {size: 7}, loads: [{Q: 800, M: 1200}]";
    private const double Inertia = ((300 * 1e9) - (290 * 960.0 * 960 * 960)) / 12;
    private const double Flow = 800e3 * 300 * 20 * 490 / Inertia;
    private const double Sigma = 1200e6 * 480 / Inertia;

    // JIS G 3192 gives L-75×75×6 an area of 8.727 cm², and a centroid 2.06 cm from its back.
    [Fact]
    public void Shear_lag_replaces_the_half_leg_under_Aisc()
    {
        var result = Run(Named.GussetTests.Angle, Aisc);
        var lag = 3 * 120.0 * 120 / ((3 * 120 * 120) + (75 * 75)) * (1 - (20.6 / 120));
        Near(lag, result.Values["shear_lag"], 1e-3);
        Near(60e3 / (0.75 * 58 * Ksi * lag * 872.7), result.Values["member_ratio"], 2e-3);
        Assert.Contains(
            "shear lag",
            Refusal(Named.GussetTests.Angle, $"{Aisc}, ineffective_leg: 0.3"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void The_Eurocode_combines_a_girders_stresses_in_the_web_and_not_in_the_weld()
    {
        var result = Run(Girder, "code: en1993, steel: S235");
        Near(Flow / (7 * Math.Sqrt(2)) / (360 / (Math.Sqrt(3) * 0.8 * 1.25)), result.Values["weld_ratio"]);
        Near(double.Hypot(Sigma, Math.Sqrt(3) * Flow / 10) / 235, result.Worst("base-metal").Ratio);
        Assert.DoesNotContain(result.Checks, check => check.Id == "combined-stress");
    }

    // S460 has fu = 540 N/mm², so its net section breaks before it yields.
    [Fact]
    public void A_slotted_pipe_breaks_on_its_net_section_under_the_Eurocode()
    {
        const string Pipe = "section: P-101.6x4.2, gusset: {t: 12}, weld: {size: 5, length: 200}, loads: [{N: 500}]";
        var net = (Math.PI * 97.4 * 4.2) - (2 * 12 * 4.2);
        var result = Run(Named.GussetTests.Angle, $"code: en1993, steel: S460, {Pipe}");
        Near(500e3 / net / (0.9 * 540 / 1.25), result.Values["member_ratio"]);
        Assert.Equal("6.2.3", result.Worst("base-metal").Citation!.Place.English);
    }

    [Fact]
    public void Jra_combines_a_girders_stresses_in_the_weld()
    {
        var normal = Sigma / (0.765 * 355);
        var shear = Flow / (7 * Math.Sqrt(2)) / (0.765 * 205);
        var result = Run(Girder, "code: jra-2017, steel: SM490Y");
        Near(((normal * normal) + (shear * shear)) / 1.2, result.Worst("combined-stress").Ratio);
    }

    [Theory]
    [InlineData("whole")]
    [InlineData("flanges")]
    public void A_load_cases_factors_reach_a_members_end(string moment)
    {
        var end =
            "kind: member-end, code: jra-2017, steel: SM400, section: BH-400x200x9x16, support: {t: 19}, "
            + $"weld: {{type: fillet, size: 7}}, moment: {moment}";
        var usual = Run(end, "loads: [{Q: 100, M: 80}]");
        var lower = Run(end, "loads: [{Q: 100, M: 80, factors: {xi1: 0.45}}]");
        Near(2 * usual.Values["weld_ratio"], lower.Values["weld_ratio"]);
        Near(2 * usual.Values["member_ratio"], lower.Values["member_ratio"]);
    }
}
