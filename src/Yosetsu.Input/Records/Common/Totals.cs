using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Yosetsu.Input.Records;

/// <summary>The bounds, the sum and the number of the finite values among some.</summary>
internal readonly record struct Totals(double Low, double High, double Sum, long Count)
{
    public static Totals None => new(double.MaxValue, double.MinValue, Sum: 0, Count: 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Totals Of(ReadOnlySpan<double> values)
    {
        var lows = new Vector<double>(double.MaxValue);
        var highs = new Vector<double>(double.MinValue);
        var sums = Vector<double>.Zero;
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        foreach (var vector in vectors)
        {
            lows = Vector.MinNative(lows, vector);
            highs = Vector.MaxNative(highs, vector);
            sums += vector;
        }

        var sum = Vector.Sum(sums);
        if (!double.IsFinite(sum))
        {
            return OneByOne(values);
        }

        var low = double.MaxValue;
        var high = double.MinValue;
        for (var lane = 0; lane < Vector<double>.Count; lane++)
        {
            low = Math.Min(low, lows[lane]);
            high = Math.Max(high, highs[lane]);
        }

        var count = vectors.Length * Vector<double>.Count;
        return new Totals(low, high, sum, count).With(OneByOne(values[count..]));
    }

    public Totals With(Totals other) =>
        new(Math.Min(Low, other.Low), Math.Max(High, other.High), Sum + other.Sum, Count + other.Count);

    private static Totals OneByOne(ReadOnlySpan<double> values)
    {
        var totals = None;
        foreach (var value in values)
        {
            if (double.IsFinite(value))
            {
                totals = totals.With(new Totals(value, value, value, Count: 1));
            }
        }

        return totals;
    }
}
