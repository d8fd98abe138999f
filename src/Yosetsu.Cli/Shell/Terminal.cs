using System.Text;
using Yosetsu.Input.Files;
using Yosetsu.Reports;

namespace Yosetsu.Cli;

/// <summary>Where a command writes: results to Output, and messages and progress to Error.</summary>
internal sealed class Terminal(Stream output, TextWriter error, Language language) : IDisposable
{
    public Stream OutputStream { get; } = output;

    public TextWriter Output { get; } =
        new StreamWriter(output, new UTF8Encoding(false), bufferSize: 1 << 14, leaveOpen: true);

    public TextWriter Error { get; } = error;

    public Language Language { get; set; } = language;

    public bool InColour { get; private init; }

    /// <summary>Null unless a person is watching.</summary>
    public ProgressBar? Progress { get; private init; }

    /// <summary>Set by Ctrl-C or a closed window, so that a command can clear up before it stops.</summary>
    public CancellationToken Interrupted { get; private init; }

    /// <summary>How wide a line of Output may be.</summary>
    public int Columns => IsOnScreen && Console.WindowWidth > 0 ? Console.WindowWidth : int.MaxValue;

    private bool IsOnScreen { get; init; }

    public static Terminal OfThisProcess()
    {
        var (output, errorStream) = OperatingSystem.IsWindows()
            ? WindowsConsole.Open()
            : (Console.OpenStandardOutput(), Console.OpenStandardError());
        var error = new StreamWriter(errorStream, new UTF8Encoding(false)) { AutoFlush = true };
        if (OperatingSystem.IsWindows())
        {
            // The workbench logs there, and a file must not get it in the console's UTF-16.
            Console.SetError(error);
        }

        return new(output, error, SystemLanguage.Find())
        {
            Progress = Console.IsErrorRedirected ? null : new(error),
            IsOnScreen = !Console.IsOutputRedirected,
            InColour = ShowsColour(),
            Interrupted = StopSignals.Listen(),
        };
    }

    public string Say(Text words) => words.In(Language);

    public string[] Row(params Text[] cells) => Array.ConvertAll(cells, Say);

    /// <summary>The files in a folder, read with progress and stopped by Ctrl-C.</summary>
    public DiskFiles Files(string folder) =>
        new(folder) { Cancellation = Interrupted, Progress = Progress is null ? null : Progress.Show };

    /// <summary>Prints rows in columns.</summary>
    public void Print(IReadOnlyList<string[]> rows)
    {
        foreach (var line in TextReport.Align(rows))
        {
            Output.WriteLine(line);
        }
    }

    public void Tell(Text message)
    {
        Progress?.Clear();
        Output.Flush();
        Error.WriteLine(message.In(Language));
    }

    /// <summary>Tells why a command stopped, if there is still anywhere to tell it.</summary>
    public void TellLast(Text message)
    {
        try
        {
            Tell(message);
        }
        catch (IOException)
        {
            // The window is closed. The exit code still says what happened.
        }
    }

    public void Dispose() => Output.Dispose();

    private static bool ShowsColour()
    {
        // The old Windows console shows colour codes as text; Windows Terminal names itself.
        var isOldConsole = OperatingSystem.IsWindows() && Environment.GetEnvironmentVariable("WT_SESSION") is null;
        var isDeclined = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        return !isOldConsole && !isDeclined && !Console.IsOutputRedirected;
    }
}
