using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Yosetsu.Fatigue;

namespace Yosetsu.Input.Records;

/// <summary>Sums a block's columns into a series, in one buffer for all blocks and series.</summary>
internal sealed class SeriesAdder
{
    private double[] buffer = [];
    private double[] oneGauge = [];

    /// <summary>
    /// A stretch ends before each row of the breaks. The seconds are those of each row, if it is listed.
    /// </summary>
    public void Add(SeriesPlan plan, SampleBlock block, List<int> breaks, ReadOnlySpan<double> seconds)
    {
        var series = plan.Series;
        var hasGaps = false;
        foreach (var term in plan.Terms)
        {
            hasGaps |= Review(term, block, plan);
        }

        var total = Sum(plan.Terms, block, mayChange: hasGaps);
        if (plan.Terms.Count > 1)
        {
            FollowGauges(plan, block, total);
        }

        var start = 0;
        for (var i = 0; i <= breaks.Count; i++)
        {
            var end = i < breaks.Count ? breaks[i] : total.Length;
            if (series.Locator is { } locator)
            {
                Locate(locator, total[start..end], series.Rows + start + 1, seconds[start..end]);
            }

            series.Tally.Add(hasGaps ? CloseGaps(total[start..end]) : total[start..end]);
            if (i < breaks.Count)
            {
                series.EndStretch();
            }

            start = end;
        }

        series.Rows += block.Rows;
    }

    /// <summary>Looks at a column as it was recorded, and returns whether it has values that must be skipped.</summary>
    private static bool Review(SeriesTerm term, SampleBlock block, SeriesPlan plan)
    {
        var values = block.Values(term.Slot);
        var totals = term.Watch.Add(values);
        var hasGaps = totals.Count < values.Length;
        if (hasGaps)
        {
            CountOverRanges(values, block, plan);
        }

        term.OverflowCode ??= AsOverflowCode(totals.High) ?? AsOverflowCode(totals.Low);
        return hasGaps;
    }

    private static double? AsOverflowCode(double peak) =>
        Math.Abs(peak) is 6999 or 7999 or 9999 or 99999 or 32767 or 32768 ? Math.Abs(peak) : null;

    private static void CountOverRanges(Span<double> values, SampleBlock block, SeriesPlan plan)
    {
        for (var row = 0; row < values.Length; row++)
        {
            if (values[row] == SampleBlock.OverRange && plan.Series.OverRanges++ == 0)
            {
                plan.Series.FirstOverRange = TimeMessages.InFile(plan.Title, block.Locate(row));
            }
        }
    }

    private static void Locate(CycleLocator locator, Span<double> values, long firstRow, ReadOnlySpan<double> seconds)
    {
        for (var i = 0; i < values.Length; i++)
        {
            if (double.IsFinite(values[i]))
            {
                locator.Add(new(values[i], firstRow + i, seconds[i]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddScaled(Span<double> total, ReadOnlySpan<double> values, double factor)
    {
        var totalVectors = MemoryMarshal.Cast<double, Vector<double>>(total);
        var valueVectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        for (var i = 0; i < totalVectors.Length; i++)
        {
            totalVectors[i] += valueVectors[i] * factor;
        }

        for (var i = totalVectors.Length * Vector<double>.Count; i < total.Length; i++)
        {
            total[i] += values[i] * factor;
        }
    }

    /// <summary>Moves the finite values to the front, and returns them.</summary>
    private static Span<double> CloseGaps(Span<double> values)
    {
        var count = 0;
        foreach (var value in values)
        {
            values[count] = value;
            count += double.IsFinite(value) ? 1 : 0;
        }

        return values[..count];
    }

    /// <summary>A sum hides a dead gauge, so each one's own stress is outlined too, in the rows that count.</summary>
    private void FollowGauges(SeriesPlan plan, SampleBlock block, ReadOnlySpan<double> total)
    {
        if (oneGauge.Length < total.Length)
        {
            oneGauge = new double[2 * total.Length];
        }

        var gauges = plan.Series.Tally.Gauges;
        foreach (var (i, term) in plan.Terms.Index())
        {
            if (gauges.Count == i)
            {
                gauges.Add(new());
            }

            var values = block.Values(term.Slot);
            var toStress = term.Factor / plan.Series.Terms[i].Weight;
            var count = 0;
            for (var row = 0; row < total.Length; row++)
            {
                oneGauge[count] = values[row] * toStress;
                count += double.IsFinite(total[row]) ? 1 : 0;
            }

            gauges[i].Add(oneGauge.AsSpan(0, count));
        }
    }

    private Span<double> Sum(List<SeriesTerm> terms, SampleBlock block, bool mayChange)
    {
        if (terms is [{ Factor: 1 } only] && !mayChange)
        {
            return block.Values(only.Slot);
        }

        if (buffer.Length < block.Rows)
        {
            buffer = new double[2 * block.Rows];
        }

        var total = buffer.AsSpan(0, block.Rows);
        total.Clear();
        foreach (var term in terms)
        {
            AddScaled(total, block.Values(term.Slot), term.Factor);
        }

        return total;
    }
}
