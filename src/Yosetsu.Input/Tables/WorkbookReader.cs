using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Yosetsu.Input.Files;
using static Yosetsu.Input.Tables.TableMessages;

namespace Yosetsu.Input.Tables;

/// <summary>
/// Reads every sheet of an .xlsx or .xls file, hidden rows and sheets too. A formula gives its stored value.
/// </summary>
internal sealed class WorkbookReader
{
    /// <summary>The cells of a sheet's used range, blank ones too.</summary>
    private const long LargestRange = 20L * Limits.Values;

    /// <summary>The last day of the year 9999.</summary>
    private const double LastSerialDate = 2_958_465;

    private readonly SortedDictionary<long, GridRow> rows = [];
    private readonly Dictionary<int, NumberFormat> formats = [];
    private readonly IExcelDataReader reader;
    private readonly Place sheet;
    private readonly CellBudget budget;

    static WorkbookReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private WorkbookReader(IExcelDataReader reader, string name, CellBudget budget)
    {
        this.reader = reader;
        this.budget = budget;
        sheet = new Place(name, Sheet: reader.Name);
    }

    public static List<Grid> Read(byte[] bytes, string name)
    {
        try
        {
            var isZip = bytes[0] == 'P';
            return ReadSheets(bytes, name, isZip ? WorkbookPackage.FaultyCells(new MemoryStream(bytes), name) : []);
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(new Place(name), HasPassword);
        }
        catch (Exception fault) when (fault is not (InputException or OutOfMemoryException))
        {
            // The readers of zip, XML and BIFF each fail in ways of their own.
            throw new InputException(new Place(name), NotAWorkbook(fault.Message));
        }
    }

    private static List<Grid> ReadSheets(byte[] bytes, string name, List<GridCell> faulty)
    {
        var configuration = new ExcelReaderConfiguration { FallbackEncoding = TextDecoding.ShiftJis };
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes), configuration);
        var grids = new List<Grid>();
        var budget = new CellBudget();
        do
        {
            grids.Add(new WorkbookReader(reader, name, budget).ReadSheet(faulty));
        } while (reader.NextResult());
        return grids;
    }

    private static string TextOf(object? value) =>
        value switch
        {
            double number => number.ToString("G15", CultureInfo.InvariantCulture),
            bool flag => flag ? "true" : "false",
            DateTime { TimeOfDay.Ticks: 0 } date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "",
        };

    private Grid ReadSheet(List<GridCell> faulty)
    {
        if ((long)reader.RowCount * reader.FieldCount > LargestRange)
        {
            throw new InputException(sheet, TooManyCells);
        }

        for (var line = 1; reader.Read(); line++)
        {
            for (var i = 0; i < reader.FieldCount; i++)
            {
                ReadCell(i, sheet with { Line = line, Column = i + 1 });
            }
        }

        foreach (var cell in faulty.Where(cell => cell.Place.Sheet == sheet.Sheet))
        {
            Put(cell);
        }

        foreach (var range in reader.MergeCells ?? [])
        {
            FillMerged(range);
        }

        return new Grid(sheet, [.. rows.Values]);
    }

    private void ReadCell(int index, Place place)
    {
        if (reader.GetCellError(index) is { } error)
        {
            var shown = $"#{error}";
            Put(new GridCell(shown, place, Fault: ErrorInCell(shown)));
            return;
        }

        var value = reader.GetValue(index);
        var text = JapaneseDateOf(value, index) ?? TextOf(value);
        if (text.Length > 0)
        {
            budget.Spend(place);
            Put(new GridCell(text, place) { Format = value is double or int ? FormatOf(index) : null });
        }
    }

    private string? JapaneseDateOf(object? value, int index)
    {
        var builtIn = JapaneseDate.BuiltInFormat(reader.GetNumberFormatIndex(index));
        if (value is double serial and >= 1 and <= LastSerialDate && builtIn is not null)
        {
            return JapaneseDate.Shown(DateTime.FromOADate(serial), builtIn);
        }

        if (value is not DateTime date)
        {
            return null;
        }

        var code = builtIn ?? reader.GetNumberFormatString(index, CultureInfo.InvariantCulture);
        return code is null ? null : JapaneseDate.Shown(date, code);
    }

    private NumberFormat FormatOf(int index)
    {
        var number = reader.GetNumberFormatIndex(index);
        if (!formats.TryGetValue(number, out var format))
        {
            format = NumberFormat.Of(reader.GetNumberFormatString(index, CultureInfo.InvariantCulture));
            formats[number] = format;
        }

        return format;
    }

    /// <summary>The other cells of a merged range inherit the first one's value. Ranges count from 0.</summary>
    private void FillMerged(CellRange range)
    {
        if (rows.GetValueOrDefault(range.FromRow + 1)?.GetValueOrDefault(range.FromColumn + 1) is not { } first)
        {
            return;
        }

        for (var row = range.FromRow; row <= range.ToRow; row++)
        {
            for (var column = range.FromColumn; column <= range.ToColumn; column++)
            {
                var place = sheet with { Line = row + 1, Column = column + 1 };
                if (place != first.Place)
                {
                    budget.Spend(first.Place);
                    Put(first with { Place = place, IsInherited = true });
                }
            }
        }
    }

    private void Put(GridCell cell)
    {
        if (!rows.TryGetValue(cell.Place.Line, out var row))
        {
            row = [];
            rows[cell.Place.Line] = row;
        }

        row[cell.Place.Column] = cell;
    }
}
