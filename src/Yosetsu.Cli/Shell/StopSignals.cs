using System.Runtime.InteropServices;

namespace Yosetsu.Cli;

/// <summary>
/// Turns Ctrl-C, a closed window and a shutdown into a request to stop, so that a command can clear up.
/// </summary>
internal static class StopSignals
{
    /// <summary>Windows allows five seconds after its window is closed.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(4);

    private static readonly CancellationTokenSource Stop = new();
    private static readonly ManualResetEventSlim ClearedUp = new();

    /// <summary>Kept until the process ends, since a registration that is collected stops working.</summary>
    private static readonly List<PosixSignalRegistration> Registrations = [];

    public static CancellationToken Listen()
    {
        On(PosixSignal.SIGINT, Interrupt);
        On(PosixSignal.SIGHUP, Close);
        if (OperatingSystem.IsWindows())
        {
            // These stand for Ctrl-Break and for the system's shutdown.
            On(PosixSignal.SIGQUIT, Interrupt);
            On(PosixSignal.SIGTERM, Close);
        }
        else
        {
            On(PosixSignal.SIGTERM, Interrupt);
        }

        return Stop.Token;
    }

    /// <summary>Says that nothing is left to clear up, so that the process may be ended at any moment.</summary>
    public static void Release() => ClearedUp.Set();

    private static void On(PosixSignal signal, Action<PosixSignalContext> handle) =>
        Registrations.Add(PosixSignalRegistration.Create(signal, handle));

    // A second Ctrl-C stops the process at once.
    private static void Interrupt(PosixSignalContext signal)
    {
        signal.Cancel = !Stop.IsCancellationRequested && !ClearedUp.IsSet;
        Stop.Cancel();
    }

    // Windows ends the process as soon as this returns, whatever it answers.
    private static void Close(PosixSignalContext signal)
    {
        Stop.Cancel();
        signal.Cancel = ClearedUp.Wait(Grace);
    }
}
