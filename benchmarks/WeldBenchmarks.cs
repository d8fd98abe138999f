using Yosetsu.Docs;
using Yosetsu.Welds;

namespace Yosetsu.Benchmarks;

internal static class WeldBenchmarks
{
    public static void Run(Bench bench)
    {
        var random = new Random(1);
        var loads = Enumerable.Range(0, 1_000_000).Select(_ => RandomLoad(random)).ToList();
        TimeElastic(loads);
        TimeCentre([.. loads.Take(1000).Select(InPlane)]);

        var textbook = Repository.PathOf("examples/textbook.yaml");
        var seconds = Bench.Seconds(() => bench.Yosetsu("check", textbook, "--report", "r.html"));
        Bench.Report("`check examples/textbook.yaml` with an HTML report", seconds, "s", target: "0.4");
    }

    private static void TimeElastic(List<LoadCase> million)
    {
        const string What = "`WeldJoint.Check()`: four lines, a million random load cases of six components";
        var outline = new LapPattern
        {
            Length = Length.FromMillimetres(200),
            Width = Length.FromMillimetres(300),
            Fronts = LapFronts.Both,
        };
        var fillet = new FilletWeld { Size = FilletSize.FromMillimetres(8), Pattern = outline };
        var joint = (WeldJoint)WeldKind.Kind.Example() with { Welds = [fillet], Loads = million };
        Bench.Report(What, 1 / Bench.Seconds(() => joint.Check()), "million cases/s", target: "10");
    }

    // Seconds for a thousand are milliseconds for one.
    private static void TimeCentre(List<LoadCase> thousand)
    {
        const string What = "One instantaneous-centre solution: mean of 1,000 random loads on a C-shaped group";
        var eccentric = (WeldJoint)Repository.Examples("breaking.yaml")[^1] with { Loads = thousand };
        Bench.Report(What, Bench.Seconds(() => eccentric.Check()), "ms", target: "1");
    }

    private static LoadCase RandomLoad(Random random)
    {
        Force AnyForce() => Force.FromKilonewtons((random.NextDouble() - 0.5) * 100);
        Moment AnyMoment() => Moment.FromKilonewtonMetres((random.NextDouble() - 0.5) * 10);
        return new()
        {
            Vx = AnyForce(),
            Vy = AnyForce(),
            N = AnyForce(),
            Mx = AnyMoment(),
            My = AnyMoment(),
            Mz = AnyMoment(),
        };
    }

    private static LoadCase InPlane(LoadCase load) =>
        new()
        {
            Vx = load.Vx,
            Vy = load.Vy,
            Mz = load.Mz,
        };
}
