using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace Yosetsu.Cli;

/// <summary>The console window of Windows.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsConsole
{
    /// <summary>
    /// Standard output and error, as streams that take UTF-8. A console is written to in UTF-16, which needs no code
    /// page. So the user's is never changed, and is still theirs however the process ends.
    /// </summary>
    public static (Stream Output, Stream Error) Open()
    {
        // Of all encodings, this one alone makes .NET call WriteConsoleW and leave the code page as it is.
        Console.OutputEncoding = Encoding.Unicode;
        var output = TakingUtf8(Console.OpenStandardOutput(), Console.IsOutputRedirected);
        var error = TakingUtf8(Console.OpenStandardError(), Console.IsErrorRedirected);
        return (output, error);
    }

    /// <summary>Whether someone is watching a window that closes when this process ends.</summary>
    public static bool ClosesOnExit()
    {
        if (Console.IsInputRedirected || Console.IsOutputRedirected || Console.IsErrorRedirected)
        {
            return false;
        }

        // A shell or a script that started us would be on the console too.
        return GetConsoleProcessList(out _, capacity: 1) == 1;
    }

    private static Stream TakingUtf8(Stream stream, bool isRedirected) =>
        isRedirected ? stream : Encoding.CreateTranscodingStream(stream, Encoding.Unicode, Encoding.UTF8);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint GetConsoleProcessList(out uint process, uint capacity);
}
