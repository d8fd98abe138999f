using System.Text;
using Yosetsu.Localization;
using Yosetsu.Numbers;
using Yosetsu.Reports.Maths;

namespace Yosetsu.Reports;

/// <summary>
/// A joint's summary for a terminal: its verdict, the worst of each of its checks, and its warnings.
/// </summary>
internal sealed class TextReport
{
    private const string Indent = "     ";

    private readonly StringBuilder output = new(capacity: 1024);
    private readonly Language language;
    private readonly bool inColour;

    private TextReport(Language language, bool inColour)
    {
        this.language = language;
        this.inColour = inColour;
    }

    /// <summary>Whole lines. Any number of threads may ask at once.</summary>
    public static string Of(JointResult joint, Language language, bool inColour)
    {
        var report = new TextReport(language, inColour);
        report.WriteTitle(joint);
        report.WriteChecks([.. joint.WorstChecks]);
        report.WriteHeadlines(joint);
        report.WriteWarnings(joint);
        return report.output.ToString();
    }

    /// <summary>Lines up the columns of some rows, counting kana and kanji as two wide.</summary>
    public static string[] Align(IReadOnlyList<string[]> rows)
    {
        var widths = ColumnWidths(rows);
        var lines = new string[rows.Count];
        var line = new StringBuilder(capacity: 128);
        for (var i = 0; i < rows.Count; i++)
        {
            line.Clear();
            for (var column = 0; column < rows[i].Length; column++)
            {
                var cell = rows[i][column];
                line.Append(cell).Append(' ', widths[column] - Typing.Width(cell) + 2);
            }

            lines[i] = line.ToString().TrimEnd();
        }

        return lines;
    }

    /// <summary>A name must not be able to move the cursor or fake a line.</summary>
    public static string Tame(string text)
    {
        var tamed = text;
        foreach (var c in text)
        {
            if (char.IsControl(c))
            {
                tamed = tamed.Replace(c, ' ');
            }
        }

        return tamed;
    }

    private static int[] ColumnWidths(IReadOnlyList<string[]> rows)
    {
        var widths = new int[rows.Count == 0 ? 0 : rows[0].Length];
        foreach (var row in rows)
        {
            for (var column = 0; column < widths.Length; column++)
            {
                widths[column] = Math.Max(widths[column], Typing.Width(row[column]));
            }
        }

        return widths;
    }

    private void WriteIndented(string line) => output.Append(Indent).AppendLine(line);

    private void WriteTitle(JointResult joint)
    {
        var verdict = Paint(joint.Verdict, $"[{joint.VerdictLabel.In(language)}]");
        var ratio = joint.ShownRatio is { } worst ? $"  {Words.Ratio.In(language)} {Digits.Ratio(worst)}" : "";
        var cause = joint.Verdict.Passes() ? "" : $"  {Tame(Words.Caption(joint.Governing!).In(language))}";
        var title = $"{verdict} {Tame(joint.Name)}  ({joint.Title.In(language)}){ratio}{cause}";
        output.AppendLine(title);
    }

    private void WriteChecks(List<Check> checks)
    {
        var lines = Align(checks.ConvertAll(CellsOf));
        for (var i = 0; i < lines.Length; i++)
        {
            var verdict = checks[i].Verdict;
            WriteIndented(verdict == Verdict.Ok ? lines[i] : Paint(verdict, lines[i]));
        }
    }

    private string[] CellsOf(Check check)
    {
        var verdict = check.Verdict.Label().In(language);
        var caption = Tame(Words.Caption(check).In(language));
        var ratio = check.Ratio is { } known ? Digits.Ratio(known) : "";
        return [verdict, caption, ratio, Comparison(check)];
    }

    private string Comparison(Check check)
    {
        if (check.Inequality is { } inequality)
        {
            return PlainMath.Compare(inequality);
        }

        return check.Reason?.In(language) ?? "";
    }

    private void WriteHeadlines(JointResult joint)
    {
        var rows = joint.Headlines.Select(fact => new[] { fact.Label.In(language), Tame(fact.Value.In(language)) });
        foreach (var line in Align([.. rows]))
        {
            WriteIndented(line);
        }
    }

    private void WriteWarnings(JointResult joint)
    {
        foreach (var note in joint.Notes.Where(note => note.IsWarning))
        {
            var warning = $"{Words.Warning.In(language)}: {Tame(note.Text.In(language))}";
            WriteIndented(Paint(Verdict.Incomplete, warning));
        }
    }

    private string Paint(Verdict verdict, string text)
    {
        if (!inColour || verdict == Verdict.Computed)
        {
            return text;
        }

        var colour = verdict switch
        {
            Verdict.Ok => "32", // green
            Verdict.Ng => "1;31", // bold red
            _ => "33", // yellow
        };
        return $"\e[{colour}m{text}\e[0m";
    }
}
