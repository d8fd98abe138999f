using Yosetsu.Cli.Commands;

namespace Yosetsu.Cli;

/// <summary>A start by a double click on the program's icon, or by a drop on it. Either opens the workbench.</summary>
internal static class IconLaunch
{
    public static bool Is(string[] arguments) =>
        arguments.Length == 0 ? OperatingSystem.IsWindows() : Array.TrueForAll(arguments, IsDropped);

    /// <summary>Keeps the window open after an error, which would otherwise vanish unread.</summary>
    public static void HoldError(int exitCode, Terminal terminal)
    {
        var isError = exitCode is ExitCode.BadInput or ExitCode.Defect;
        if (isError && OperatingSystem.IsWindows() && WindowsConsole.ClosesOnExit())
        {
            terminal.Tell(CommandMessages.PressAKey);
            Console.ReadKey(intercept: true);
        }
    }

    private static bool IsDropped(string argument)
    {
        // Explorer passes the full path of whatever is dropped, be it a folder.
        if (OperatingSystem.IsWindows() && Path.IsPathFullyQualified(argument))
        {
            return true;
        }

        return Path.HasExtension(argument) && File.Exists(argument);
    }
}
