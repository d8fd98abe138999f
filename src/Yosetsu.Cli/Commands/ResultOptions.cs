using System.CommandLine;
using Yosetsu.Files;
using Yosetsu.Reports;

namespace Yosetsu.Cli.Commands;

/// <summary>The form of the results and the reports, which several commands share.</summary>
internal sealed class ResultOptions(Subcommand owner, params string[] formats)
{
    private readonly Terminal terminal = owner.Terminal;
    private readonly Option<string> format = owner.AddChoice("--format", HelpMessages.Format, formats);
    private readonly Option<string[]> reports = owner.AddOption<string[]>(
        "--report",
        HelpMessages.Report,
        "OUT.html|.pdf|.xlsx"
    );
    private readonly Option<string> depth = owner.AddChoice("--depth", HelpMessages.Depth, "full", "sheet", "summary");
    private readonly Option<bool> allCases = owner.AddOption<bool>("--all-cases", HelpMessages.AllCases);

    public string Format(ParseResult parsed) => parsed.GetRequiredValue(format);

    public bool WantsReports(ParseResult parsed) => ReportPaths(parsed).Length > 0;

    /// <summary>Refuses a name that no writer takes, before any work is done.</summary>
    public void CheckReportNames(ParseResult parsed)
    {
        foreach (var path in ReportPaths(parsed))
        {
            CalculationReport.CheckName(path);
        }
    }

    public void WriteReports(ParseResult parsed, CalculationReport report, OutputFiles outputs)
    {
        var options = new ReportOptions
        {
            Language = terminal.Language,
            Depth = Enum.Parse<ReportDepth>(parsed.GetRequiredValue(depth), ignoreCase: true),
            AllCases = parsed.GetValue(allCases),
        };
        foreach (var path in ReportPaths(parsed))
        {
            var warnings = report.AddTo(outputs, path, options, terminal.Interrupted);
            foreach (var warning in warnings)
            {
                terminal.Tell(warning);
            }
        }
    }

    /// <summary>
    /// Prints results, and returns the verdicts. Those of a whole file end with what it leaves unchecked.
    /// </summary>
    public List<Verdict> Print(
        ParseResult parsed,
        IReadOnlyList<JointResult> results,
        EndAccount? ends = null,
        int? selectedFrom = null
    ) => Print(parsed, results, result => result, new Watch(Progress: null, terminal.Interrupted), ends, selectedFrom);

    /// <summary>Checks and prints, a batch of joints at a time, so that no result need be kept.</summary>
    public List<Verdict> CheckAndPrint(ParseResult parsed, Selection selection, EndAccount ends, Watch watch)
    {
        JointResult Check(Joint joint) => joint.CheckValid(watch.Cancellation);
        return Print(parsed, selection.Joints, Check, watch, ends, selection.SelectedFrom);
    }

    /// <summary>Accounts for the ends of a building's girders, if the file has any.</summary>
    public void PrintEnds(EndAccount ends)
    {
        foreach (var line in ends.Summary(terminal.Language))
        {
            terminal.Output.WriteLine(line);
        }
    }

    private List<Verdict> Print<T>(
        ParseResult parsed,
        IReadOnlyList<T> joints,
        Func<T, JointResult> resultOf,
        Watch watch,
        EndAccount? ends,
        int? selectedFrom
    )
    {
        var account = ends is not null && selectedFrom is null ? ends : EndAccount.None;
        if (Format(parsed) == "json")
        {
            return PrintJson(Batches.Map(joints, resultOf, watch), account, selectedFrom);
        }

        return PrintText(Batches.Map(joints, joint => Summarise(resultOf(joint)), watch), account);
    }

    private Summary Summarise(JointResult result) =>
        new(result.Verdict, TextReport.Of(result, terminal.Language, terminal.InColour));

    private List<Verdict> PrintJson(IEnumerable<JointResult> results, EndAccount ends, int? selectedFrom)
    {
        using var json = new JsonReport(terminal.OutputStream, terminal.Language, selectedFrom);
        List<Verdict> verdicts = [];
        foreach (var result in results)
        {
            json.Add(result);
            verdicts.Add(result.Verdict);
        }

        verdicts.AddRange(ends.NotChecked.Select(_ => Verdict.NotChecked));
        json.Finish(ends.NotChecked, ends.OutOfScope);
        terminal.Output.Write('\n');
        return verdicts;
    }

    private List<Verdict> PrintText(IEnumerable<Summary> summaries, EndAccount ends)
    {
        List<Verdict> verdicts = [];
        foreach (var summary in summaries)
        {
            terminal.Output.Write(summary.Lines);
            verdicts.Add(summary.Verdict);
        }

        verdicts.AddRange(ends.NotChecked.Select(_ => Verdict.NotChecked));
        terminal.Output.WriteLine();
        terminal.Output.WriteLine(terminal.Say(Words.Tally(verdicts)));
        PrintEnds(ends);
        return verdicts;
    }

    private string[] ReportPaths(ParseResult parsed) => parsed.GetValue(reports) ?? [];

    private sealed record Summary(Verdict Verdict, string Lines);
}
