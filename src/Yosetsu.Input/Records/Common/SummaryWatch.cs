using System.Runtime.InteropServices;

namespace Yosetsu.Input.Records;

/// <summary>Some rows at one end of a file's data, and the line of the first.</summary>
internal readonly record struct EndRows(int Count, long Line);

/// <summary>The few rows that a blank line parts from the rest of the data. A count of 0 stands for none.</summary>
internal readonly record struct PartedRows(EndRows Head, EndRows Foot);

/// <summary>
/// Keeps a column's first and last values, and the totals of those between, to tell whether someone has put its
/// maximum, minimum, mean or sum at one end.
/// </summary>
internal sealed class SummaryWatch
{
    /// <summary>The most rows at one end that may be a summary.</summary>
    public const int MostRows = 12;

    /// <summary>Among fewer rows than this, a sample may well equal the sum of those before it.</summary>
    private const int RowsForASum = 20;
    private const int MostDecimals = 9;

    private readonly List<double> first = [];
    private readonly List<double> last = [];
    private Totals between = Totals.None;

    /// <summary>Returns the totals of these values.</summary>
    public Totals Add(ReadOnlySpan<double> values)
    {
        var opening = values[..Math.Min(MostRows - first.Count, values.Length)];
        var rest = values[opening.Length..];
        var closing = rest[Math.Max(rest.Length - MostRows, 0)..];
        var inner = Totals.Of(rest[..^closing.Length]);
        first.AddRange(opening);
        last.AddRange(closing);

        var surplus = Math.Max(last.Count - MostRows, 0);
        between = between.With(inner).With(Totals.Of(CollectionsMarshal.AsSpan(last)[..surplus]));
        last.RemoveRange(0, surplus);
        return inner.With(Totals.Of(opening)).With(Totals.Of(closing));
    }

    public IEnumerable<Note> Notes(PartedRows parted, RecordColumn column, string title)
    {
        double[] ends = [.. first, .. last];
        var (head, foot) = parted;
        var body = between.With(Totals.Of(ends.AsSpan(head.Count..^foot.Count)));
        if (Summarises(ends.AsSpan(0, head.Count), body))
        {
            yield return EndMessages.Summary(title, column, head);
        }

        if (Summarises(ends.AsSpan(^foot.Count..), body))
        {
            yield return EndMessages.Summary(title, column, foot);
        }
        else if (RowsFromSum(ends) is { } rows)
        {
            yield return EndMessages.Sum(title, column, rows);
        }
    }

    /// <summary>Half of the rows are enough, since the others may be a deviation or the like.</summary>
    private static bool Summarises(ReadOnlySpan<double> rows, Totals body)
    {
        double[] figures = [body.High, body.Low, body.Sum, body.Sum / body.Count, body.High - body.Low, body.Count];
        var matches = 0;
        foreach (var value in rows)
        {
            if (Array.Exists(figures, figure => Shows(value, figure)))
            {
                matches++;
            }
        }

        return matches > 0 && 2 * matches >= rows.Length;
    }

    /// <summary>A spreadsheet saves a figure with the decimals that its cell shows.</summary>
    private static bool Shows(double value, double figure)
    {
        var decimals = 0;
        while (decimals < MostDecimals && Math.Round(value, decimals) != value)
        {
            decimals++;
        }

        var rounding = 0.5 * Math.Pow(10, -decimals);
        return Math.Abs(value - figure) <= rounding + (1e-9 * Math.Abs(figure));
    }

    /// <summary>
    /// With no blank line, only a sum far outside the samples tells: a sound record may well end on its peak.
    /// </summary>
    private int? RowsFromSum(double[] ends)
    {
        for (var rows = 1; rows <= last.Count; rows++)
        {
            var body = between.With(Totals.Of(ends.AsSpan(..^rows)));
            var peak = Math.Max(Math.Abs(body.Low), Math.Abs(body.High));
            for (var row = ends.Length - rows; row < ends.Length; row++)
            {
                var isFarOutside = Math.Abs(ends[row]) > 2 * peak && Math.Abs(body.Sum) > 2 * peak;
                if (body.Count >= RowsForASum && isFarOutside && Shows(ends[row], body.Sum))
                {
                    return rows;
                }
            }
        }

        return null;
    }
}
