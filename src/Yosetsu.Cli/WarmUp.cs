using Yosetsu.Welds;

namespace Yosetsu.Cli;

internal static class WarmUp
{
    /// <summary>
    /// A small job's time goes mostly to compiling our code. A spare core compiles the calculation, by checking an
    /// example, while the first reads the user's file. Doing so for the report too costs more than it saves.
    /// </summary>
    public static void Start(string[] arguments)
    {
        if (Environment.ProcessorCount > 1 && arguments is ["check", ..])
        {
            new Thread(() => WeldKind.Kind.Example().CheckValid()) { IsBackground = true }.Start();
        }
    }
}
