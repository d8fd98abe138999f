using ClosedXML.Excel;
using Yosetsu.Localization;
using Yosetsu.Numbers;

namespace Yosetsu.Reports.Excel;

/// <summary>How text and numbers are put into cells, and how they look there.</summary>
internal static class Looks
{
    /// <summary>In points.</summary>
    public const double LineHeight = 16;

    /// <summary>Excel's limit, in points.</summary>
    private const double TallestRow = 409;

    public static readonly XLColor Input = XLColor.FromHtml("#FFF9D6");
    public static readonly XLColor Fixed = XLColor.FromHtml("#E4E4E4");
    public static readonly XLColor Heading = XLColor.FromHtml("#DCE6F1");
    public static readonly XLColor Alert = XLColor.FromHtml("#C0261D");

    /// <summary>The cell's address, as a formula on its worksheet gives it.</summary>
    public static string Reference(this IXLCell cell) => cell.Address.ToString()!;

    public static IXLCell Put(this IXLCell cell, string text)
    {
        // The library takes one leading apostrophe as Excel's mark for text.
        var kept = text.StartsWith('\'') ? "'" + text : text;
        cell.Value = Allowed(kept);
        return cell;
    }

    /// <summary>The text with a space for each character that XML bars.</summary>
    public static string Allowed(string text) => string.Concat(text.Select(c => IsBarred(c) ? ' ' : c));

    /// <summary>A number that does not follow an edit.</summary>
    public static void PutFixed(this IXLCell cell, double value)
    {
        cell.SetValue(double.IsFinite(value) ? value : Digits.Round(value).ToString());
        cell.Style.Fill.SetBackgroundColor(Fixed);
        cell.ShowDigits(value);
    }

    public static void ShowRatio(this IXLCell cell) => cell.Style.NumberFormat.Format = "0.000";

    public static void ShowGrid(this IXLRange table, XLBorderStyleValues inside)
    {
        table.Style.Alignment.SetWrapText();
        table.Style.Border.SetInsideBorder(inside);
        table.Style.Border.SetOutsideBorder(XLBorderStyleValues.Thin);
    }

    /// <summary>About as many digits as the other reports print.</summary>
    public static void ShowDigits(this IXLCell cell, double value) =>
        cell.Style.NumberFormat.Format = Math.Abs(value) switch
        {
            0 => "General",
            < 1e-3 or >= 1e9 => "0.000E+00",
            < 10 => "0.000",
            < 100 => "0.00",
            < 1000 => "0.0",
            _ => "#,##0",
        };

    /// <summary>Whatever is not OK stands out, also after an edit.</summary>
    public static void ShowVerdict(this IXLCell cell)
    {
        cell.Style.Font.Bold = true;
        cell.AddConditionalFormat().WhenEquals("NG").Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(Alert);
    }

    /// <summary>Text across several columns. Excel does not fit a merged row's height by itself.</summary>
    public static IXLCell Across(this IXLWorksheet sheet, int row, int first, int last, string text)
    {
        var width = Enumerable.Range(first, last - first + 1).Sum(column => sheet.Column(column).Width);
        var lines = text.Split('\n').Sum(paragraph => LinesTaken(paragraph, width));
        var cell = sheet.Cell(row, first).Put(text);
        sheet.Range(row, first, row, last).Merge(checkIntersect: false).Style.Alignment.SetWrapText();
        var height = Math.Max(sheet.Row(row).Height, LineHeight * lines);
        sheet.Row(row).Height = Math.Min(TallestRow, height);
        return cell;
    }

    public static void Prepare(this IXLWorksheet sheet, params double[] widths)
    {
        foreach (var (i, width) in widths.Index())
        {
            sheet.Column(i + 1).Width = width;
        }

        sheet.ShowGridLines = false;
        sheet.PageSetup.SetPaperSize(XLPaperSize.A4Paper).FitToPages(1, 0);
    }

    private static bool IsBarred(char c) => (c < ' ' && c != '\n') || c >= '\uFFFE';

    private static double LinesTaken(string paragraph, double width)
    {
        var characterWidths = Typing.Width(paragraph);
        return Math.Max(1, Math.Ceiling(1.08 * characterWidths / width));
    }
}
