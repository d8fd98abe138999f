using System.Diagnostics;
using Yosetsu.Numbers;

namespace Yosetsu.Benchmarks;

/// <summary>The median time of some runs, and their peak memory.</summary>
internal readonly record struct Cost(double Seconds, double Megabytes);

/// <summary>Times whole jobs and whole processes by the wall clock, and prints each figure as a table row.</summary>
internal sealed class Bench : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("yosetsu-bench");

    /// <summary>The median of several runs, in seconds, after one that warms up.</summary>
    public static double Seconds(Action job, int runs = 7)
    {
        job();
        List<double> times = [];
        while (times.Count < runs)
        {
            times.Add(SecondsOnce(job));
        }

        return Median(times);
    }

    /// <summary>
    /// The medians of two jobs that take turns, so that a change in the machine's pace falls on both.
    /// </summary>
    public static (double First, double Second) InTurns(Action first, Action second, int runs)
    {
        first();
        second();
        List<double> ofFirst = [];
        List<double> ofSecond = [];
        while (ofFirst.Count < runs)
        {
            ofFirst.Add(SecondsOnce(first));
            ofSecond.Add(SecondsOnce(second));
        }

        return (Median(ofFirst), Median(ofSecond));
    }

    public static double SecondsOnce(Action job)
    {
        var start = Stopwatch.GetTimestamp();
        job();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);

    public static void Report(string what, double value, string unit, string target = "") =>
        Console.WriteLine($"| {what} | {Digits.Round(value, 3)} {unit} | {target} |");

    public string PathOf(string name) => Path.Combine(scratch.FullName, name);

    /// <summary>Runs the download, and returns its peak memory in MB.</summary>
    public double Yosetsu(params string[] arguments) => Run(Downloads.Current, arguments);

    /// <summary>Starts the download's workbench, which prints its address.</summary>
    public Process Serve()
    {
        var start = new ProcessStartInfo(Downloads.Current, ["serve", "--port", "0", "--no-browser", "--lang", "ja"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["YOSETSU_HOME"] = PathOf("home") },
        };
        return Process.Start(start)!;
    }

    public Cost Measure(int runs, params string[] arguments)
    {
        var peak = 0.0;
        var seconds = Seconds(() => peak = Math.Max(peak, Yosetsu(arguments)), runs);
        return new(seconds, peak);
    }

    /// <summary>For a job so long that warming up makes no difference.</summary>
    public Cost MeasureOnce(params string[] arguments)
    {
        var command = Downloads.Current;
        var peak = 0.0;
        var seconds = SecondsOnce(() => peak = Run(command, arguments));
        return new(seconds, peak);
    }

    public double Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = scratch.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        var error = process.StandardError.ReadToEndAsync();
        var peak = 0L;
        while (!process.WaitForExit(25))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        output.Wait();
        if (process.ExitCode > 1)
        {
            throw new InvalidOperationException($"{program} failed: {error.Result}");
        }

        return peak / 1e6;
    }

    public void Dispose() => scratch.Delete(recursive: true);

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (Exception fault) when (fault is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            // It ended between the wait and the look.
            return 0;
        }
    }
}
