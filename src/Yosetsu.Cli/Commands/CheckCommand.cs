using System.CommandLine;
using Yosetsu.BeamColumns;
using Yosetsu.Files;
using Yosetsu.Input;
using Yosetsu.Input.Files;
using Yosetsu.Reports;

namespace Yosetsu.Cli.Commands;

internal sealed class CheckCommand : Subcommand
{
    private readonly Argument<string[]> input;
    private readonly ResultOptions options;
    private readonly Option<string[]> names;

    public CheckCommand(Terminal terminal)
        : base(terminal, "check", HelpMessages.Check)
    {
        input = AddArgument<string[]>("FILE", HelpMessages.JointFiles);
        input.Arity = ArgumentArity.OneOrMore;
        options = new(this, "text", "json");
        names = AddOption<string[]>("--joint", HelpMessages.PickJoint, "NAME");
        AddModelOptions();
    }

    protected override int Run(ParseResult parsed)
    {
        options.CheckReportNames(parsed);
        var paths = parsed.GetRequiredValue(input).SelectMany(Wildcards.Expand).Distinct().ToList();
        return paths.Count == 1 ? CheckOne(parsed, paths[0]) : CheckSeveral(parsed, paths);
    }

    private int CheckOne(ParseResult parsed, string path)
    {
        var file = Read(parsed, path);
        var selection = Select(parsed, file.Joints);

        // Only a report needs every result at once.
        if (!options.WantsReports(parsed))
        {
            return ExitCode.Of(options.CheckAndPrint(parsed, selection, file.Account, Calculating));
        }

        using var outputs = Outputs(file.Inputs);
        var report = file.ReportOf([.. Batches.Check(selection.Joints, Calculating)]);
        options.WriteReports(parsed, report, outputs);
        var verdicts = options.Print(parsed, report.Results, file.Account, selection.SelectedFrom);
        Commit(outputs);
        return ExitCode.Of(verdicts);
    }

    /// <summary>Files may share the names of joints, so each name starts with its file's.</summary>
    private int CheckSeveral(ParseResult parsed, List<string> paths)
    {
        if (options.WantsReports(parsed))
        {
            throw new UsageException(CommandMessages.ReportIsOfOneFile(paths.Count));
        }

        List<Joint> joints = [];
        List<UncheckedEnd> ends = [];
        List<InputError> errors = [];
        foreach (var path in paths)
        {
            try
            {
                var file = Read(parsed, path);
                joints.AddRange(file.Joints.Select(joint => joint with { Name = $"{path}: {joint.Name}" }));
                ends.AddRange(file.Account.Others.Select(end => end with { Floor = $"{path}: {end.Floor}" }));
            }
            catch (InputException refusal)
            {
                errors.AddRange(refusal.Errors);
            }
        }

        if (errors.Count > 0)
        {
            throw new InputException(errors);
        }

        var selection = Select(parsed, joints);
        return ExitCode.Of(options.CheckAndPrint(parsed, selection, new EndAccount(joints, ends), Calculating));
    }

    private Selection Select(ParseResult parsed, IReadOnlyList<Joint> joints)
    {
        var selection = new Selection(joints, parsed.GetValue(names) ?? []);
        if (selection.Fault is { } fault)
        {
            throw new UsageException(fault);
        }

        if (selection.SelectedFrom is { } all)
        {
            Terminal.Tell(Words.Selection(selection.Joints.Count, all));
        }

        return selection;
    }
}
