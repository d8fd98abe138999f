using Yosetsu.Reports.Html;
using Yosetsu.Reports.Pdf;
using Yosetsu.Sheets;
using Yosetsu.Welds;

namespace Yosetsu.Cli;

/// <summary>
/// A small job's time goes mostly to loading and compiling code. A spare core does that ahead of the first, by taking
/// an example through the steps that the user's file will take.
/// </summary>
internal static class WarmUp
{
    public static void Start(string[] arguments)
    {
        if (Environment.ProcessorCount > 1 && arguments is ["check", ..])
        {
            new Thread(() => Rehearse(arguments)) { IsBackground = true }.Start();
        }
    }

    private static void Rehearse(string[] arguments)
    {
        bool Names(string extension) =>
            arguments.Any(argument => argument.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

        var result = WeldKind.Kind.Example().CheckValid();
        if (Names(".pdf"))
        {
            PdfReport.Rehearse();
        }

        if (Names(".pdf") || Names(".html"))
        {
            DrawFigures(result);
            HtmlReport.Write(new(new(), [result], Language.Japanese), Stream.Null);
        }
    }

    private static void DrawFigures(JointResult result)
    {
        foreach (var figure in result.Blocks.OfType<FigureBlock>())
        {
            figure.Draw();
        }
    }
}
