using static Yosetsu.Tests.Input.RecordSupport;
using static Yosetsu.Tests.Input.Refusals;

namespace Yosetsu.Tests.Input;

/// <summary>Rows, columns and remarks of an edited record that could pass for what they are not.</summary>
public sealed class RecordEndTests : IDisposable
{
    private const string Timed = "time (s),a (MPa)\n";

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    // The nine values have a maximum of 500, a minimum of −400, a sum of 100 and a mean of 11.11.
    [Theory]
    [InlineData(Timed, "$,@", ",500\n,-400\n", "2, from line 11 ")]
    [InlineData(Timed, "2026-04-01 10:00:0$,@", ",\n,77\nchecked\n", "1, from line 12 ")]
    [InlineData("a (MPa),time (s)\n", "@,$", "500,\n", "1, from line 11 ")]
    [InlineData("a (MPa),time (s)\n500,\n-400,\n", "@,$", "", "2, from line 2 ")]
    [InlineData("No,time (s),a (MPa)\n", "$,$,@", ",,100\n", "1, from line 11 ")]
    [InlineData(Timed + "NaN,900\n", "$,@", "", "1, from line 2 ")]
    [InlineData(Timed, "$,@", ",\n8,500\n", "1, from line 12 ")]
    [InlineData("a (MPa)\n", "@", "\n\n500\n-400\n11.11\n100\n\n", "4, from line 13 ")]
    [InlineData("a (MPa)\n", "@", "\n11.1\n\n321.9\n", "2, from line 12 ")]
    [InlineData("a (MPa)\n500\n-400\n\n", "@", "", "2, from line 2 ")]
    public void A_summary_without_a_label_is_told_of_with_its_line(string head, string row, string foot, string place)
    {
        var said = Count(head + Rows(row) + foot).Said("summary-rows");
        Assert.Contains(place, Assert.Single(said.Split('\n')), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Timed, "$,@", "9,500\n10,-400\n")]
    [InlineData(Timed, "$,@", "\n9,500\n")]
    [InlineData(Timed, "$,@", "９,500\n")]
    [InlineData(Timed, "$,@\n,0\n,500", "")]
    [InlineData("a (MPa)\n", "@", "500\n-400\n")]
    [InlineData("a (MPa)\n", "@\n", "500\n")]
    [InlineData(Timed + "Offset,3\n", "$,@", "")]
    [InlineData(Timed + ",1\n", "$,@", "")]
    [InlineData(Timed + "# 0.5,3\n", "$,@", "")]
    [InlineData("Span,100\n", "$,@", "")]
    [InlineData("1-2\n", "@", "")]
    [InlineData("t\n", "@", "")]
    public void A_sound_record_is_left_alone(string head, string row, string foot)
    {
        var result = Count(head + Rows(row) + foot, "unit: MPa");
        Assert.Empty(result.Said("summary-rows") + result.Said("first-row"));
        Assert.Equal(900, result.Values["max_range"]);
    }

    [Theory]
    [InlineData("\n7\n1\n", "2, from line 200003 ")]
    [InlineData("7\n800000\n", "in the last 2 rows")]
    public void A_summary_is_found_after_many_blocks(string foot, string place)
    {
        var rows = string.Concat(Enumerable.Repeat("1\n7\n", 100_000));
        Assert.Contains(place, Count("a (MPa)\n" + rows + foot).Said("summary-rows"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("O.0")]
    [InlineData("0..0")]
    [InlineData("#VALUE!")]
    [InlineData("########")]
    public void A_bad_first_time_is_refused(string time)
    {
        var record = $"{Timed}{time},900\n" + Rows("$,@");
        AssertRefused($"r.csv:2:1: record: '{time}' is not a time", () => Count(record));
        Assert.Empty(Count(record, "first_line: 3").Warnings());
    }

    [Theory]
    [InlineData(Timed + ",500\n,-400\n", "$,@", "2, from line 2 ")]
    [InlineData(Timed + "invalid,900\n", "$,@", "1, from line 2 ")]
    [InlineData(Timed + "0,900\n", "10:00:0$,@", "1, from line 2 ")]
    [InlineData("a (MPa)\n9O0\n", "@", "1, from line 2 ")]
    public void A_row_that_may_be_data_is_not_silently_a_heading(string head, string row, string place)
    {
        var result = Count(head + Rows(row), "unit: MPa");
        Assert.Contains(place, result.Said("first-row"), StringComparison.Ordinal);
        Assert.Equal(9, result.Values["samples"]);
    }

    [Theory]
    [InlineData("$ s,@", 9)]
    [InlineData("$0ms,@", 0.09)]
    [InlineData("\"$ min\",@", 540)]
    [InlineData("0.$秒,@", 0.9)]
    public void A_time_may_carry_its_unit_in_each_cell(string row, double seconds)
    {
        var result = Count("time,a (MPa)\n" + Rows(row));
        Near(seconds, result.Values["duration_seconds"]);
        Assert.Empty(result.Warnings());
    }

    [Theory]
    [InlineData("time (s)")]
    [InlineData("時間")]
    [InlineData("時刻")]
    [InlineData("No.")]
    [InlineData("time (s),a (MPa)", "$,")]
    public void A_time_alone_is_no_stress(string heading, string row = "$")
    {
        var record = $"{heading}\n" + Rows(row);
        AssertRefused("There is no column of readings", () => Count(record, "unit: MPa"));
        Assert.Contains("column", Count(record, "unit: MPa, column: 1").Warnings());
    }

    [Theory]
    [InlineData("time (s),a,備考\n9,0,単位はμst\n", "1$,@,")]
    [InlineData("備考,値はμstです\ntime (s),a\n", "$,@")]
    [InlineData("備考,dummy gauge 20 μst\ntime (s),a\n", "$,@")]
    [InlineData("time (s),a,,備考：μst\n", "$,@,,")]
    public void A_unit_in_a_remark_is_neither_guessed_nor_passed_over(string head, string row)
    {
        var record = head + Rows(row);
        AssertRefused("remark mentions 'μst'", () => Count(record, "column: a"));
        Assert.Equal(["unit"], Count(record, "column: a, unit: MPa").Warnings());
        Assert.Empty(Count(record, "column: a, unit: microstrain").Warnings());
    }

    private JointResult Count(string record, string fields = "")
    {
        work.Write("r.csv", record);
        return work.Count("r.csv", fields);
    }
}
