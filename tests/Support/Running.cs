using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace Yosetsu.Tests.Support;

/// <summary>A program that runs beside a test, which reads what it prints and types to it.</summary>
internal sealed partial class Running : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly Process process;
    private readonly StringBuilder printed = new();
    private readonly Task reading;

    public Running(ProcessStartInfo start)
    {
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        process = Process.Start(start)!;
        reading = Task.WhenAll(Read(process.StandardOutput), Read(process.StandardError));
    }

    public int Id => process.Id;

    /// <summary>Its output and its messages so far, without a terminal's control sequences.</summary>
    public string Printed
    {
        get
        {
            lock (printed)
            {
                return ControlSequence().Replace(printed.ToString(), "");
            }
        }
    }

    /// <summary>Runs a shell's command line in a terminal of its own.</summary>
    public static ProcessStartInfo InTerminal(string line) =>
        new(Outside.Find("script"), ["--quiet", "--return", "--command", $"stty cols 200 rows 50; {line}", "/dev/null"])
        {
            Environment = { ["SHELL"] = "/bin/sh" },
        };

    /// <summary>Waits for something that the program should bring about.</summary>
    public async Task Until(Func<bool> isDone)
    {
        var waited = Stopwatch.StartNew();
        while (waited.Elapsed < Patience && !reading.IsCompleted)
        {
            if (isDone())
            {
                return;
            }

            await Task.Delay(10);
        }

        Assert.True(isDone(), Printed);
    }

    public Task Prints(string words) => Until(() => Printed.Contains(words, StringComparison.Ordinal));

    /// <summary>Waits for a workbench to say where it is.</summary>
    public async Task<string> Address()
    {
        await Until(() => LocalAddress().IsMatch(Printed));
        return LocalAddress().Match(Printed).Value;
    }

    public void Type(string keys) => process.StandardInput.Write(keys);

    public async Task<int> ExitCode()
    {
        await Task.WhenAll(process.WaitForExitAsync(), reading).WaitAsync(Patience);
        return process.ExitCode;
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }

    [GeneratedRegex(@"\e\[[0-9;?]*[A-Za-z]")]
    private static partial Regex ControlSequence();

    [GeneratedRegex(@"http://127\.0\.0\.1:[0-9]+/")]
    private static partial Regex LocalAddress();

    private async Task Read(StreamReader stream)
    {
        var buffer = new char[4096];
        int count;
        while ((count = await stream.ReadAsync(buffer)) > 0)
        {
            lock (printed)
            {
                printed.Append(buffer, 0, count);
            }
        }
    }
}
