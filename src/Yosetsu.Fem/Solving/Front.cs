using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Yosetsu.Fem;

/// <summary>
/// The dense equations of a region: first of its own unknowns, then of those on its border. Elimination leaves the
/// former's rows of the Cholesky factor U, and in the latter's what the region adds to the one around it.
/// </summary>
internal sealed class Front
{
    /// <summary>So many pivots' rows stay in the cache while they are taken from all others.</summary>
    private const int Panel = 32;

    /// <summary>The unknowns, by their rising ranks.</summary>
    private readonly int[] ranks;
    private readonly int own;

    // The upper triangle, row by row, each from its diagonal on: the own rows, and then the border's. The latter are
    // borrowed until the region around has taken them.
    private readonly double[] factor;
    private double[] remainder;

    public Front(int[] ranks, int own)
    {
        this.ranks = ranks;
        this.own = own;
        var onBorder = Triangle(ranks.Length - own);
        factor = new double[Triangle(ranks.Length) - onBorder];
        remainder = ArrayPool<double>.Shared.Rent(onBorder);
        Array.Clear(remainder, 0, onBorder);
    }

    public ReadOnlySpan<int> Border => ranks.AsSpan(own);

    /// <summary>Adds a piece's matrix, whose rows have these ranks. A negative one is left out.</summary>
    public void Add(ReadOnlySpan<double> matrix, int[] ranksOfRows)
    {
        var places = PlacesOf(ranksOfRows);
        for (var i = 0; i < places.Length; i++)
        {
            if (places[i] < 0)
            {
                continue;
            }

            var row = Row(places[i]);
            for (var j = 0; j < places.Length; j++)
            {
                if (places[j] >= places[i])
                {
                    row[places[j] - places[i]] += matrix[(i * places.Length) + j];
                }
            }
        }
    }

    /// <summary>Adds what is left on the border of a half, which then keeps only its factor.</summary>
    public void Take(Front half)
    {
        var places = PlacesOf(half.Border);
        for (var i = 0; i < places.Length; i++)
        {
            var diagonal = places[i];
            var row = Row(diagonal);
            var added = half.Row(half.own + i);
            for (var j = 0; j < added.Length; j++)
            {
                row[places[i + j] - diagonal] += added[j];
            }
        }

        ArrayPool<double>.Shared.Return(half.remainder);
        half.remainder = [];
    }

    public void Eliminate(CancellationToken cancellation)
    {
        for (var first = 0; first < own; first += Panel)
        {
            cancellation.ThrowIfCancellationRequested();
            var end = Math.Min(first + Panel, own);
            for (var i = first; i < ranks.Length; i++)
            {
                SubtractPivots(i, first, Math.Min(i, end));
                if (i < end)
                {
                    MakePivot(Row(i));
                }
            }
        }
    }

    /// <summary>This front's share of solving Uᵀy = b in place. The values are by rank.</summary>
    public void SubstituteForwards(double[] values)
    {
        for (var i = 0; i < own; i++)
        {
            var row = Row(i);
            var found = values[ranks[i]] / row[0];
            values[ranks[i]] = found;
            for (var j = 1; j < row.Length; j++)
            {
                values[ranks[i + j]] -= row[j] * found;
            }
        }
    }

    /// <summary>Its share of solving Ux = y.</summary>
    public void SubstituteBackwards(double[] values)
    {
        for (var i = own - 1; i >= 0; i--)
        {
            var row = Row(i);
            var rest = values[ranks[i]];
            for (var j = 1; j < row.Length; j++)
            {
                rest -= row[j] * values[ranks[i + j]];
            }

            values[ranks[i]] = rest / row[0];
        }
    }

    private static void MakePivot(Span<double> row)
    {
        if (row[0] is not > 0)
        {
            throw new InvalidOperationException("The stiffness is not positive definite.");
        }

        var scale = 1 / Math.Sqrt(row[0]);
        for (var j = 0; j < row.Length; j++)
        {
            row[j] *= scale;
        }
    }

    private static int Triangle(int side) => side * (side + 1) / 2;

    private Span<double> Row(int i) => i < own ? FactorRow(i) : RowIn(remainder, ranks.Length - own, i - own);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> FactorRow(int i) => RowIn(factor, ranks.Length, i);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<double> RowIn(double[] triangle, int side, int i) =>
        new(triangle, (i * side) - (i * (i - 1) >> 1), side - i);

    private int[] PlacesOf(ReadOnlySpan<int> wanted)
    {
        var places = new int[wanted.Length];
        for (var i = 0; i < places.Length; i++)
        {
            // A node's unknowns mostly follow each other.
            var next = i == 0 ? 0 : places[i - 1] + 1;
            var follows = (uint)next < ranks.Length && ranks[next] == wanted[i];
            places[i] = follows ? next : ranks.AsSpan().BinarySearch(wanted[i]);
        }

        return places;
    }

    /// <summary>
    /// Takes U[p, i]·U[p, j] from row i for these pivots p. Most of the work is here. No product is fused with its sum,
    /// and no sum runs across lanes, so that every processor rounds alike.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubtractPivots(int i, int first, int end)
    {
        var row = Row(i);
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(row);
        var inVectors = vectors.Length * Vector<double>.Count;
        for (var p = first; p < end; p += 4)
        {
            // Four pivots at once. Beyond the last, it stands in again with no weight.
            var a = From(p, i, end, out var timesA);
            var b = From(p + 1, i, end, out var timesB);
            var c = From(p + 2, i, end, out var timesC);
            var d = From(p + 3, i, end, out var timesD);
            var ofA = MemoryMarshal.Cast<double, Vector<double>>(a);
            var ofB = MemoryMarshal.Cast<double, Vector<double>>(b);
            var ofC = MemoryMarshal.Cast<double, Vector<double>>(c);
            var ofD = MemoryMarshal.Cast<double, Vector<double>>(d);
            for (var j = 0; j < vectors.Length; j++)
            {
                vectors[j] -= (timesA * ofA[j]) + (timesB * ofB[j]) + ((timesC * ofC[j]) + (timesD * ofD[j]));
            }

            for (var j = inVectors; j < row.Length; j++)
            {
                row[j] -= (timesA * a[j]) + (timesB * b[j]) + ((timesC * c[j]) + (timesD * d[j]));
            }
        }
    }

    /// <summary>A pivot's row from a column on, with its value there as its weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<double> From(int pivot, int column, int end, out double weight)
    {
        var taken = Math.Min(pivot, end - 1);
        var rest = FactorRow(taken)[(column - taken)..];
        weight = pivot < end ? rest[0] : 0;
        return rest;
    }
}
