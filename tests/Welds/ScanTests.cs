using CsCheck;
using Yosetsu.Sheets;
using Yosetsu.Steel;
using Yosetsu.Welds;
using static Yosetsu.Tests.Standards.CodeTableTests;
using Lanes = System.Numerics.Vector<double>;

namespace Yosetsu.Tests.Welds;

/// <summary>A scan of many load cases on vectors finds what solving and writing out each one would.</summary>
public class ScanTests
{
    private const string Fillet = "type: fillet, size: 8";
    private const string Partial = "type: partial, groove: bevel, depth: 9";
    private const string Upright = "from: [0, 0], to: [30, 200]";
    private const string Level = "from: [60, -20], to: [240, 10]";
    private const string Circle = "centre: [300, 150], diameter: 120";

    private static readonly string[] Layouts =
    [
        $"welds: [{{{Fillet}, pattern: {{shape: both-sides, length: 250}}}}]",
        $"welds: [{{{Fillet}, pattern: {{shape: both-sides, length: 600}}, intermittent: {{length: 100, pitch: 200}}}}]",
        $"welds: [{{{Partial}, pattern: {{shape: both-sides, length: 250}}}}], plates: [25, 25]",
        $"welds: [{{{Fillet}, pattern: {{shape: around, section: BH-400x200x12x16}}}}]",
        "welds: [{type: full, pattern: {shape: around, section: BOX-300x200x12}}]",
        $"welds: [{{{Fillet}, pattern: {{shape: around, section: C-200x80x7.5x11}}}}]",
        $"welds: [{{{Fillet}, pattern: {{shape: around, section: P-200x12}}}}]",
        $"welds: [{{{Partial}, pattern: {{shape: around, section: P-200x12}}}}]",
        $"welds: [{{{Fillet}, pattern: {{shape: lap, length: 150, width: 80, front: end}}}}], joint: lap",
        $"welds: [{{{Fillet}, pattern: {{shape: lap, length: 1200, width: 80}}}}], joint: lap",
        $"welds: [{{{Fillet}, pattern: {{shape: lap, length: 150, width: 80}}}}, {{type: plug, centre: [300, 40], diameter: 30}}], joint: lap",
        "welds: [{type: plug, centre: [0, 0], diameter: 30}, {type: plug, centre: [90, 40], diameter: 30}], joint: lap",
        $"welds: [{{{Fillet}, {Upright}}}]",
        $"welds: [{{type: full, {Upright}}}]",
        $"welds: [{{{Fillet}, {Upright}}}, {{type: full, {Level}}}, {{{Fillet}, {Circle}}}]",
        $"welds: [{{{Partial}, {Upright}}}, {{{Fillet}, {Level}}}, {{type: full, {Circle}}}], shear: along",
    ];

    public static TheoryData<DesignCode> Codes => [.. Enum.GetValues<DesignCode>()];

    [Theory]
    [MemberData(nameof(Codes))]
    public void Each_lane_holds_the_ratio_that_its_case_has_alone(DesignCode code)
    {
        foreach (var joint in JointsOf(code, count: 301))
        {
            var (group, solver) = WeldPropertyTests.Solve(joint);
            var scan = new ElasticScan(solver, Shortlist.Every(group.Lines.Count));
            var least = group.Lines.Any(line => line.IsCircle) ? scan.Reach : 1 - 1e-10;
            var feed = new LoadFeed(solver.Source, 0, joint.Loads.Count);
            var loads = default(LoadLanes);
            List<double> scanned = [];
            while (feed.TryRead(ref loads))
            {
                var ratios = scan.Ratios(loads);
                scanned.AddRange(Enumerable.Range(0, Lanes.Count).Select(lane => ratios[lane]));
            }

            Assert.All(scanned[joint.Loads.Count..], ratio => Assert.Equal(0, ratio));
            foreach (var (i, load) in joint.Loads.Index())
            {
                var field = solver.Field(load);
                var increase = group.Joint.Increase(load);
                var alone = group.Lines.Select((_, line) => solver.WorstOf(line, field, increase).Ratio).Max();
                Assert.InRange(scanned[i], (alone * least) - 1e-14, (alone * (1 + 1e-10)) + 1e-14);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void Many_cases_give_the_worst_of_what_their_two_halves_give_unscanned(DesignCode code)
    {
        foreach (var joint in JointsOf(code, count: Shortlist.LeastToScan + 27))
        {
            var whole = joint.Check();

            var halves = joint.Loads.Chunk(600).Select(half => (joint with { Loads = half }).Check()).ToList();
            AssertIsWorstOf(halves, whole);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(255)]
    [InlineData(256)]
    [InlineData(32_768)]
    [InlineData(70_001)]
    public void The_first_of_equal_cases_governs_wherever_it_stands(int place)
    {
        var light = new LoadCase { Vy = Force.FromKilonewtons(10) };
        var loads = Enumerable.Repeat(light, 70_003).ToArray();
        loads[place] = new() { Vy = Force.FromKilonewtons(90) };
        loads[^1] = new() { Vy = Force.FromKilonewtons(-90) };

        var result = (Joint(Layouts[0]) with { Loads = loads }).Check();

        var loaded = Written(result).Where(check => check.Load is not null).ToList();
        Assert.NotEmpty(loaded);
        Assert.All(loaded, check => Assert.Equal($"L{place + 1}", check.Load));
    }

    [Fact]
    public void A_concentric_case_gains_by_its_direction_in_a_scan_too()
    {
        var across = new LoadCase { Vx = Force.FromKilonewtons(140) };
        LoadCase[] loads = [.. Enumerable.Repeat(across, 1000), new() { Vy = Force.FromKilonewtons(100) }];
        var joint = Joint($"{Layouts[0]}, code: aisc-lrfd, steel: A992, method: directional") with { Loads = loads };

        // Across the welds they are 1.5 times as strong, and 140/1.5 is less than 100.
        Assert.Equal("L1001", Written(joint.Check()).Single(check => check.Id == "stress").Load);
    }

    [Fact]
    public void A_ratio_that_is_not_a_number_is_listed_and_wins()
    {
        var shortlist = new Shortlist(Shortlist.NearTies);
        var ratios = new double[Lanes.Count];
        ratios[1] = double.NaN;

        shortlist.Offer(16, new(ratios));
        shortlist.Offer(32, new(double.PositiveInfinity));

        Assert.Equal([0, 17, 32], Shortlist.Join(count: 64, [shortlist]));
        Assert.True(Shortlist.Outranks(double.NaN, double.PositiveInfinity));
        Assert.False(Shortlist.Outranks(double.PositiveInfinity, double.NaN));
    }

    [Fact]
    public void A_result_keeps_its_ratios_when_the_list_of_loads_is_used_again()
    {
        List<LoadCase> loads = [new() { Vy = Force.FromKilonewtons(10) }, new() { Vy = Force.FromKilonewtons(40) }];
        var result = (Joint(Layouts[0]) with { Loads = loads }).Check();

        loads[0] = new();

        var stresses = result.Checks.Where(check => check.Id == "stress").ToList();
        Near(stresses[1].Ratio!.Value / 4, stresses[0].Ratio, 1e-12);
    }

    private static List<Check> Written(JointResult result) =>
        [.. result.Blocks.OfType<CheckBlock>().Select(block => block.Check)];

    private static void AssertIsWorstOf(List<JointResult> halves, JointResult whole)
    {
        // A load that is not carried has no ratio.
        static double Size(Check check) => check.Ratio ?? double.PositiveInfinity;

        var ofHalves = halves.SelectMany(Written).Where(check => check.IsStrength).ToList();
        foreach (var same in ofHalves.GroupBy(check => check.Id))
        {
            var expected = same.MaxBy(Size)!;
            var found = Written(whole).Where(check => check.Id == same.Key).MaxBy(Size)!;
            Assert.Equal(expected.Load, found.Load);
            Assert.Equal(expected.Ratio, found.Ratio);
        }

        foreach (var key in whole.Values.Keys.Where(key => key.EndsWith("_ratio", StringComparison.Ordinal)))
        {
            Near(halves.Max(half => half.Values[key]), whole.Values[key], 1e-12);
        }

        // A warning that names a case, as that of an open section's torsion does, names the worst.
        var warnings = halves.SelectMany(half => half.Notes).Select(note => note.Text).ToList();
        Assert.All(whole.Notes, note => Assert.Contains(note.Text, warnings));
    }

    private static WeldJoint Joint(string layout) => (WeldJoint)Read(WeldRuleTests.Tee, layout);

    private static IEnumerable<WeldJoint> JointsOf(DesignCode code, int count)
    {
        var random = new PCG(1, (ulong)code);

        // Half the components are zero, as in most real loads.
        var values = Gen.OneOf(Gen.Const(0.0), Seeded.Between(-100, 100)).Array[10];
        foreach (var layout in Layouts)
        {
            var loads = Enumerable.Range(0, count).Select(i => Load(code, i, values.Generate(random, null, out _)));
            yield return Joint(layout) with
            {
                Code = code,
                Steel = [SteelGrade.Parse(SteelsOf(code).Stronger)],
                WeldMetal = WeldMetal.Parse("E70"),
                Loads = [.. loads],
            };
        }
    }

    private static LoadCase Load(DesignCode code, int index, double[] values)
    {
        var load = new LoadCase
        {
            Name = $"C{index}",
            Vx = Force.FromKilonewtons(values[0]),
            Vy = Force.FromKilonewtons(values[1]),
            N = Force.FromKilonewtons(values[2]),
            Mx = Moment.FromKilonewtonMetres(values[3] / 20),
            My = Moment.FromKilonewtonMetres(values[4] / 100),
            Mz = Moment.FromKilonewtonMetres(values[5] / 20),
            At = values[6] == 0 ? null : SpacePosition.FromMillimetres(values[6], values[7], values[8]),
        };
        if (values[9] == 0)
        {
            return load;
        }

        return code switch
        {
            DesignCode.Aij => load with { Term = LoadTerm.ShortTerm },
            DesignCode.Jra or DesignCode.Aws => load with { Increase = 1.25 },
            DesignCode.Jra2017 => load with { Factors = new() { Resistance = 1 } },
            _ => load,
        };
    }
}
