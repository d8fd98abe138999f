using System.Text;
using DocumentFormat.OpenXml.Packaging;
using Spreadsheet = DocumentFormat.OpenXml.Spreadsheet;

namespace Yosetsu.Reports.Excel;

/// <summary>A figure's shapes, and the worksheet and the row (from 1) at which they start.</summary>
internal sealed record ExcelDrawing(string Worksheet, int Row, FigureShapes Shapes)
{
    private const string Schemas = "http://schemas.openxmlformats.org/drawingml/2006";

    /// <summary>
    /// The library that writes the cells has no shapes, so they are added to the workbook that it saved.
    /// </summary>
    public static void AddAll(Stream saved, IEnumerable<ExcelDrawing> drawings)
    {
        using var document = SpreadsheetDocument.Open(saved, isEditable: true);
        var book = document.WorkbookPart!;
        var sheets = book.Workbook.Descendants<Spreadsheet.Sheet>().ToDictionary(sheet => sheet.Name!.Value!);
        foreach (var onSheet in drawings.GroupBy(drawing => drawing.Worksheet))
        {
            var sheet = (WorksheetPart)book.GetPartById(sheets[onSheet.Key].Id!.Value!);
            var part = sheet.AddNewPart<DrawingsPart>();
            using var markup = new MemoryStream(Encoding.UTF8.GetBytes(Markup(onSheet)));
            part.FeedData(markup);
            sheet.Worksheet.AddChild(new Spreadsheet.Drawing { Id = sheet.GetIdOfPart(part) });

            // The trees of all the worksheets at once would take more memory than the rest of the report.
            sheet.Worksheet.Save();
            sheet.UnloadRootElement();
        }
    }

    private static string Markup(IEnumerable<ExcelDrawing> drawings)
    {
        var lastId = 1;
        var anchors = drawings.Select(drawing => drawing.Shapes.Anchored(drawing.Row, () => ++lastId));
        var namespaces = $"xmlns:xdr=\"{Schemas}/spreadsheetDrawing\" xmlns:a=\"{Schemas}/main\"";
        return $"<xdr:wsDr {namespaces}>{string.Concat(anchors)}</xdr:wsDr>";
    }
}
