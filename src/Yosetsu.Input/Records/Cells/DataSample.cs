using Yosetsu.Localization;

namespace Yosetsu.Input.Records;

/// <summary>A record's first rows of data, which show what its columns hold and which of them is the time.</summary>
internal sealed class DataSample(List<List<string>> rows, Cells cells)
{
    /// <summary>The format of stamps is the commonest in so many rows, since the first may have a slip.</summary>
    private const int RowsForAFormat = 5;

    /// <summary>The number of cells in most rows.</summary>
    public int Width => rows.CountBy(row => row.Count).MaxBy(width => width.Value).Key;

    /// <summary>What a column holds. A gap stands for one that is empty throughout.</summary>
    public CellKind KindOf(int column)
    {
        var kinds = TextsOf(column).Where(text => text.Length > 0).Select(cells.KindOf);
        var first = CellKind.Gap;
        foreach (var kind in kinds)
        {
            if (kind is CellKind.Number or CellKind.Gap or CellKind.OverRange)
            {
                return CellKind.Number;
            }

            first = first == CellKind.Gap ? kind : first;
        }

        return first;
    }

    public List<double> NumbersOf(int column) => [.. TextsOf(column).Select(cells.Number).OfType<double>()];

    /// <summary>Whether a column never falls, but for a rare step back.</summary>
    public bool Rises(int column) => MostlyRise(StepsOf(column));

    /// <summary>Whether most of a column's cells are times with their units, which rise.</summary>
    public bool RisesInSeconds(int column)
    {
        var seconds = TextsOf(column).Select(cells.Seconds).OfType<double>().ToList();
        return 2 * seconds.Count > rows.Count && MostlyRise(StepsBetween(seconds));
    }

    /// <summary>Whether nine in ten of a column's steps are the same rise, but for jitter and rounding.</summary>
    public bool RisesEvenly(int column)
    {
        var steps = StepsOf(column);
        if (steps.Count < 2)
        {
            return false;
        }

        steps.Sort();
        var usual = steps[steps.Count / 2];
        var uneven = steps.Count(step => step < usual / 2.5 || step > 2.5 * usual);
        return usual > 0 && uneven <= (steps.Count + 2) / 10;
    }

    /// <summary>The first time stamps in a row, with their fraction if the next column's name says it is one.</summary>
    public TextTiming? Stamps(IReadOnlyList<string> names)
    {
        var timings = rows.Take(RowsForAFormat).Select(row => StampsOf(row, names)).OfType<TextTiming>();
        var alike = timings.GroupBy(timing => timing).MaxBy(group => group.Count());
        return 2 * alike?.Count() >= Math.Min(rows.Count, RowsForAFormat) ? alike!.Key : StampsOf(rows[0], names);
    }

    private static bool MostlyRise(List<double> steps)
    {
        var rises = steps.Count(step => step > 0);
        var falls = steps.Count(step => step < 0);
        return rises > 0 && 3 * falls <= rises;
    }

    private static List<double> StepsBetween(List<double> values) =>
        [.. values.Zip(values.Skip(1), (before, after) => after - before)];

    private TextTiming? StampsOf(List<string> first, IReadOnlyList<string> names)
    {
        var column = first.FindIndex(text => cells.KindOf(text) == CellKind.Time);
        if (column < 0 || StampFormat.Of(first[column]) is not { } format)
        {
            return null;
        }

        var timing = TextTiming.OfStamps(column, width: 1, format);
        var next = first.ElementAtOrDefault(column + 1) ?? "";
        var timeFollows = format.TimeNumbers == 0 && cells.KindOf(next) == CellKind.Time;
        if (timeFollows && StampFormat.Of($"{first[column]} {next}") is { } joined)
        {
            timing = TextTiming.OfStamps(column, width: 2, joined);
        }

        if (timing.Stamp is { TimeNumbers: 0, Order: DateOrder.Unsure })
        {
            return null;
        }

        var after = column + timing.Width;
        return timing with { FractionUnit = FractionUnit(after, names.ElementAtOrDefault(after) ?? "") };
    }

    private double? FractionUnit(int column, string name)
    {
        var isNamedSo = Typing.Key(name) is "ms" or "msec" or "us" or "μs" or "ミリ秒";
        var isTimeInParts = isNamedSo || HeadingUnits.IsTimeName(name);
        if (!isTimeInParts || HeadingUnits.SecondsIn(name) is not (< 1 and var unit))
        {
            return null;
        }

        // An elapsed time in the same unit would rise past a second, or would not start with the stamp's second.
        var values = NumbersOf(column);
        var seconds = TextsOf(column - 1).Distinct().Count();
        var startsAgain = seconds == 1 || values.Zip(values.Skip(1)).Any(pair => pair.Second <= pair.First);
        return startsAgain && values.TrueForAll(value => value * unit < 1) ? unit : null;
    }

    private IEnumerable<string> TextsOf(int column) => rows.Select(row => column < row.Count ? row[column] : "");

    private List<double> StepsOf(int column) => StepsBetween(NumbersOf(column));
}
