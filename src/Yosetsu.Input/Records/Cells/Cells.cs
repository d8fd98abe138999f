using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Yosetsu.Localization;

namespace Yosetsu.Input.Records;

internal enum CellKind
{
    Number,
    Gap,

    /// <summary>A logger's mark for a reading past its range.</summary>
    OverRange,
    Time,
    Word,
}

/// <summary>How a record writes its cells. A space as the delimiter stands for any run of white space.</summary>
internal sealed partial record Cells(char Delimiter, bool HasDecimalComma = false, bool MayGroupThousands = false)
{
    /// <summary>Reads <c>1,234.5</c>.</summary>
    public static readonly Cells WithPoint = new(';', HasDecimalComma: false, MayGroupThousands: true);

    /// <summary>Reads <c>1.234,5</c>.</summary>
    public static readonly Cells WithComma = new(';', HasDecimalComma: true, MayGroupThousands: true);

    private static readonly HashSet<string> Gaps = new(
        "nan -nan 1.#qnan -1.#ind na n/a #n/a null burnout 欠測 断線 - -- ---".Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly HashSet<string> OverRangeWords = new(
        "inf 1.#inf ffffff fffffff infinity ∞ over ovr overflow overload overrange under underflow o.l o.l. オーバー 範囲外".Split(
            ' '
        ),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Excel's errors start with # too, but are cells.</summary>
    public static bool IsComment(string line)
    {
        var isMarked = line.TrimStart(' ', '\t', '"') is ['#' or '%', ..] or ['/', '/', ..];
        return isMarked && !ExcelError().IsMatch(line);
    }

    /// <summary>The number of columns, without the empty ones at the end.</summary>
    public static int UsedColumns(IReadOnlyList<CellKind> kinds)
    {
        var count = kinds.Count;
        while (count > 0 && kinds[count - 1] == CellKind.Gap)
        {
            count--;
        }

        return count;
    }

    public List<string> Split(string line)
    {
        var cells = new List<string>();
        var cell = new StringBuilder();
        var isQuoted = false;
        foreach (var c in line)
        {
            isQuoted ^= c == '"';
            if (isQuoted || !IsDelimiter(c))
            {
                cell.Append(c);
            }
            else
            {
                EndCell(cell, cells);
            }
        }

        EndCell(cell, cells);
        return cells;
    }

    public CellKind KindOf(string cell)
    {
        if (Number(cell) is not null)
        {
            return CellKind.Number;
        }

        if (cell.Length == 0 || Gaps.Contains(cell))
        {
            return CellKind.Gap;
        }

        if (IsOverRange(Typing.Fold(cell)))
        {
            return CellKind.OverRange;
        }

        return Time().IsMatch(Typing.Fold(cell)) ? CellKind.Time : CellKind.Word;
    }

    /// <summary>A negative number that Excel saved as (15) or △15, with a minus; any other cell as it is.</summary>
    public string WithMinus(string cell)
    {
        var signed = Typing.Fold(cell) switch
        {
            ['(', >= '0' and <= '9', .., ')'] text => "-" + text[1..^1],
            ['△', .. var digits] => "-" + digits,
            _ => null,
        };
        return signed is not null && Number(signed) is not null ? signed : cell;
    }

    public double? Number(string cell)
    {
        var text = Typing.Fold(cell).Replace('▲', '-');

        // A logger may pad between the sign and the digits.
        if (text is ['+' or '-', ' ', ..])
        {
            text = text[0] + text[1..].TrimStart(' ');
        }

        var thousandsMark = HasDecimalComma ? '.' : ',';
        if (text.Contains(thousandsMark, StringComparison.Ordinal))
        {
            var pointed = HasDecimalComma ? string.Concat(text.Select(OtherMark)) : text;
            if (!MayGroupThousands || !Grouped().IsMatch(pointed))
            {
                return null;
            }

            text = pointed.Replace(",", "", StringComparison.Ordinal);
        }

        var plain = text.Replace(',', '.');
        var isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && Math.Abs(number) <= SampleBlock.Largest ? number : null;
    }

    /// <summary>The seconds in a cell that carries its unit of time, such as 10ms.</summary>
    public double? Seconds(string cell)
    {
        var text = Typing.Fold(cell);
        var end = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        return Number(text[..end]) * HeadingUnits.SecondsIn(text[end..]);
    }

    /// <summary>A word, a row of one sign, or a number such as 9.9E+37.</summary>
    private static bool IsOverRange(string cell)
    {
        var isRowOfSigns = cell is ['+' or '-' or '*', _, _, ..] && !cell.AsSpan().ContainsAnyExcept(cell[0]);
        if (isRowOfSigns || OverRangeWords.Contains(cell.TrimStart('+', '-', ' ')))
        {
            return true;
        }

        var pointed = cell.Replace(',', '.');
        return double.TryParse(pointed, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && Math.Abs(number) >= 1e30;
    }

    private static char OtherMark(char c) =>
        c switch
        {
            '.' => ',',
            ',' => '.',
            _ => c,
        };

    private static string Unquoted(string cell)
    {
        if (cell is ['"', .. var inner, '"'])
        {
            return inner.Replace("\"\"", "\"", StringComparison.Ordinal).Trim();
        }

        return cell;
    }

    private bool IsDelimiter(char c) => Delimiter == ' ' ? char.IsWhiteSpace(c) : c == Delimiter;

    private void EndCell(StringBuilder cell, List<string> cells)
    {
        var isWithinSpaces = Delimiter == ' ' && cell.Length == 0;
        if (!isWithinSpaces)
        {
            cells.Add(Unquoted(cell.ToString().Trim()));
            cell.Clear();
        }
    }

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?$")]
    private static partial Regex Grouped();

    /// <summary>The start of 2026-04-01, of 10:00, of 1-Apr-26 or of 0日 10時.</summary>
    [GeneratedRegex(
        "^'?([0-9]{1,4}[-/.年][0-9]{1,2}[-/.月][0-9]{1,4}"
            + "|([0-9]+日 ?)?[0-9]+[:時][0-9]{1,2}"
            + "|[0-9]{1,2}[- ][A-Za-z]{3}[- ][0-9]{2,4})"
    )]
    private static partial Regex Time();

    [GeneratedRegex(@"^[ \t""]*#(N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\?|NULL!)")]
    private static partial Regex ExcelError();
}
