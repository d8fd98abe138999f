using Yosetsu.Reports.Html;
using Yosetsu.Welds;

namespace Yosetsu.Cli;

internal static class WarmUp
{
    /// <summary>
    /// A small job's time goes mostly to compiling our code. A spare core compiles the calculation and the report,
    /// by running an example to nowhere, while the first reads the user's file.
    /// </summary>
    public static void Start(string[] arguments)
    {
        if (Environment.ProcessorCount > 1 && arguments is ["check", ..])
        {
            var wantsHtml = Array.Exists(arguments, argument => argument.EndsWith(".html", StringComparison.OrdinalIgnoreCase));
            new Thread(() => Run(wantsHtml)) { IsBackground = true }.Start();
        }
    }

    private static void Run(bool wantsHtml)
    {
        var result = WeldKind.Kind.Example().CheckValid();
        if (wantsHtml)
        {
            HtmlReport.Write(new(new(), [result], Language.English), Stream.Null);
        }
    }
}
