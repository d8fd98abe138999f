using System.CommandLine;
using System.Text;
using Yosetsu.BeamColumns;
using Yosetsu.Files;
using Yosetsu.Sheets;

namespace Yosetsu.Cli.Commands;

internal sealed class DrawCommand : Subcommand
{
    private const int LongestStem = 60;

    private readonly Option<string> output;
    private readonly Option<string> format;
    private readonly Argument<string> input;

    public DrawCommand(Terminal terminal)
        : base(terminal, "draw", HelpMessages.Draw)
    {
        output = AddOutput<string>(HelpMessages.DrawFolder, "FOLDER", required: true);
        format = AddChoice("--format", HelpMessages.DrawFormat, "svg", "dxf");
        input = AddJointFile();
        AddModelOptions();
    }

    protected override int Run(ParseResult parsed)
    {
        var folder = parsed.GetRequiredValue(output);
        var extension = parsed.GetRequiredValue(format);
        var file = Read(parsed, parsed.GetRequiredValue(input));
        using var outputs = Outputs(file.Inputs);
        OutputFiles.MakeFolder(folder);
        void Write(string stem, IEnumerable<Block> blocks)
        {
            foreach (var figure in blocks.OfType<FigureBlock>())
            {
                var path = Path.Combine(folder, $"{stem}-{figure.Name}.{extension}");
                WriteFigure(outputs, path, figure.Draw(), figure.Caption);
            }
        }

        List<JointResult> ends = [];
        foreach (var (i, joint) in file.Joints.Index())
        {
            // The number keeps names apart that differ only in what a file name cannot hold.
            var result = joint.CheckValid(Terminal.Interrupted);
            Write($"{i + 1}-{FitForFileName(joint.Name)}", result.Blocks);
            if (joint is BeamColumnJoint)
            {
                ends.Add(result);
            }
        }

        Write("0", Building.Overview(ends, file.UncheckedEnds));
        Commit(outputs);
        return ExitCode.Passed;
    }

    private static string FitForFileName(string name) =>
        string.Concat(name.EnumerateRunes().Take(LongestStem).Select(FitForFileName));

    private static string FitForFileName(Rune letter) =>
        Rune.IsLetterOrDigit(letter) || letter.Value == '-' ? letter.ToString() : "_";
}
