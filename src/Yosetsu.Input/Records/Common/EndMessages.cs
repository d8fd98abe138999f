using static Yosetsu.Localization.Typing;

namespace Yosetsu.Input.Records;

/// <summary>What is said of rows at the head or foot of a record that may or may not be samples.</summary>
internal static class EndMessages
{
    private const string SummaryId = "summary-rows";

    private static readonly Text Advice = new(
        "計測値として数えたので、最大・最小・平均・合計などの行であれば削除すること。",
        "They were counted as samples: if they hold a maximum, a minimum, a mean or a sum, delete them."
    );

    public static Note Untimed(string title, EndRows rows)
    {
        var words = Text.Of(
            $"{title} の {rows.Line} 行目からの {rows.Count} 行は、時刻が空欄か読めない。{Advice}",
            $"Rows whose time is blank or cannot be read: {rows.Count}, from line {rows.Line} of {title}. {Advice}"
        );
        return new Note(SummaryId, words, isWarning: true);
    }

    public static Note Summary(string title, RecordColumn column, EndRows rows)
    {
        var words = Text.Of(
            $"{title} の {rows.Line} 行目からの {rows.Count} 行は空行で区切られ、列 {column} の集計値と一致する。{Advice}",
            $"Rows that stand apart and match a summary of column {column}: {rows.Count}, from line {rows.Line} of {title}. {Advice}"
        );
        return new Note(SummaryId, words, isWarning: true);
    }

    public static Note Sum(string title, RecordColumn column, int rows)
    {
        var words = Text.Of(
            $"{title} のデータの最後の {rows} 行に、列 {column} の合計と一致する値がある。{Advice}",
            $"The sum of column {column} stands in the last {rows} rows of data of {title}. {Advice}"
        );
        return new Note(SummaryId, words, isWarning: true);
    }

    public static Note TakenForHeader(string title, EndRows rows)
    {
        var words = Text.Of(
            $"{title} の {rows.Line} 行目からの {rows.Count} 行はデータに似ているが、見出しとみなして数えていない。計測値であればセルを直し、見出しであれば first_line を指定すること。",
            $"Rows that look like data, but were taken for the header and not counted: {rows.Count}, from line {rows.Line} of {title}. If they are samples, mend their cells; if not, give first_line."
        );
        return new Note("first-row", words, isWarning: true);
    }

    public static Text BadFirstTime(string cell, int nextLine) =>
        Text.Of(
            $"{Quote(cell)}は時刻として読めません。セルを直すか、この行を数えないなら first_line に {nextLine} を指定してください。",
            $"{Quote(cell)} is not a time. Mend the cell, or give first_line: {nextLine} to leave this line out."
        );
}
