using Yosetsu.Localization;

namespace Yosetsu.Input.Records;

/// <summary>
/// Looks at the last lines of a header for a row of data that a bad time has made look like a heading.
/// </summary>
internal sealed class RowsAboveData
{
    /// <summary>Words of the labels under which a header gives a number for each channel.</summary>
    private static readonly string[] LabelWords =
    [
        .. "max maximum min minimum mean average ave avg sum total std stdev offset zero cal calibration".Split(' '),
        .. "factor coefficient gain range scale rate frequency interval ch channel no id".Split(' '),
    ];

    private static readonly string[] PartsOfLabels =
    [
        .. "最大 最小 平均 合計 偏差 係数 校正 初期 ゼロ オフセット レンジ 番号 周波数 間隔 位置 チャンネル".Split(' '),
    ];

    private readonly RecordLayout layout;
    private readonly Cells cells;
    private readonly TextTiming? timing;
    private readonly List<RecordColumn> channels;

    public RowsAboveData(RecordLayout layout)
    {
        this.layout = layout;
        cells = layout.Cells;
        timing = layout.Columns.Channels.Select(channel => channel.Timing).FirstOrDefault() as TextTiming;
        channels = [.. layout.Columns.Channels.Where(channel => channel.Index != KeyColumn)];
    }

    /// <summary>The time, or else the first column, since a line is judged by how it starts.</summary>
    private int KeyColumn => timing?.Column ?? 0;

    /// <summary>Refuses a row that is surely data, and returns those that may be.</summary>
    public EndRows Examine(List<string> lines, Place file)
    {
        var doubtful = default(EndRows);
        for (var line = layout.FirstLine - 1; line >= 1; line--)
        {
            var row = cells.Split(lines[line - 1]);
            var key = row.ElementAtOrDefault(KeyColumn) ?? "";
            var isComment = Cells.IsComment(lines[line - 1]) && !IsTooWideForExcel(key);
            if (isComment || row.TrueForAll(cell => cell.Length == 0))
            {
                continue;
            }

            var values = channels.ConvertAll(channel => row.ElementAtOrDefault(channel.Index) ?? "");
            if (timing is not null && IsBroken(key) && values.TrueForAll(IsNumber))
            {
                var place = file with { Line = line, Column = KeyColumn + 1 };
                throw new InputException(place, EndMessages.BadFirstTime(key, layout.FirstLine));
            }

            if (!MayBeData(key, values, line))
            {
                break;
            }

            doubtful = new EndRows(doubtful.Count + 1, line);
        }

        return doubtful;
    }

    private static bool IsTooWideForExcel(string cell) => cell.StartsWith("###", StringComparison.Ordinal);

    private static bool IsLabel(string cell)
    {
        var key = Typing.Key(cell);
        var namesTime = HeadingUnits.IsTimeName(cell) || HeadingUnits.MayBeTimeName(cell);
        var hasLabelWord = key.Split('_', '.', ':', '(', '[').Any(LabelWords.Contains);
        return namesTime || hasLabelWord || PartsOfLabels.Any(part => key.Contains(part, StringComparison.Ordinal));
    }

    private bool IsNumber(string cell) => cells.Number(cell) is not null;

    private bool IsWord(string cell) => cells.KindOf(cell) == CellKind.Word;

    /// <summary>An error, a mark for a missing value, or figures with a slip in them. T0 is a name.</summary>
    private bool IsBroken(string cell)
    {
        if (cell.StartsWith('#') || cells.KindOf(cell) == CellKind.Gap)
        {
            return cell.Trim('-').Length > 0;
        }

        var digits = cell.Count(char.IsDigit);
        var isName = cell.Length > 0 && char.IsLetter(cell[0]) && cell.All(char.IsLetterOrDigit);
        return IsWord(cell) && !isName && digits > 0 && digits >= cell.Count(char.IsLetter);
    }

    private bool MayBeData(string key, List<string> values, int line)
    {
        if (timing is null)
        {
            // Alone on the first line, 1-2 is a gauge's name.
            return IsBroken(key) && values.TrueForAll(IsNumber) && (values.Count > 0 || line > 1);
        }

        if (timing.HasUnitsInCells && cells.Seconds(key) is not null)
        {
            return true;
        }

        if (key.Length == 0)
        {
            return values.Exists(IsNumber) && !values.Exists(IsWord) && !AreChannelNumbers(values);
        }

        // A logger's reader knows its own header, and without headings a line such as "Span,100" is a setting.
        var isUnderHeadings = layout.Maker is null && IsWord(channels[0].Name);
        return isUnderHeadings && values.TrueForAll(IsNumber) && !IsLabel(key);
    }

    private bool AreChannelNumbers(List<string> values) =>
        values.Index().All(value => cells.Number(value.Item) == value.Index + 1);
}
