using System.Text;
using Yosetsu.Docs;
using Yosetsu.Fatigue;
using static System.Globalization.CultureInfo;

namespace Yosetsu.Benchmarks;

internal static class RainflowBenchmarks
{
    private const int Rows = 40_000_000;

    public static void Run(Bench bench)
    {
        var random = new Random(1);
        var samples = Enumerable.Range(0, Rows).Select(_ => 30 * Gaussian(random)).ToArray();
        var seconds = Bench.Seconds(() => StressRecord.FromMegapascals(samples).Count([new Cut(Above: 0, Slope: 3)]));
        const string InMemory = "Rainflow in memory: white noise, with histogram and damage sum";
        Bench.Report(InMemory, Rows / 1e6 / seconds, "million samples/s", target: "150");

        bench.Run("cc", "-O2", "-o", "baseline", Repository.PathOf("benchmarks/rainflow.c"), "-lm");
        WriteRecord(bench, samples, hasTime: false);
        TimeCommand(bench, "40 million rows of one column, four decimals");
        WriteRecord(bench, samples, hasTime: true);
        TimeCommand(bench, "the same with a time column");
    }

    // Box and Muller's transform.
    private static double Gaussian(Random random)
    {
        var radius = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble()));
        return radius * Math.Cos(2 * Math.PI * random.NextDouble());
    }

    private static void WriteRecord(Bench bench, double[] samples, bool hasTime)
    {
        using var csv = new StreamWriter(bench.PathOf("record.csv"), append: false, Encoding.ASCII, 1 << 20);
        csv.Write(hasTime ? "time (s),stress\n" : "stress\n");
        for (var i = 0; i < samples.Length; i++)
        {
            if (hasTime)
            {
                csv.Write(string.Create(InvariantCulture, $"{i / 100}.{i % 100:00},"));
            }

            csv.Write(string.Create(InvariantCulture, $"{samples[i]:F4}\n"));
        }
    }

    private static void TimeCommand(Bench bench, string file)
    {
        var peak = bench.Measure(runs: 1, "rainflow", "record.csv").Megabytes;
        var (ours, plain) = Bench.InTurns(
            () => bench.Yosetsu("rainflow", "record.csv"),
            () => bench.Run(bench.PathOf("baseline"), "record.csv"),
            runs: 7
        );
        Bench.Report($"`rainflow`, {file}", ours, "s");
        Bench.Report("… the plain C loop of `benchmarks/rainflow.c` takes", plain / ours, "times as long", target: "8");
        Bench.Report("… peak memory", peak, "MB", target: "200");
    }
}
