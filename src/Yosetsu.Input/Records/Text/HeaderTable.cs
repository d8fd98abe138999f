using Yosetsu.Localization;

namespace Yosetsu.Input.Records;

/// <summary>A line of a header, from 0, and its cells.</summary>
internal sealed record HeaderRow(int Line, List<string> Cells)
{
    public int Filled => Cells.FindLastIndex(cell => cell.Length > 0) + 1;
}

/// <summary>Sorts the lines of an unknown header into those whose cells stand over the columns, and the rest.</summary>
internal sealed class HeaderTable
{
    private readonly Cells cells;
    private readonly int width;

    public HeaderTable(IEnumerable<string> lines, int width, Cells cells)
    {
        this.cells = cells;
        this.width = width;
        var rows = lines.Select((line, index) => new HeaderRow(index, Split(line))).ToList();
        rows.RemoveAll(row => row.Filled == 0);

        // From the data upwards, since a line is judged by those below it.
        var labelsBelow = new HashSet<string>();
        var isUnderWiderNames = false;
        foreach (var row in Enumerable.Reverse(rows))
        {
            // "CH1,flange,5V" above "time,CH1,CH2" describes one channel, however many cells it has.
            var describesChannel = labelsBelow.Contains(Typing.Key(row.Cells[0]));
            var list = SpansColumns(row) && !describesChannel && !isUnderWiderNames ? Aligned : Loose;
            list.Insert(0, row);
            isUnderWiderNames |= IsWiderNames(row, lines.ElementAt(row.Line));
            if (row.Filled >= width)
            {
                labelsBelow.UnionWith(row.Cells.Skip(1).Where(IsWord).Select(Typing.Key));
            }
        }
    }

    /// <summary>The lines that have a cell for each column.</summary>
    public List<HeaderRow> Aligned { get; } = [];

    public List<HeaderRow> Loose { get; } = [];

    public bool IsWord(string cell) => cells.KindOf(cell) == CellKind.Word;

    /// <summary>The aligned lines in runs that no other line parts, the nearest to the data first.</summary>
    public IEnumerable<List<HeaderRow>> Runs()
    {
        var runs = Aligned.GroupBy(row => Loose.Count(other => other.Line > row.Line));
        return runs.OrderBy(run => run.Key).Select(run => run.ToList());
    }

    /// <summary>"Strain (ue)" is one heading, although spaces part the columns.</summary>
    private static List<string> WithUnitsJoined(List<string> words)
    {
        var headings = new List<string>();
        foreach (var word in words)
        {
            if (OpensBracket(word) && headings.Count > 0 && !OpensBracket(headings[^1]))
            {
                headings[^1] += " " + word;
            }
            else
            {
                headings.Add(word);
            }
        }

        return headings;
    }

    private static bool OpensBracket(string word) => word is ['(' or '[', ..];

    private List<string> Split(string line)
    {
        var row = cells.Split(line.Trim() == "%" ? line : line.TrimStart('#', '%', '/'));
        if (cells.Delimiter != ' ')
        {
            return row;
        }

        row = WithUnitsJoined(row);
        if (width == 1 && row.Count > 1)
        {
            return [string.Join(' ', row)];
        }

        // A time stamp may take two columns under one heading.
        if (width > 2 && row.Count == width - 1)
        {
            row.Insert(0, "");
        }

        return row;
    }

    /// <summary>
    /// A remark may stand beside the headings, if an empty cell parts it from them or it heads remarks.
    /// </summary>
    private bool SpansColumns(HeaderRow row)
    {
        var endsWithColumns = row.Filled <= width || row.Cells[width].Length == 0 || EndsWithRemarks(row);
        return row.Cells.Count >= width && endsWithColumns && row.Cells.Take(width).Any(cell => cell.Length > 0);
    }

    /// <summary>A column of remarks is mostly empty, so the data seem to be narrower than their headings.</summary>
    private bool EndsWithRemarks(HeaderRow row) => row.Filled > width && HeadingUnits.IsRemarkName(row.Cells[width]);

    /// <summary>
    /// More names than columns. They may be the real ones, shifted either way, so no line above them can be trusted.
    /// </summary>
    private bool IsWiderNames(HeaderRow row, string line)
    {
        var mayBeProse = cells.Delimiter == ' ' || Cells.IsComment(line);
        var isWider = row.Filled > width && !EndsWithRemarks(row);
        return !mayBeProse && isWider && row.Cells.Take(row.Filled).Skip(1).All(IsWord);
    }
}
