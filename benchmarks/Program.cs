using Yosetsu.Benchmarks;

(string Name, Action<Bench> Run)[] groups =
[
    ("release", ReleaseBenchmarks.Run),
    ("weld", WeldBenchmarks.Run),
    ("splice", SpliceBenchmarks.Run),
    ("brace", BraceBenchmarks.Run),
    ("rainflow", RainflowBenchmarks.Run),
    ("shell", ShellBenchmarks.Run),
    ("reports", ReportBenchmarks.Run),
    ("workbench", WorkbenchBenchmarks.Run),
    ("building", BuildingBenchmarks.Run),
    ("scale", ScaleBenchmarks.Run),
    ("growth", GrowthBenchmarks.Run),
];

Console.WriteLine("| Benchmark | Result | Target |\n| --- | --- | --- |");
foreach (var (_, run) in groups.Where(group => args.Length == 0 || args.Contains(group.Name)))
{
    using var bench = new Bench();
    run(bench);
}
