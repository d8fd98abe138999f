using Yosetsu.Input.Documents;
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
            var draws = arguments.Contains("--report");
            new Thread(() => Rehearse(draws)) { IsBackground = true }.Start();
        }
    }

    private static void Rehearse(bool draws)
    {
        YamlReader.Read("joints: [{name: J1}]", "");
        var result = WeldKind.Kind.Example().CheckValid();
        if (draws)
        {
            foreach (var figure in result.Blocks.OfType<FigureBlock>())
            {
                figure.Draw();
            }
        }
    }
}
