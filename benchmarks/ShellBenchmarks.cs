using Yosetsu.Docs;

namespace Yosetsu.Benchmarks;

internal static class ShellBenchmarks
{
    /// <summary>Writes a file of the reference girder, and returns its name.</summary>
    public static string WriteGirder(Bench bench)
    {
        var firstJoint = File.ReadLines(Repository.PathOf("examples/shell.yaml")).TakeWhile(line => line.Length > 0);
        File.WriteAllLines(bench.PathOf("girder.yaml"), firstJoint);
        return "girder.yaml";
    }

    public static void Run(Bench bench)
    {
        var girder = WriteGirder(bench);
        var ours = bench.Measure(runs: 7, "check", girder);
        Bench.Report("`check` of the reference girder by shells, both meshes", ours.Seconds, "s", target: "1.2");

        var hotSpot = Repository.Examples("shell.yaml")[0].Check().Values["hot_spot_shell"];
        var percentOff = 100 * Math.Abs((hotSpot / 232.3) - 1);
        Bench.Report("… its hot spot is off the converged 232.3 N/mm² by", percentOff, "%", target: "2");
        Bench.Report("… peak memory", ours.Megabytes, "MB", target: "500");

        bench.Yosetsu("mesh", girder, "-o", "girder.inp");
        var lead = Bench.Seconds(() => bench.Run("ccx", "girder"), runs: 3) / ours.Seconds;
        Bench.Report(
            "… CalculiX on the exported mesh, which has both halves, takes",
            lead,
            "times as long",
            target: "1"
        );
    }
}
