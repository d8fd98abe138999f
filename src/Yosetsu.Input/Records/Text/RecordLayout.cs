using Yosetsu.Fatigue;

namespace Yosetsu.Input.Records;

/// <summary>What a record's first lines show: its cells, where its data start, and its columns.</summary>
/// <param name="Cells">How cells are written.</param>
/// <param name="FirstLine">The first line of data, from 1.</param>
/// <param name="Kinds">What each column holds. A gap stands for a column that is empty at the start.</param>
/// <param name="Columns">The headings.</param>
/// <param name="Header">The lines above the data, which may recur.</param>
internal sealed record RecordLayout(
    Cells Cells,
    int FirstLine,
    IReadOnlyList<CellKind> Kinds,
    RecordColumns Columns,
    RecurringHeader Header
)
{
    private const int SampledRows = 200;
    private const int MostLines = 6000;

    /// <summary>The logger whose layout it is; null if it was guessed.</summary>
    public string? Maker { get; private init; }

    /// <summary>The cells that a row may fill, with a logger's remarks.</summary>
    public int MostColumns { get; private init; } = Kinds.Count;

    /// <inheritdoc cref="LoggerLayout.Aside"/>
    public (string Begin, string End)? Aside { get; private init; }

    /// <summary>
    /// Whether (15) among the data is −15. Not if the header has such a cell, which may be a reading or a heading.
    /// </summary>
    public bool ReadsBrackets { get; private init; } = true;

    /// <summary>The last lines of the header, if they may be data.</summary>
    public EndRows Doubtful { get; private init; }

    public static RecordLayout Detect(IEnumerable<string> head, MeasuredRecord options, Place file)
    {
        var lines = Sample(head, skipped: (options.FirstLine ?? 1) - 1);
        var layout = Recognise(lines, options, file);
        if (options.FirstLine is not null)
        {
            return layout;
        }

        return layout with
        {
            Doubtful = new RowsAboveData(layout).Examine(lines, file),
        };
    }

    private static RecordLayout Recognise(List<string> lines, MeasuredRecord options, Place file)
    {
        // Every logger writes more than a line of names.
        var hasHeader = lines.Count > 2 && !(StartsWithDigit(lines[1]) && StartsWithDigit(lines[2]));
        if (hasHeader && Loggers.Recognise(new HeadRows(lines, options.Decimal, file)) is { } logger)
        {
            return OfLogger(logger, lines, skipped: (options.FirstLine ?? 1) - 1, file);
        }

        return Guess(lines, options, file);
    }

    private static RecordLayout OfLogger(LoggerLayout logger, List<string> lines, int skipped, Place file)
    {
        var (first, cells, sample) = logger.Data;
        var firstLine = Math.Min(Math.Max(first, skipped), lines.Count) + 1;
        var kinds = Enumerable.Range(0, sample.Width).Select(sample.KindOf).ToList();
        var named = logger.Columns.ToDictionary(column => column.Index);
        var columns = new List<RecordColumn>();
        for (var i = 0; i < kinds.Count; i++)
        {
            if (kinds[i] == CellKind.Number)
            {
                columns.Add(
                    named.GetValueOrDefault(i) ?? new RecordColumn(i, "") { Timing = logger.Columns[0].Timing }
                );
            }
        }

        // What follows the last channel is a remark or a status, which a row may leave out.
        var used = columns.Where(column => column.IsChannel).Select(column => column.Index + 1).DefaultIfEmpty(1).Max();
        for (var i = used; i < kinds.Count; i++)
        {
            kinds[i] = kinds[i] == CellKind.Word ? CellKind.Gap : kinds[i];
        }

        var header = new RecurringHeader(lines.Take(first), logger.BindingLines, cells);
        return new RecordLayout(
            cells,
            firstLine,
            kinds,
            new RecordColumns(columns, file with { Line = firstLine }),
            header
        )
        {
            Maker = logger.Maker,
            MostColumns = Math.Max(kinds.Count, logger.Columns.Count),
            Aside = logger.Aside,
        };
    }

    private static RecordLayout Guess(List<string> lines, MeasuredRecord options, Place file)
    {
        var skipped = (options.FirstLine ?? 1) - 1;
        var content = lines.Index().Skip(skipped).Where(line => HasContent(line.Item)).ToList();
        var cells = Dialect.Detect(content.ConvertAll(line => line.Item), options.Decimal, file);
        var rows = content.ConvertAll(line => new SampleRow(line.Index, cells.Split(line.Item), cells));

        var data = UsualRows(rows) ?? throw new InputException(file, RecordMessages.NoNumbers);
        var first = options.FirstLine is null ? FirstOfData(rows, data[0]) : rows[0];
        var firstLine = first.Index + 1;
        var kinds = KindsOf(data);
        var above = lines[..first.Index];
        var headings = new RecordHeadings(
            above,
            kinds,
            new DataSample(data.ConvertAll(row => row.Texts), cells),
            cells
        );
        var header = new RecurringHeader(above, headings.BindingLines, cells);
        var remarks = rows.Where(row => row.Index >= first.Index).SelectMany(row => row.Words);
        var columns = headings.Columns(file with { Line = firstLine }, remarks);
        return new RecordLayout(cells, firstLine, kinds, columns, header)
        {
            ReadsBrackets = !above.SelectMany(cells.Split).Any(cell => cells.WithMinus(cell) != cell),
        };
    }

    /// <summary>Reads on past a long header block, until enough lines start with a digit.</summary>
    private static List<string> Sample(IEnumerable<string> head, int skipped)
    {
        var lines = new List<string>();
        var numeric = 0;
        foreach (var line in head.Take(MostLines))
        {
            if (StartsWithDigit(line) && lines.Count >= skipped)
            {
                numeric++;
            }

            if (numeric > SampledRows)
            {
                break;
            }

            lines.Add(line);
        }

        return lines;
    }

    private static bool StartsWithDigit(string line) =>
        line.TrimStart(' ', '\t', '"', '\'', '-', '+') is [>= '0' and <= '9', ..];

    /// <summary>A row of minus signs may underline the headings, but a row of plus signs is a reading.</summary>
    private static bool HasContent(string line) =>
        !Cells.IsComment(line)
        && (line.Any(char.IsLetterOrDigit) || line.TrimStart().StartsWith("+++", StringComparison.Ordinal));

    /// <summary>
    /// Data rows are the commonest pattern with a number in it; header lines mostly start with a word.
    /// </summary>
    private static List<SampleRow>? UsualRows(List<SampleRow> rows)
    {
        var patterns = rows.Where(row => row.Kinds.Contains(CellKind.Number)).GroupBy(row => row.Pattern);
        var likeliestLast = patterns
            .OrderBy(alike => !alike.First().StartsWithWord && alike.Count() > 1)
            .ThenBy(alike => alike.Count())
            .ThenBy(alike => alike.Last().Index);
        return likeliestLast.LastOrDefault()?.ToList();
    }

    /// <summary>
    /// A line just above that starts like data is data, so that a fault in it is refused and not taken for a heading.
    /// </summary>
    private static SampleRow FirstOfData(List<SampleRow> rows, SampleRow model)
    {
        var start = rows.IndexOf(model);
        while (start > 0 && rows[start - 1].StartsLike(model))
        {
            start--;
        }

        return rows[start];
    }

    /// <summary>
    /// The first row's kinds. A gap or a mark there stands for a number, unless its column is empty throughout.
    /// </summary>
    private static List<CellKind> KindsOf(List<SampleRow> data)
    {
        var kinds = data[0].Kinds.ToList();
        for (var i = 0; i < kinds.Count; i++)
        {
            if (kinds[i] is CellKind.Gap or CellKind.OverRange && data.Exists(row => row.Texts[i].Length > 0))
            {
                kinds[i] = CellKind.Number;
            }
        }

        return kinds;
    }
}
