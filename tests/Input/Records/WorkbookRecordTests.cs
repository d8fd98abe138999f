using ClosedXML.Excel;
using static Yosetsu.Tests.Input.RecordSupport;
using static Yosetsu.Tests.Input.Refusals;

namespace Yosetsu.Tests.Input;

public sealed class WorkbookRecordTests : IDisposable
{
    private readonly Workspace work = new();
    private readonly XLWorkbook book = new();
    private readonly IXLWorksheet data;

    public WorkbookRecordTests()
    {
        book.AddWorksheet("Notes").Cell("A1").Value = 100;
        data = book.AddWorksheet("Data");
        data.Cell("B2").Value = "時刻";
        data.Cell("C2").Value = "ひずみ\n(με)";
        data.Cell("E2").Value = "a remark";
        foreach (var (i, value) in Astm.Index())
        {
            data.Cell(i + 3, 2).Value = new DateTime(2026, 4, 1).AddMilliseconds(10 * i);
            data.Cell(i + 3, 3).Value = value;
        }
    }

    public void Dispose()
    {
        book.Dispose();
        work.Dispose();
    }

    [Fact]
    public void The_sheet_of_numbers_is_read_with_its_unit_and_time()
    {
        var result = Count("column: ひずみ");
        Near(900 * 0.205, result.Values["max_range"]);
        Assert.Equal(0.09, result.Values["duration_seconds"], 1e-5);
        Assert.Empty(result.Warnings());
    }

    [Fact]
    public void Of_two_sheets_of_numbers_one_must_be_named()
    {
        data.CopyTo("Again").Cell("C3").Value = -1500;
        AssertRefused("Candidates: Data, Again", () => Count());
        Near(2000 * 0.205, Count("sheet: Again").Values["max_range"]);
    }

    [Fact]
    public void An_error_cell_is_refused_even_if_gaps_are_skipped()
    {
        data.Cell("C5").Value = XLError.NoValueAvailable;
        AssertRefused("r.xlsx:Data!C5", () => Count("skip_gaps: true"));
    }

    [Fact]
    public void A_formula_that_was_never_calculated_is_no_gap()
    {
        data.Cell("C6").FormulaA1 = "C4*5";
        AssertRefused("r.xlsx:Data!C6", () => Count("skip_gaps: true"));
    }

    [Fact]
    public void A_unit_in_the_number_format_is_not_passed_over()
    {
        data.Range("C3:C11").Style.NumberFormat.Format = "0.0\"MPa\"";
        Assert.Equal(["unit"], Count().Warnings());

        data.Cell("C6").Style.NumberFormat.Format = "0.0%";
        AssertRefused("Data!C6: record: '50000%' is not a number", () => Count());
    }

    [Fact]
    public void A_unit_of_time_in_the_number_format_gives_the_duration()
    {
        for (var i = 0; i < Astm.Length; i++)
        {
            data.Cell(i + 3, 2).Clear().Value = 10 * i;
        }

        data.Range("B3:B11").Style.NumberFormat.Format = "0\" ms\"";
        Near(0.09, Count().Values["duration_seconds"]);
    }

    [Fact]
    public void A_maximum_below_the_data_is_told_of()
    {
        data.Cell("C13").Value = 500;
        Assert.Contains("1, from line 13 ", Count().Said("summary-rows"), StringComparison.Ordinal);
    }

    private JointResult Count(string fields = "")
    {
        book.SaveAs(work["r.xlsx"]);
        return work.Count("r.xlsx", fields);
    }
}
