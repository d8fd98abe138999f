using Yosetsu.Docs;
using Yosetsu.Numbers;

namespace Yosetsu.Benchmarks;

/// <summary>Today's download beside that of the first release, on the same files.</summary>
internal static class ReleaseBenchmarks
{
    public static void Run(Bench bench)
    {
        var textbook = Repository.PathOf("examples/textbook.yaml");
        var one = FirstReleaseJoints.Write(bench, 1, "weld");
        foreach (var (what, file) in new[] { ("`examples/textbook.yaml`", textbook), ("One weld joint", one) })
        {
            Compare(bench, $"{what} to HTML", "0.55", runs: 15, "check", file, "--lang", "ja", "--report", "r.html");
            Compare(bench, $"{what} to PDF", "0.55", runs: 15, "check", file, "--lang", "ja", "--report", "r.pdf");
        }

        var mixed = FirstReleaseJoints.Write(bench, 10_000, FirstReleaseJoints.Kinds);
        Compare(bench, "10,000 joints of eight kinds to the terminal", "0.333", runs: 7, "check", mixed);
        var welds = FirstReleaseJoints.Write(bench, 10_000, "weld");
        Compare(bench, "10,000 weld joints to the terminal", "0.333", runs: 7, "check", welds);
        Compare(bench, "The reference girder by shells", "0.5", runs: 15, "check", ShellBenchmarks.WriteGirder(bench));
    }

    private static void Compare(Bench bench, string what, string target, int runs, params string[] arguments)
    {
        var (before, after) = Bench.InTurns(
            () => bench.Run(Downloads.First, arguments),
            () => bench.Run(Downloads.Current, arguments),
            runs
        );
        var times = $"{Digits.Round(after, 3)} s against {Digits.Round(before, 3)} s";
        Bench.Report($"{what}: {times}", after / before, "of 0.1.0's time", target);
    }
}
