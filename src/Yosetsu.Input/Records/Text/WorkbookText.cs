using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Yosetsu.Input.Files;
using Yosetsu.Input.Tables;
using Yosetsu.Localization;
using static Yosetsu.Input.Records.RecordMessages;
using static Yosetsu.Input.Tables.TableMessages;

namespace Yosetsu.Input.Records;

/// <summary>
/// A workbook's sheet as tab-separated lines, a row at a time, so that it is read as the same file saved as text is.
/// </summary>
internal sealed class WorkbookText : TextSource
{
    /// <summary>A sheet with fewer rows of numbers than this holds notes.</summary>
    private const int RowsOfARecord = 3;

    /// <summary>The rows that are looked through for numbers, and for units in their formats.</summary>
    private const int RowsOfAHead = 6000;

    private readonly IExcelDataReader reader;
    private readonly StringBuilder line = new();
    private readonly HashSet<(int Column, string Format)> formats = [];
    private ReadOnlyMemory<byte> pending;
    private int row;

    static WorkbookText() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public WorkbookText(Stream source, string name, string? sheet)
    {
        Place = new Place(name);
        var faulty = Guarded(() => FaultyCells(source, name));
        var configuration = new ExcelReaderConfiguration { FallbackEncoding = TextDecoding.ShiftJis };
        reader = Guarded(() => ExcelReaderFactory.CreateReader(source, configuration));
        Place = new Place(name, Sheet: Guarded(() => MoveToSheet(sheet)));
        if (faulty.Find(cell => cell.Place.Sheet == Place.Sheet) is { Fault: { } fault } first)
        {
            throw new InputException(first.Place, fault);
        }
    }

    public override Place Place { get; }

    public override Encoding Encoding => Encoding.UTF8;

    public override double Progress => (double)row / Math.Max(reader.RowCount, 1);

    public static bool Starts(ReadOnlySpan<byte> file) =>
        file is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public override int Fill(Span<byte> into)
    {
        var filled = 0;
        while (filled < into.Length && (!pending.IsEmpty || Guarded(ReadRow)))
        {
            var count = Math.Min(pending.Length, into.Length - filled);
            pending.Span[..count].CopyTo(into[filled..]);
            pending = pending[count..];
            filled += count;
        }

        return filled;
    }

    /// <summary>A format such as <c>0.0"MPa"</c> shows a unit.</summary>
    public override IEnumerable<string> UnitsOf(int column) =>
        LiteralsOf(column).Select(HeadingUnits.In).OfType<string>().Distinct();

    public override double? SecondsOf(int column)
    {
        var units = LiteralsOf(column).Select(HeadingUnits.SecondsIn).OfType<double>().Distinct().ToList();
        return units.Count == 1 ? units[0] : null;
    }

    public override void Dispose() => reader.Dispose();

    /// <summary>The formulas that were never calculated, which would read as blanks or zeros.</summary>
    private static List<GridCell> FaultyCells(Stream source, string name)
    {
        if (source.Length > (long)Limits.UnpackedMegabytes << 20)
        {
            throw new InputException(new Place(name), UnpacksTooLarge);
        }

        var isZip = source.ReadByte() == 'P';
        source.Position = 0;
        var faulty = isZip ? WorkbookPackage.FaultyCells(source, name) : [];
        source.Position = 0;
        return faulty;
    }

    private static string Escaped(string format) => string.Concat(format.Split('\\').Skip(1));

    private static string TextOf(object? value) =>
        value switch
        {
            DateTime { Year: <= 1900 } time => time.ToString("HH:mm:ss.fff", CultureInfo.InvariantCulture),
            DateTime stamp => stamp.ToString("yyyy-MM-dd HH:mm:ss.fff", CultureInfo.InvariantCulture),
            TimeSpan span => $"{(long)span.TotalHours}:{span.ToString(@"mm\:ss\.fff", CultureInfo.InvariantCulture)}",
            string text => text.ReplaceLineEndings(" ").Replace('\t', ' ').Replace('"', '\''),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    private IEnumerable<string> LiteralsOf(int column)
    {
        var used = formats.Where(format => format.Column == column).Select(format => format.Format);
        return used.Select(format => format.Split('"').ElementAtOrDefault(1) ?? Escaped(format));
    }

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(Place, HasPassword);
        }
        catch (Exception fault) when (fault is not (InputException or OutOfMemoryException))
        {
            // The readers of zip, XML and BIFF each fail in ways of their own.
            throw new InputException(Place, NotAWorkbook(fault.Message));
        }
    }

    /// <summary>Goes to the top of the sheet that is named, or else of the only one that has rows of numbers.</summary>
    private string MoveToSheet(string? asked)
    {
        var all = new List<string>();
        var fitting = new List<string>();
        do
        {
            all.Add(reader.Name);
            var fits = asked is null
                ? reader.ResultsCount == 1 || HasNumbers()
                : Typing.Key(asked) == Typing.Key(reader.Name);
            if (fits)
            {
                fitting.Add(reader.Name);
            }
        } while (reader.NextResult());

        if (fitting.Count != 1)
        {
            throw new InputException(Place, UnclearSheet(string.Join(", ", fitting.Count > 1 ? fitting : all)));
        }

        reader.Reset();
        for (var i = all.IndexOf(fitting[0]); i > 0; i--)
        {
            reader.NextResult();
        }

        return fitting[0];
    }

    private bool HasNumbers()
    {
        var found = 0;
        for (var i = 0; i < RowsOfAHead && found < RowsOfARecord && reader.Read(); i++)
        {
            if (Enumerable.Range(0, reader.FieldCount).Any(column => reader.GetValue(column) is double or int))
            {
                found++;
            }
        }

        return found == RowsOfARecord;
    }

    private bool ReadRow()
    {
        if (!reader.Read())
        {
            return false;
        }

        row++;
        line.Clear();
        for (var column = 0; column < reader.FieldCount; column++)
        {
            line.Append(column == 0 ? "" : "\t").Append(CellText(column));
        }

        pending = Encoding.GetBytes(line.Append('\n').ToString());
        return true;
    }

    private string CellText(int column)
    {
        if (reader.GetCellError(column) is { } error)
        {
            throw new InputException(Place with { Line = row, Column = column + 1 }, ErrorInCell($"#{error}"));
        }

        var value = reader.GetValue(column);
        if (
            value is not (double or int)
            || reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) is not { } format
        )
        {
            return TextOf(value);
        }

        if (row <= RowsOfAHead)
        {
            formats.Add((column, format));
        }

        // The cell holds a hundredth of what it shows, and a heading may mean either. So it is no plain number.
        var showsPercent = format.EndsWith('%') && !format.EndsWith("\\%", StringComparison.Ordinal);
        return showsPercent ? TextOf(100 * Convert.ToDouble(value, CultureInfo.InvariantCulture)) + "%" : TextOf(value);
    }
}
