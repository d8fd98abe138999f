using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Yosetsu.Input.Records;

/// <summary>
/// Reads a stretch of lines that all have the same number of cells. It finds all their ends first, and then takes a
/// column at a time, so that hardly a branch depends on what the bytes are.
/// </summary>
internal sealed class RegularLines(byte[] bytes, int columns, byte delimiter, byte mark)
{
    /// <summary>The longest stretch, in bytes.</summary>
    public const int Longest = 16_384;

    /// <summary>The bytes that <see cref="Find"/> looks at.</summary>
    public const int Stride = 64;

    private const byte LineFeed = (byte)'\n';

    /// <summary>The place before the first cell, and then of the delimiter or LF after each cell.</summary>
    private readonly int[] stops = new int[Longest + (2 * Stride)];

    // Of each cell of a column.
    private readonly ulong[] lanes = new ulong[Longest / columns];
    private readonly ulong[] signs = new ulong[Longest / columns];

    public int Rows { get; private set; }

    /// <summary>A bit for each of the next 64 bytes, set where it is one of the two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Find(byte[] bytes, int at, byte one, byte other)
    {
        var low = Vector256.Create(bytes, at);
        var high = Vector256.Create(bytes, at + 32);
        var ones = Vector256.Create(one);
        var others = Vector256.Create(other);
        ulong inLow = (Vector256.Equals(low, ones) | Vector256.Equals(low, others)).ExtractMostSignificantBits();
        ulong inHigh = (Vector256.Equals(high, ones) | Vector256.Equals(high, others)).ExtractMostSignificantBits();
        return inLow | (inHigh << 32);
    }

    /// <summary>Finds the cells of whole lines. False unless there are as many as the lines should have.</summary>
    public bool TrySplit(int start, int end)
    {
        if (end - start > Longest)
        {
            return false;
        }

        var cells = FindStops(start, end);
        Rows = columns == 1 ? cells : bytes.AsSpan(start..end).Count(LineFeed);
        return cells == (long)Rows * columns;
    }

    /// <summary>False unless each row is one line, and starts with one of these bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFindRows(bool[] mayStart, Span<int> starts)
    {
        var text = bytes;
        var after = stops;
        var step = columns;
        var cell = 0;
        var start = after[0] + 1;
        for (var row = 0; row < starts.Length; row++)
        {
            cell += step;
            var stop = after[cell];
            if (text[stop] != LineFeed || !mayStart[text[start]])
            {
                return false;
            }

            starts[row] = start;
            start = stop + 1;
        }

        return true;
    }

    /// <summary>False if a cell is no plain number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryRead(int column, Span<double> values)
    {
        Gather(column);
        var width = Vector<double>.Count;
        var row = 0;
        for (; row <= values.Length - width; row += width)
        {
            if (NumberLanes.TryRead(new Vector<ulong>(lanes, row), mark, out var sizes))
            {
                (sizes | Vector.AsVectorDouble(new Vector<ulong>(signs, row))).CopyTo(values[row..]);
            }
            else if (!TryReadEach(column, row, row + width, values))
            {
                return false;
            }
        }

        return TryReadEach(column, row, values.Length, values);
    }

    /// <summary>
    /// Writes the places of the lowest four bits, and clears them. Those that are lacking give waste.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong PutFour(ulong found, int at, int[] into, int count)
    {
        var four = new Span<int>(into, count, 4);
        four[0] = at + BitOperations.TrailingZeroCount(found);
        found &= found - 1;
        four[1] = at + BitOperations.TrailingZeroCount(found);
        found &= found - 1;
        four[2] = at + BitOperations.TrailingZeroCount(found);
        found &= found - 1;
        four[3] = at + BitOperations.TrailingZeroCount(found);
        return found & (found - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountOf(bool isSo) => isSo ? 1 : 0;

    /// <summary>Returns the number of cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindStops(int start, int end)
    {
        var text = bytes;
        var into = stops;
        var between = columns == 1 ? LineFeed : delimiter;
        var count = 1;
        into[0] = start - 1;
        for (var at = start; at < end; at += Stride)
        {
            // Twelve are written whether there are so many or not, which costs less than guessing wrong.
            var found = Find(text, at, LineFeed, between);
            var rest = PutFour(found, at, into, count);
            rest = PutFour(rest, at, into, count + 4);
            rest = PutFour(rest, at, into, count + 8);
            for (var next = count + 12; rest != 0; next += 4)
            {
                rest = PutFour(rest, at, into, next);
            }

            count += BitOperations.PopCount(found);
        }

        while (into[count - 1] >= end)
        {
            count--;
        }

        return count - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(int column)
    {
        var text = bytes;
        var after = stops;
        var step = columns;
        var ending = EndingOf(column);
        var ofRows = lanes.AsSpan(0, Rows);
        var signOfRows = signs.AsSpan(0, ofRows.Length);
        var cell = column;
        for (var row = 0; row < ofRows.Length; row++)
        {
            var start = after[cell] + 1;
            var stop = after[cell + 1];
            var minus = CountOf(text[start] == '-');
            ofRows[row] = NumberLanes.LaneOf(text, start + minus, stop - CountOf(text[stop - 1] == ending));
            signOfRows[row] = (ulong)minus << 63;
            cell += step;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReadEach(int column, int first, int end, Span<double> values)
    {
        var ending = EndingOf(column);
        for (var row = first; row < end; row++)
        {
            var cell = (row * columns) + column;
            var stop = stops[cell + 1];
            values[row] = FastNumber.Read(bytes, stops[cell] + 1, stop - CountOf(bytes[stop - 1] == ending), mark);
            if (double.IsNaN(values[row]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The CR that may follow a line's last cell; for the others, what no byte is.</summary>
    private int EndingOf(int column) => column == columns - 1 ? '\r' : -1;
}
