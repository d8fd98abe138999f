using System.Text;
using Yosetsu.Numbers;

namespace Yosetsu.Benchmarks;

/// <summary>Each job beside one ten times its size. Neither time nor memory may grow more than the job.</summary>
internal static class GrowthBenchmarks
{
    private const int RowsInBlock = 1_000_000;

    public static void Run(Bench bench)
    {
        string[] Check(int joints) => ["check", FirstReleaseJoints.Write(bench, joints, FirstReleaseJoints.Kinds)];
        string[] Report(int joints, string name) => [.. Check(joints), "--lang", "ja", "--report", name];

        Compare(bench, "joints to the terminal", 10_000, Check);
        Compare(bench, "joints to HTML", 1_000, joints => Report(joints, "r.html"));
        Compare(bench, "joints to PDF", 1_000, joints => Report(joints, "r.pdf"));
        Compare(bench, "joints to Excel", 200, joints => Report(joints, "r.xlsx"));
        Compare(bench, "shell models", 2, girders => ["check", WriteGirders(bench, girders)]);
        Compare(bench, "rows of a record", 40_000_000, rows => ["rainflow", WriteRecord(bench, rows)]);
    }

    private static void Compare(Bench bench, string what, int size, Func<int, string[]> commandFor)
    {
        var small = bench.Measure(runs: 3, commandFor(size));
        var large = bench.MeasureOnce(commandFor(10 * size));
        var time = $"{Digits.Round(small.Seconds, 3)} s to {Digits.Round(large.Seconds, 3)} s";
        var memory = $"{small.Megabytes:0} MB to {large.Megabytes:0} MB";
        Bench.Report($"{size:N0} to {10 * size:N0} {what}: {time}", large.Seconds / small.Seconds, "×", target: "10");
        Bench.Report($"… peak memory: {memory}", large.Megabytes / small.Megabytes, "×", target: "10");
    }

    // Each has its own radius, so that no solution could serve twice.
    private static string WriteGirders(Bench bench, int count)
    {
        static string Girder(int i) =>
            $"- {{name: G{i}, kind: scallop, method: shell, section: BH-332x150x9x16, radius: 35.{i:00}, "
            + "span: {length: 2000, load: 400, position: 500}, cycles: 10000}";

        File.WriteAllLines(bench.PathOf("girders.yaml"), ["joints:", .. Enumerable.Range(0, count).Select(Girder)]);
        return "girders.yaml";
    }

    private static string WriteRecord(Bench bench, int rows)
    {
        var random = new Random(1);
        var stresses = Enumerable.Range(0, RowsInBlock).Select(_ => (random.NextDouble() - 0.5) * 200);
        var lines = stresses.Select(stress => FormattableString.Invariant($"{stress:F4}\n"));
        var block = Encoding.ASCII.GetBytes(string.Concat(lines));
        using var csv = File.Create(bench.PathOf("record.csv"));
        csv.Write("stress\n"u8);
        for (var written = 0; written < rows; written += RowsInBlock)
        {
            csv.Write(block);
        }

        return "record.csv";
    }
}
