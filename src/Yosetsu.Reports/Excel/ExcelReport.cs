using ClosedXML.Excel;

namespace Yosetsu.Reports.Excel;

/// <summary>The report as a workbook with live formulas: a summary, then a sheet for each joint.</summary>
internal static class ExcelReport
{
    private const int LastColumn = 6;

    /// <summary>With its number, a worksheet's name stays within Excel's 31 characters.</summary>
    private const int LongestName = 24;

    public static void Write(Report report, Stream stream)
    {
        using var book = new XLWorkbook();
        book.Style.Font.SetFontName("Yu Gothic").Font.SetFontSize(10);
        book.Style.Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        var summary = book.AddWorksheet(ExcelWords.SummarySheet.In(report.Language));
        summary.Prepare(widths: [13, 30, 30, 10, 14, 55]);
        var headRow = WriteCover(report, summary) + 1;
        WriteHeads(summary.Row(headRow), report.Language);
        var drawings = WritePreface(report, book);

        // Adding a worksheet makes the library visit every formula, so all are added while they are empty.
        var sheets = report.Joints.Select((joint, i) => book.AddWorksheet(SheetName(i + 1, joint.Name))).ToList();
        foreach (var (i, joint) in report.Joints.Index())
        {
            report.Cancellation.ThrowIfCancellationRequested();
            var number = i + 1;
            var sheet = sheets[i];
            drawings.AddRange(ExcelJoint.Write(joint, number, report.Language, sheet));
            WriteEntry(summary.Row(headRow + number), number, joint, sheet, report.Language);
        }

        var lastRow = headRow + report.Joints.Count;
        foreach (var joint in report.Unchecked)
        {
            lastRow++;
            WriteUnchecked(summary.Row(lastRow), joint, report.Language);
        }

        summary.Range(headRow, 1, lastRow, LastColumn).ShowGrid(inside: XLBorderStyleValues.Thin);
        summary.Across(lastRow + 2, 1, LastColumn, $"{ExcelWords.AboutSummary.In(report.Language)} ({Report.Program})");
        Save(book, drawings, stream);
    }

    private static void Save(XLWorkbook book, List<ExcelDrawing> drawings, Stream stream)
    {
        using var saved = new MemoryStream();
        book.SaveAs(saved, new SaveOptions { EvaluateFormulasBeforeSaving = true });
        ExcelDrawing.AddAll(saved, drawings);
        saved.WriteTo(stream);
    }

    /// <summary>Returns the next free row.</summary>
    private static int WriteCover(Report report, IXLWorksheet summary)
    {
        summary.Cell(1, 1).Put(report.Title).Style.Font.SetBold().Font.SetFontSize(14);
        var row = 3;
        foreach (var (label, value) in report.Cover)
        {
            summary.Cell(row, 1).Put(label);
            summary.Across(row, 2, LastColumn, value);
            row++;
        }

        return WriteSignatures(summary, row, report.Language);
    }

    private static int WriteSignatures(IXLWorksheet summary, int firstRow, Language language)
    {
        var row = firstRow;
        foreach (var role in Words.Signatures)
        {
            summary.Cell(row, 1).Put(role.In(language));
            summary.Row(row).Height = 1.5 * Looks.LineHeight;
            row++;
        }

        summary.Range(firstRow, 1, row - 1, 2).ShowGrid(inside: XLBorderStyleValues.Thin);
        return row;
    }

    private static List<ExcelDrawing> WritePreface(Report report, XLWorkbook book)
    {
        if (report.Preface.Count == 0)
        {
            return [];
        }

        var title = report.PrefaceTitle.In(report.Language);
        var sheet = book.AddWorksheet(SheetName(0, title));
        var blocks = new ExcelBlocks(sheet, new Sources(report.Joints), report.Language, firstRow: 2);
        blocks.Write(title, Outline.Number(report.Preface, 0));
        return blocks.Drawings;
    }

    private static void WriteUnchecked(IXLRow row, UncheckedJoint joint, Language language)
    {
        row.Cell(2).Put(joint.Name);
        row.Cell(5).Put(Verdict.NotChecked.Label().In(language)).ShowVerdict();
        row.Cell(6).Put(joint.Reason.In(language));
    }

    private static void WriteHeads(IXLRow row, Language language)
    {
        foreach (var (i, head) in Words.SummaryHeads.Index())
        {
            row.Cell(i + 1).Put(head.In(language)).Style.Fill.SetBackgroundColor(Looks.Heading);
        }
    }

    private static void WriteEntry(IXLRow row, int number, JointResult joint, IXLWorksheet sheet, Language language)
    {
        row.Cell(1).SetValue(number);
        row.Cell(2).Put(joint.Name).SetHyperlink(new(sheet.Cell(1, 1)));
        row.Cell(3).Put(joint.Title.In(language));
        row.Cell(4).SetFormulaA1($"'{sheet.Name}'!{ExcelJoint.RatioCell}").ShowRatio();
        row.Cell(5).SetFormulaA1($"'{sheet.Name}'!{ExcelJoint.VerdictCell}").ShowVerdict();
        row.Cell(6).Put(Words.Remark(joint).In(language));
    }

    private static string SheetName(int number, string jointName)
    {
        var safe = jointName.Take(LongestName).Select(c => char.IsLetterOrDigit(c) || c is '-' or ' ' ? c : '_');
        return $"{number} {string.Concat(safe)}".Trim();
    }
}
