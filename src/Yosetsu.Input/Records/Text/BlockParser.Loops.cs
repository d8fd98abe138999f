using System.Numerics;
using System.Runtime.CompilerServices;
using static Yosetsu.Input.Records.RegularLines;

namespace Yosetsu.Input.Records;

// The loops that read the usual lines.
internal sealed partial class BlockParser
{
    /// <summary>Reads all of these lines, or none of them.</summary>
    private bool TryParseRegularLines(int start, int end)
    {
        if (regular is null || !regular.TrySplit(start, end) || Rows + regular.Rows > capacity)
        {
            return false;
        }

        if (offsets.Length > 1 && !regular.TryFindRows(startsNumber, lineStarts.AsSpan(Rows, regular.Rows)))
        {
            return false;
        }

        foreach (var column in chosenColumns)
        {
            if (!regular.TryRead(column, values.AsSpan(offsets[column] + Rows, regular.Rows)))
            {
                return false;
            }
        }

        Rows += regular.Rows;
        return true;
    }

    /// <summary>Returns the start of the first line that needs care. It may read a few lines beyond the end.</summary>
    private int ParseUsualLines(int start, int end) =>
        offsets.Length == 1 ? ParseOneColumn(start, end) : ParseColumns(start, end);

    // The fast loops copy fields to locals and stay whole, so that their state stays in registers.

    /// <summary>Returns the start of the first line that it cannot read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ParseOneColumn(int line, int end)
    {
        var bytes = Buffer;
        var into = values;
        var mark = decimalMark;
        var rows = Rows;
        for (var at = line; at < end; at += Stride)
        {
            for (var found = Find(bytes, at, LineFeed, LineFeed); found != 0; found &= found - 1)
            {
                var stop = at + BitOperations.TrailingZeroCount(found);
                var cellEnd = bytes[stop - 1] == '\r' ? stop - 1 : stop;
                var value = FastNumber.Read(bytes, line, cellEnd, mark);
                if (double.IsNaN(value))
                {
                    return StopAt(line, rows);
                }

                into[rows++] = value;
                line = stop + 1;
            }
        }

        return StopAt(line, rows);
    }

    /// <summary>Returns the start of the first line that it cannot read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ParseColumns(int line, int end)
    {
        var bytes = Buffer;
        var into = values;
        var offsetOf = offsets;
        var starts = lineStarts;
        var isNumberStart = startsNumber;
        var delimiter = (byte)layout.Cells.Delimiter;
        var mark = decimalMark;
        var rows = Rows;
        var cellStart = line;
        var column = 0;
        for (var at = line; at < end; at += Stride)
        {
            for (var found = Find(bytes, at, LineFeed, delimiter); found != 0; found &= found - 1)
            {
                var stop = at + BitOperations.TrailingZeroCount(found);
                var endsLine = bytes[stop] == LineFeed;
                var cellEnd = endsLine && bytes[stop - 1] == '\r' ? stop - 1 : stop;

                // A run of spaces is one delimiter, with no cells inside it.
                if (cellEnd > cellStart || delimiter != ' ')
                {
                    if (column == offsetOf.Length)
                    {
                        return StopAt(line, rows);
                    }

                    var offset = offsetOf[column++];
                    if (offset >= 0)
                    {
                        var value = FastNumber.Read(bytes, cellStart, cellEnd, mark);
                        if (double.IsNaN(value))
                        {
                            return StopAt(line, rows);
                        }

                        into[offset + rows] = value;
                    }
                }

                cellStart = stop + 1;
                if (endsLine)
                {
                    if (column != offsetOf.Length || !(isNumberStart[bytes[line]] || StartsWithPaddedNumber(line)))
                    {
                        return StopAt(line, rows);
                    }

                    starts[rows++] = line;
                    line = cellStart;
                    column = 0;
                }
            }
        }

        return StopAt(line, rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int StopAt(int line, int rows)
    {
        Rows = rows;
        return line;
    }

    private bool StartsWithPaddedNumber(int at)
    {
        while (Buffer[at] is (byte)' ' or (byte)'"')
        {
            at++;
        }

        return startsNumber[Buffer[at]];
    }
}
