using System.Runtime.CompilerServices;
using System.Text;

namespace Yosetsu.Input.Records;

/// <summary>The column of a text record that holds each row's time, and how it is read.</summary>
internal sealed record TextTiming : Timing
{
    private TextTiming(int column)
    {
        Column = column;
        HasTimes = true;
    }

    public int Column { get; }

    /// <summary>2 where the date and the time have a column each.</summary>
    public int Width { get; private init; } = 1;

    /// <summary>
    /// The seconds in one unit of the column after a stamp, where that holds its fraction of a second.
    /// </summary>
    public double? FractionUnit { get; init; }

    /// <summary>Null where the time is a plain number.</summary>
    public StampFormat? Stamp { get; private init; }

    /// <summary>Whether each cell has its own unit, as 900ms and 1s do.</summary>
    public bool HasUnitsInCells { get; private init; }

    public static TextTiming OfNumbersWithUnits(int column) =>
        new(column) { SecondsPerUnit = 1, HasUnitsInCells = true };

    public static TextTiming OfNumbers(int column, double? secondsPerUnit) =>
        new(column) { SecondsPerUnit = secondsPerUnit };

    public static TextTiming OfStamps(int column, int width, StampFormat stamp) =>
        new(column)
        {
            Width = width,
            Stamp = stamp,
            SecondsPerUnit = stamp.IsInSeconds ? 1 : null,
            IsAbsolute = stamp.Order != DateOrder.Days,
            Wrap = stamp.Wrap,
        };

    public bool Covers(int column) => column >= Column && column < Column + Width + (FractionUnit is null ? 0 : 1);

    /// <summary>The time of the line that starts there and ends in LF; NaN if it cannot be read.</summary>
    public double Read(byte[] bytes, int line, Cells cells, Encoding encoding)
    {
        var delimiter = (byte)cells.Delimiter;
        var mark = (byte)(cells.HasDecimalComma ? ',' : '.');
        var start = delimiter == ' ' ? NextCell(bytes, line, delimiter) : line;
        for (var i = 0; i < Column; i++)
        {
            start = NextCell(bytes, CellEnd(bytes, start, delimiter), delimiter);
        }

        var end = CellEnd(bytes, start, delimiter);
        string Cell() => encoding.GetString(bytes, start, end - start).Trim('"', ' ');
        if (HasUnitsInCells)
        {
            return cells.Seconds(Cell()) ?? double.NaN;
        }

        if (Stamp is null)
        {
            var plain = FastNumber.Read(bytes, start, end, mark);
            if (!double.IsNaN(plain) || end == start)
            {
                return plain;
            }

            return cells.Number(Cell()) ?? double.NaN;
        }

        if (Width == 2)
        {
            end = CellEnd(bytes, NextCell(bytes, end, delimiter), delimiter);
        }

        var seconds = Stamp.Read(bytes.AsSpan(start, end - start));
        if (FractionUnit is not { } unit)
        {
            return seconds;
        }

        var fraction = NextCell(bytes, end, delimiter);
        return seconds + (unit * FastNumber.Read(bytes, fraction, CellEnd(bytes, fraction, delimiter), mark));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int CellEnd(byte[] bytes, int at, byte delimiter)
    {
        var isQuoted = false;
        while (bytes[at] is not ((byte)'\n' or (byte)'\r') && (isQuoted || bytes[at] != delimiter))
        {
            isQuoted ^= bytes[at] == '"';
            at++;
        }

        return at;
    }

    private static int NextCell(byte[] bytes, int at, byte delimiter)
    {
        if (delimiter != ' ')
        {
            return bytes[at] == delimiter ? at + 1 : at;
        }

        while (bytes[at] is (byte)' ' or (byte)'\t')
        {
            at++;
        }

        return at;
    }
}
