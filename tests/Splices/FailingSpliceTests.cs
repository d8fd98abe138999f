using Yosetsu.Sheets;

namespace Yosetsu.Tests.Splices;

/// <summary>Splices that must not pass, each beside its hand calculation.</summary>
public class FailingSpliceTests
{
    private const string H125 = SpliceTests.H125;

    private const string Eccentric =
        "section: H-400x400x13x21, flange_plate: {t: 12, size: 12, width: 350, length: 140}, "
        + "web_plate: {t: 6, size: 6, side: 135}";

    private static readonly double Root2 = Math.Sqrt(2);
    private static readonly double Root3 = Math.Sqrt(3);

    // The published fillets stand at 1.069263 of 0.8·fs, and two throats of 6/√2 bear on a web of 6.5.
    [Fact]
    public void The_web_between_the_published_plates_warns_of_the_eccentric_shear()
    {
        var result = Run(H125);
        Near(1.069263 * 0.8 * (2 * 6 / Root2) / 6.5, result.Values["web_metal_eccentric_ratio"], 1e-6);
        Assert.Contains(result.Notes, note => note is { Id: "web-metal-eccentric", IsWarning: true });
        Assert.Contains(result.Headlines, headline => headline.Variable?.Symbol == "ρ_k,e");
        Assert.Equal(Verdict.Ok, result.Verdict);
    }

    [Theory]
    [InlineData("web_plate: {t: 9, side: 40, size: 7}", true)]
    [InlineData("web_plate: {t: 6, side: 50, size: 6}", false)]
    public void Wide_thin_plates_relieve_the_web_and_larger_fillets_do_not(string plate, bool warns) =>
        Assert.Equal(warns, Run(H125, plate).HasNote("web-metal-eccentric"));

    [Theory]
    [InlineData("web_plate: auto", false)]
    [InlineData("web_plate: {t: 6, side: 30, size: 6}", true)]
    public void Design_relieves_the_web_where_it_chooses_the_plates(string plate, bool warns)
    {
        var designed = Read(H125, $"section: H-148x100x6x9, weld_efficiency: 0.9, flange_plate: auto, {plate}")
            .Design();
        Assert.Equal(warns, designed.Joint!.Check().HasNote("web-metal-eccentric"));
    }

    // Half the length against five times the thinner plate, and 30 mm.
    [Theory]
    [InlineData("flange_plate: {t: 9, width: 100, length: 10, size: 8}", Verdict.Ng)]
    [InlineData("flange_plate: {t: 12, width: 90, length: 89, size: 6}", Verdict.Ng)]
    [InlineData("flange_plate: {t: 12, width: 90, length: 90, size: 6}", Verdict.Ok)]
    [InlineData("flange_plate: {t: 4.5, width: 90, length: 59, size: 4}", Verdict.Ng)]
    [InlineData("flange_plate: {t: 4.5, width: 90, length: 60, size: 4}", Verdict.Ok)]
    [InlineData("web_plate: {t: 9, height: 70, length: 64, size: 6}", Verdict.Ng)]
    [InlineData("web_plate: {t: 9, height: 70, length: 65, size: 6}", Verdict.Ok)]
    public void A_short_lap(string plate, Verdict verdict) =>
        Assert.Equal(verdict, Run(H125, plate).Worst("lap-length").Verdict);

    [Theory]
    [InlineData(29, Verdict.Ng)]
    [InlineData(30, Verdict.Ok)]
    public void Two_edges_shorter_than_ten_sizes(int side, Verdict verdict) =>
        Assert.Equal(verdict, Run(H125, $"web_plate: {{t: 9, side: {side}, size: 6}}").Worst("length-min").Verdict);

    [Fact]
    public void Eccentric_shear_fails_unless_it_is_declared_a_reference()
    {
        var transfer = Run(H125, Eccentric).Worst("transfer");
        var waived = Run(H125, Eccentric + ", transfer: reference");

        Assert.Equal(Verdict.Ng, transfer.Verdict);
        Near(1.85, transfer.Demand, 0.005);
        Assert.Equal(Verdict.Ok, waived.Verdict);
        Assert.True(waived.HasNote("override"));
        Assert.True(waived.HasNote("web-weld-eccentric"));
    }

    [Fact]
    public void Too_little_fillet_for_the_axial_strength()
    {
        var onPlates = (3000.438 - (0.8 * ((2 * 125 * 9) + (91 * 6.5)))) * 235;
        var throats = ((2 * (60 + 40) * 3) + (4 * 50 * 6)) / Root2;

        var result = Run(
            H125,
            "flange_plate: {t: 6, width: 40, length: 60, size: 3}, web_plate: {t: 9, side: 50, size: 6}"
        );

        var axial = result.Checks.Last(check => check.Id == "transfer");
        Near(onPlates / throats / (0.8 * 235 / Root3), axial.Demand, 1e-5);
        Assert.Equal(Verdict.Ng, axial.Verdict);
    }

    [Fact]
    public void Design_forces_are_never_a_reference() =>
        Assert.Equal(Verdict.Ng, Run(H125, "forces: {Q: 90}, transfer: reference").Worst("web-weld-eccentric").Verdict);

    [Fact]
    public void A_squares_long_edges_are_reduced()
    {
        var result = Run(H125, "section: H-900x300x16x28, web_plate: {t: 9, side: 480, size: 8}");
        Near(30.0 * 8 / 480 * 0.8 * 235 / Root3, result.Worst("web-weld").Capacity);
    }

    // Each is 0.9 of its own limit, but they act together: √(181.2² + 3·122.2²) = 279 > 235.
    [Fact]
    public void The_members_web_under_moment_and_shear()
    {
        var normal = 28.43e6 / 8394794 * 53.5;
        var shear = 85e3 / (6.5 * 107);

        var member = Run(H125, "forces: {M: 28.43, Q: 85}").Worst("member");

        Near(Math.Sqrt((normal * normal) + (3 * shear * shear)), member.Demand, 1e-6);
        Assert.Equal(Verdict.Ng, member.Verdict);
    }

    // Two 8 mm fillets have 11.3 mm of throat, on 8 mm of web.
    [Fact]
    public void A_web_thinner_than_the_throats_on_its_two_faces()
    {
        const string Splice =
            "section: H-400x200x8x13, weld_efficiency: 1, forces: {Q: 350}, "
            + "flange_plate: {t: 9, width: 150, length: 400, size: 8}, "
            + "web_plate: {t: 16, height: 200, length: 160, size: 8}";
        var throat = 8 / Root2;
        var onPlates = 350e3 * 6400 / (6400 + (8 * 348));
        var arm = 80.0 * 280 / 360;
        var aboutX = (Math.Pow(200, 3) / 12) + (160 * 100 * 100);
        var aboutY = (2 * Math.Pow(80, 3) / 3) + (200 * 80 * 80) - (360 * arm * arm);
        var twist = onPlates * arm / (2 * throat * (aboutX + aboutY));
        var inFillets = double.Hypot(twist * 100, (twist * arm) + (onPlates / (2 * throat * 360)));

        var result = Run(H125, Splice);

        Near(inFillets * 2 * throat / 8, result.Worst("base-metal").Demand);
        Assert.Equal(["base-metal"], Failures(result));
    }

    [Fact]
    public void A_flange_that_tears_out_under_a_stubby_plate()
    {
        const string Splice =
            "section: H-300x300x10x15, weld_efficiency: 1, forces: {N: 2700}, "
            + "flange_plate: {t: 40, width: 100, length: 150, size: 15}, web_plate: {t: 6, side: 100, size: 6}";
        var stress = 2700e3 / ((2 * 100 * 40) + (2 * 100 * Root2 * 6) + (2 * 300 * 15) + (244 * 10));

        var flange = Run(H125, Splice).Checks.First(check => check.Id == "base-metal");

        Near(stress * 100 * (40 + 15) / 1000, flange.Demand);
        Near(15 * 235 * (100 + (150 / Root3)) / 1000, flange.Capacity);
        Assert.Equal(Verdict.Ng, flange.Verdict);
    }

    [Theory]
    [InlineData("section: H-498x432x45x70, flange_plate: {t: 6, width: 400, length: 400, size: 4}", "small-fillet")]
    [InlineData("weld_efficiency: 0.9", "override")]
    public void What_is_allowed_but_unwise_warns(string change, string warning)
    {
        Assert.False(Run(H125).HasNote(warning));
        Assert.Contains(Run(H125, change).Notes, note => note.Id == warning && note.IsWarning);
    }

    private static IEnumerable<string> Failures(JointResult result) =>
        result.WorstChecks.Where(check => check.Verdict != Verdict.Ok).Select(check => check.Id);
}
