using CsCheck;
using Yosetsu.Docs;
using Yosetsu.Docs.Validation;
using Yosetsu.Sheets;
using Yosetsu.Splices;
using Yosetsu.Steel;

namespace Yosetsu.Tests.Splices;

public class SpliceTests
{
    internal const string H125 =
        "kind: splice, section: H-125x125x6.5x9, steel: SS400, term: short, weld_efficiency: 0.8, "
        + "flange_plate: {t: 9, width: 90, length: 130, size: 6}, web_plate: {t: 9, side: 40, size: 6}";

    private const string Auto = "flange_plate: auto, web_plate: auto";

    private static readonly Gen<SpliceJoint> Members = Gen.Select(
        Seeded.Among([.. SectionTables.HSections]),
        Seeded.Among("SS400", "SM490", "SM520"),
        Seeded.Between(0.6, 1),
        Gen.Bool,
        Seeded.Between(0, 0.5).Array[3],
        Unplated
    );

    // The sheet's roundings pile up in the web fillets: 1.7 % in the moment, 3.2 % in the inertia, and 34.6 printed
    // as 35.
    [Fact]
    public void Every_figure_of_the_published_sheet_is_reproduced()
    {
        Assert.All(SpliceSheet.Figures(), figure =>
        {
            var isExplained = figure.Remark.Length > 0;
            if (isExplained)
            {
                Assert.False(figure.RoundsAlike);
                Assert.True(Math.Abs((figure.Ours / figure.Theirs) - 1) < 0.065);
            }
            else
            {
                Assert.True(figure.RoundsAlike);
            }
        });
    }

    [Fact]
    public void What_the_sheet_leaves_out_is_a_warning_at_full_strength()
    {
        var result = Run(H125);
        Assert.Equal(Verdict.Ok, result.Verdict);
        Assert.True(result.HasNote("web-weld-eccentric"));

        // From a separate implementation of the same rules.
        Near(1.069263, result.Values["web_weld_eccentric_ratio"], 1e-6);
        Near(0.6185285, result.Values["axial_ratio"], 1e-6);
    }

    [Theory]
    [InlineData("flange_plate: {t: 9, width: 113, length: 130, size: 6}", Verdict.Ok)]
    [InlineData("flange_plate: {t: 9, width: 114, length: 130, size: 6}", Verdict.Ng)]
    [InlineData("web_plate: {t: 9, side: 52, size: 6}", Verdict.Ok)]
    [InlineData("web_plate: {t: 9, side: 53, size: 6}", Verdict.Ng)]
    [InlineData("web_plate: {t: 9, height: 79, length: 80, size: 6}", Verdict.Ok)]
    [InlineData("web_plate: {t: 9, height: 80, length: 80, size: 6}", Verdict.Ng)]
    public void Fit_on_both_sides(string plate, Verdict verdict) =>
        Assert.Equal(verdict, Run(H125, plate).Worst("fit").Verdict);

    [Fact]
    public void A_side_fillet_counts_up_to_30_sizes()
    {
        double Stress(int length) =>
            Run(H125, $"flange_plate: {{t: 9, width: 90, length: {length}, size: 6}}").Values["flange_weld_stress"];
        Near(Stress(360), Stress(500));
        Near(Stress(360) * 450 / 440, Stress(350));
    }

    [Fact]
    public void Axial_force_is_shared_by_area()
    {
        var stress = 300e3 / ((2 * 90 * 9) + (2 * 40 * Math.Sqrt(2) * 9) + (0.8 * ((2 * 125 * 9) + (91 * 6.5))));
        var result = Run(H125, "forces: {N: -300}");
        Near(stress, result.Values["flange_plate_stress"]);
        Near(stress * 810 / (220 * 6 / Math.Sqrt(2)), result.Values["flange_weld_stress"]);
        Near(stress / 235, result.Worst("butt-weld").Ratio);
    }

    [Fact]
    public void Forces_beyond_the_member_fail() =>
        Assert.Equal(Verdict.Ng, Run(H125, "forces: {M: 32}").Worst("member").Verdict);

    [Fact]
    public void A_rectangular_plates_fillets_agree_with_the_weld_group()
    {
        const string ThreeSides =
            "welds: [&w {type: fillet, size: 6, count: 2, ends: returned, from: [0, 35], to: [50, 35]}, "
            + "{<<: *w, from: [50, -35]}, {<<: *w, from: [50, -35], to: [0, -35]}]";
        var shear = 30 * 1260 / (1260 + (0.8 * 91 * 6.5));
        var loads = FormattableString.Invariant($"loads: [{{Vy: {shear}, at: [0, 0, 0]}}]");
        var group = Run(Welds.WeldRuleTests.Tee, $"{loads}, {ThreeSides}");
        var splice = Run(H125, "forces: {Q: 30}, web_plate: {t: 9, height: 70, length: 100, size: 6}");
        Near(group.Values["stress"], splice.Worst("web-weld-eccentric").Demand);
    }

    [Fact]
    public void The_searchs_ratio_equals_the_sheets()
    {
        var thicknesses = Seeded.Among(6, 12, 45).Array[2];
        var shares = Seeded.Between(0.3, 1).Array[4];
        var splices = Gen.Select(Members, thicknesses, shares, Gen.Int[4, 9], Gen.Bool, Plated);
        splices.Holds(HasEqualRatios, count: 400);

        static void HasEqualRatios(SpliceJoint joint)
        {
            var screen = new SpliceScreen(joint);
            var flange = Trial.Of(joint.FlangePlate!);
            var web = screen.Prepare(Trial.Of(joint.WebPlate!));
            Near(WorstRatio(joint.Check()), screen.Ratio(flange, screen.Tension(flange.Thickness), web));
        }
    }

    [Fact]
    public void Every_design_passes()
    {
        var designed = 0;
        Members.Holds(
            joint =>
            {
                if (joint.Design().Joint?.Check() is { } result)
                {
                    Assert.Equal(Verdict.Ok, result.Verdict);
                    Assert.InRange(WorstRatio(result), 0, 1 + 1e-9);
                    Assert.DoesNotContain(result.Notes, note => note.IsWarning && note.Id != "override");
                    designed++;
                }
            },
            30
        );
        Assert.InRange(designed, 20, 30);
    }

    [Theory]
    [InlineData("H-125x125x6.5x9")]
    [InlineData("H-400x400x13x21")]
    [InlineData("H-900x300x16x28")]
    public void A_design_has_the_usual_proportions(string section)
    {
        var design = Read(H125, $"section: {section}, {Auto}").Design();
        var joint = (SpliceJoint)design.Joint!;

        Assert.Empty(design.Details);
        Assert.InRange(joint.FlangePlate!.Thickness.Millimetres, 6, joint.Member.Flange);
        Assert.InRange(joint.FlangePlate.Size.Millimetres, 6, 12);
        Assert.InRange(joint.WebPlate!.Size.Millimetres, 6, 12);
    }

    // The web is flat over 400 − 2·13 − 2·13 = 348 mm. A third of that is the diagonal of a square of 82 mm.
    [Fact]
    public void A_light_load_gets_no_token_web_plate()
    {
        var joint = (SpliceJoint)Read(H125, $"section: H-400x200x8x13, forces: {{M: 20}}, {Auto}").Design().Joint!;
        Assert.Equal(90, joint.WebPlate!.Side!.Value.Millimetres);
    }

    // 1.3·√70 = 10.9
    [Fact]
    public void A_light_load_on_a_thick_flange_gets_no_small_fillet()
    {
        var joint = (SpliceJoint)Read(H125, $"section: H-498x432x45x70, forces: {{M: 100}}, {Auto}").Design().Joint!;
        Assert.Equal(11, joint.FlangePlate!.Size.Millimetres);
    }

    [Fact]
    public void More_load_never_helps_and_nothing_passes_beyond_the_member()
    {
        var plates = Gen.Select(Seeded.Among(9, 12, 45).Array[2], Seeded.Between(0.5, 0.9).Array[4], Gen.Bool);
        var loaded = Members.Where(joint => joint.Forces is not null);
        Gen.Select(loaded, plates, Seeded.Between(1.01, 3))
            .Holds(
                sample =>
                {
                    var (member, (thicknesses, shares, isSquare), factor) = sample;
                    var joint = Plated(member, thicknesses, shares, size: 6, isSquare);
                    var forces = joint.Forces!;
                    SpliceForces[] heavier =
                    [
                        forces with
                        {
                            N = Force.FromNewtons(factor * forces.N.Newtons),
                        },
                        forces with
                        {
                            M = Moment.FromNewtonMillimetres(factor * forces.M.NewtonMillimetres),
                        },
                        forces with
                        {
                            Q = Force.FromNewtons(factor * forces.Q.Newtons),
                        },
                    ];
                    var result = joint.Check();

                    var bending = forces.M.NewtonMillimetres / 1e6 / result.Values["member_moment"];
                    var shear = forces.Q.Newtons / 1e3 / result.Values["member_shear"];
                    Assert.True(result.Ratio >= Math.Max(bending, shear) - 1e-9);
                    Assert.All(heavier, more =>
                        Assert.True((joint with { Forces = more }).Check().Ratio >= result.Ratio)
                    );
                },
                count: 60
            );
    }

    [Theory]
    [InlineData("section: H-125x125x6.5x9")]
    [InlineData("section: H-150x150x7x10")]
    [InlineData("section: H-150x150x7x10, forces: {N: 100, M: 10, Q: 40}")]
    public void Design_equals_the_best_of_trying_everything(string member)
    {
        var joint = (SpliceJoint)Read(H125, $"{member}, {Auto}, stock: {{thicknesses: [6, 9]}}");
        int[] thicknesses = [6, 9];
        var flanges =
            from t in thicknesses
            from width in Range(70, 140, step: 10)
            from length in Range(width, 300, step: 10)
            from size in Range(6, t, step: 1)
            where 2 * width >= joint.Member.Width && t <= joint.Member.Flange
            select new Trial(t, width, length, size);
        var webs =
            from t in thicknesses
            from side in Range(30, 70, step: 10)
            from size in Range(6, 7, step: 1)
            select new Trial(t, side, side, size, IsSquare: true);
        var fromLightest =
            from flange in flanges
            from web in webs
            orderby flange.Volume + web.Volume
            select WithPlates(joint, flange, web).CheckValid();

        var best = fromLightest.First(result => result.Verdict == Verdict.Ok && WorstRatio(result) <= 1);
        Near(best.Values["plate_mass"], joint.Design().Joint!.Check().Values["plate_mass"]);
    }

    [Fact]
    public void The_designed_H125_is_lighter_than_the_published_one()
    {
        var published = 2 * 9 * ((90 * 130) + (40 * 40)) * 7.85e-6;
        var designed = Repository.Examples("splice-series.yaml")[1].Design().Joint!.Check();
        Assert.InRange(designed.Values["plate_mass"], 0, published * 0.99);
    }

    [Theory]
    [InlineData("section: H-400x400x13x21, weld_efficiency: 0.5, stock: {thicknesses: [6]}", "held back by: area")]
    [InlineData("section: H-498x432x45x70, stock: {thicknesses: [9]}", "fit: no plate of the stock fits on the flange")]
    public void A_blocked_design_names_its_limit(string member, string limit) =>
        Assert.Contains(limit, Read(H125, $"{member}, {Auto}").Design().Summary.English, StringComparison.Ordinal);

    [Theory]
    [InlineData("section: H-125x125x6x9", "Nearest: H-125x125x6.5x9")]
    [InlineData("section: BH-100x100x9x50", "is impossible")]
    [InlineData("section: L-75x75x6", "Give an H- or BH- section")]
    [InlineData("web_plate: {t: 9, side: 80, size: 6}", "cannot go into the 107 mm between the flanges")]
    [InlineData("web_plate: {t: 9, height: 80, size: 6}", "both height and length")]
    public void Impossible_input_is_refused(string change, string message) =>
        Assert.Contains(message, Refusal(H125, change), StringComparison.Ordinal);

    private static double WorstRatio(JointResult result)
    {
        string[] beyondTheSheet = ["web_weld_eccentric_ratio", "axial_ratio", "web_metal_eccentric_ratio"];
        return Math.Max(result.Ratio!.Value, beyondTheSheet.Max(key => result.Values[key]));
    }

    private static IEnumerable<int> Range(int from, int to, int step) =>
        Enumerable.Range(0, ((to - from) / step) + 1).Select(i => from + (i * step));

    private static SpliceJoint Unplated(HSection h, string steel, double efficiency, bool isFull, double[] shares)
    {
        var forces = new SpliceForces
        {
            N = Force.FromNewtons(-shares[0] * 200 * h.Width * h.Flange),
            M = Moment.FromNewtonMillimetres(shares[1] * 200 * h.Width * h.Flange * h.Height),
            Q = Force.FromNewtons(shares[2] * 130 * h.Web * h.Height),
        };
        return (SpliceJoint)Read(H125, Auto) with
        {
            Section = h,
            Steel = SteelGrade.Parse(steel),
            Efficiency = efficiency,
            Term = isFull ? LoadTerm.LongTerm : LoadTerm.ShortTerm,
            Forces = isFull ? null : forces,
        };
    }

    private static SpliceJoint Plated(SpliceJoint joint, int[] thicknesses, double[] shares, int size, bool isSquare)
    {
        var h = joint.Member;
        var flange = new Trial(thicknesses[0], shares[0] * h.Width, shares[1] * 600, size);
        var webAcross = shares[2] * h.ClearWeb * (isSquare ? 0.7 : 1);
        var web = new Trial(thicknesses[1], webAcross, shares[3] * 500, size, isSquare);
        return WithPlates(joint, flange, web);
    }

    private static SpliceJoint WithPlates(SpliceJoint joint, Trial flange, Trial web) =>
        joint with
        {
            FlangePlate = flange.OnFlange(),
            WebPlate = web.OnWeb(),
        };
}
