using Yosetsu.Fatigue;
using Yosetsu.Fields;
using Yosetsu.Input.Documents;
using static Yosetsu.Localization.Typing;

namespace Yosetsu.Input.Records;

/// <summary>What is said of a record: why it is refused, where its values come from, and notes on its count.</summary>
internal static class RecordMessages
{
    public static readonly Text RecordLabel = new("記録", "Record");

    public static readonly Text NotText = new(
        "テキストファイルではありません。記録は CSV などのテキスト、TDMS か Excel のブックで保存してください。",
        "This is not a text file. Save the record as CSV or other text, as TDMS or as a workbook."
    );

    public static readonly Text NoNumbers = new(
        "数値のデータ行が見つかりません。セルには数値だけを書き、単位は見出しに書いてください。",
        "No line of numbers was found. A cell must hold its number alone, with the unit in the heading."
    );

    public static readonly Text SameColumnTwice = new(
        "at_4mm と at_10mm が同じ列です。",
        "at_4mm and at_10mm are the same column."
    );

    public static readonly Text NotSampledTogether = new(
        "at_4mm と at_10mm のサンプリング間隔か点数が違うため、同じ時刻の値を組み合わせられません。",
        "at_4mm and at_10mm differ in their rate or length, so their values do not belong to the same moments."
    );

    public static readonly Text RatesPart = new(
        "前のファイルで同時に記録されていたチャンネルが、このファイルでは別々の時刻をもちます。列を1つずつ指定してください。",
        "Channels that were sampled together in the file before have different times in this one. Name one column at a time."
    );

    public static readonly Text HasNoSheets = new(
        "sheet が指定されていますが、このファイルは Excel のブックではありません。",
        "sheet is given, but this file is not a workbook."
    );

    public static readonly Text HasNoLines = new(
        "TDMS ファイルに first_line と decimal は指定できません。",
        "A TDMS file takes neither first_line nor decimal."
    );

    public static readonly Text HeaderChanges = new(
        "見出しが途中で繰り返され、列の名前・単位・間隔のいずれかが最初と違います。ファイルをここで分けてください。",
        "The header recurs here with other names, units or intervals than at the top. Split the file here."
    );

    public static readonly Text DecimalOrThousands = new(
        "小数とも3桁区切りとも読めます。",
        "may have a decimal comma or a thousands separator."
    );

    public static readonly Text NumberOrColumns = new(
        "1つの小数とも2つの列とも読めます。",
        "may be one number or two columns."
    );

    public static Text UnclearMark(string sample, Text readings) =>
        Text.Of(
            $"{Quote(sample)}は{readings}小数点を decimal（point か comma）で指定してください。",
            $"{Quote(sample)} {readings} Say which the decimal mark is with decimal: point or comma."
        );

    public static Text ReadingFailed(string reason) =>
        Text.Of($"読み込みに失敗しました（{reason}）。", $"Reading failed ({reason}).");

    public static Text LineTooLong(int kilobytes) =>
        Text.Of($"1行の長さが上限の {kilobytes} KB を超えています。", $"The line is past the limit of {kilobytes} KB.");

    public static Text WrongNumberOfColumns(int found, int expected) =>
        Text.Of(
            $"この行には {found} 列ありますが、ほかのデータ行は {expected} 列です。行が途中で切れているか、区切りが違います。",
            $"This line has {found} columns where the data have {expected}. It is cut short, or its delimiters differ."
        );

    public static Text GapFound(string cell) =>
        Text.Of(
            $"欠測{Quote(cell)}があります。読み飛ばしてよければ skip_gaps を指定してください。",
            $"There is a gap, {Quote(cell)}. To pass over gaps, ask for skip_gaps."
        );

    public static Text OverRangeFound(string cell) =>
        Text.Of(
            $"{Quote(cell)}は計測範囲外の印で、ピークが失われています。残りを数えるには skip_gaps を指定してください。",
            $"{Quote(cell)} marks a reading over the logger's range, so a peak is lost. To count the rest, ask for skip_gaps."
        );

    public static Text Line(long number) => Text.Of($" {number} 行目", $"line {number}");

    public static Text UnsureName(string asked, string key, string candidates) =>
        Text.Of(
            $"{Quote(asked)}は見出しにありますが、どの列の名前か確かめられません。{key} に列の番号を指定してください。候補: {candidates}",
            $"{Quote(asked)} stands in the header, but it is not sure which column it names. Give {key} the column's number. Candidates: {candidates}"
        );

    public static Text NotANumber(string cell, bool hasDecimalComma, int firstLine)
    {
        var mark = (hasDecimalComma ? DecimalMark.Comma : DecimalMark.Point).Label();
        return Text.Of(
            $"{Quote(cell)}は数値として読めません（小数点は{mark}、絶対値 1e15 まで）。データは {firstLine} 行から読んでいます。違う場合は first_line を指定してください。",
            $"{Quote(cell)} is not a number (with a decimal {mark}, up to 1e15). The data were taken to start on line {firstLine}; if they do not, give first_line."
        );
    }

    public static Text UnclearColumn(string key, string candidates) =>
        Text.Of(
            $"どの列を読むか決まりません。{key} に名前か番号を指定してください。候補: {candidates}",
            $"It is not clear which column to read. Give {key} a name or a number. Candidates: {candidates}"
        );

    public static Text NoChannel(string key, string columns) =>
        Text.Of(
            $"計測値の列がありません。数値の列（{columns}）は時刻か行番号と思われます。計測値のセルには数値だけを書いてください。この列を数えるなら {key} に指定してください。",
            $"There is no column of readings: the numbers ({columns}) seem to be times or row counters. A reading's cell must hold its number alone. To count such a column all the same, give it as {key}."
        );

    public static Text UnclearSheet(string candidates) =>
        Text.Of(
            $"どのシートを読むか決まりません。sheet に名前を指定してください。候補: {candidates}",
            $"It is not clear which sheet to read. Give sheet a name. Candidates: {candidates}"
        );

    public static Text NoSuchColumn(string asked, Text hint, string candidates) =>
        Text.Of(
            $"{Quote(asked)}という数値の列はありません。{hint}候補: {candidates}",
            $"There is no column of numbers {Quote(asked)}.{hint} Candidates: {candidates}"
        );

    public static Text UnitNeeded(RecordColumn column, IReadOnlyList<string> elsewhere)
    {
        var allowed = Spelling.Alternatives((ChoiceShape)Shapes.Of(typeof(RecordUnit)));
        if (column.UnitTexts is [.., var shown])
        {
            return Text.Of(
                $"列 {column} の単位{Quote(shown)}は応力度やひずみの単位として読めません。見出しが誤りなら unit を指定してください: {allowed}",
                $"The unit of column {column}, {Quote(shown)}, is no known stress or strain. If the heading is wrong, give unit: {allowed}"
            );
        }

        if (elsewhere is [.., var mentioned])
        {
            return Text.Of(
                $"表題や備考に{Quote(mentioned)}とありますが、列 {column} の単位かどうか分かりません。unit を指定してください: {allowed}",
                $"A title or a remark mentions {Quote(mentioned)}, but the heading does not show the unit of column {column}. Give unit: {allowed}"
            );
        }

        return Text.Of(
            $"列 {column} の単位が見出しから分かりません。unit を指定してください: {allowed}",
            $"The heading does not show the unit of column {column}. Give unit: {allowed}"
        );
    }

    public static Text NoValues(string series) =>
        Text.Of($"{series} 値が1つもありません。", $"{series} There is not one value.");

    public static Text Conversion(RecordUnit unit, double factor) =>
        Text.Of($"、1 {unit.Label()} = {factor} N/mm²", $", 1 {unit.Label()} = {factor} N/mm²");

    public static Text Origin(string title, RecordFile file, RecordColumn column, Text conversion)
    {
        var details = string.Join(", ", new[] { file.Format, file.Place.Sheet }.OfType<string>());
        var named = details.Length > 0 ? $"{title} ({details})" : title;
        var line = file.Place.Line;
        var start = line > 0 ? Text.Of($"、{line} 行から", $", from line {line}") : Text.Empty;
        return Text.Of($"{named}、列 {column}{start}{conversion}", $"{named}, column {column}{start}{conversion}");
    }

    public static Note OverRangeSkipped(long count, Text first)
    {
        var words = Text.Of(
            $"計測範囲外の値が {count} 個ある（最初は {first}）。そのピークは失われており、応力範囲は実際より小さい。",
            $"Readings over the logger's range: {count} (the first at {first}). Their peaks are lost, so the ranges read low."
        );
        return new Note("over-range", words, isWarning: true);
    }

    public static Note MayBeOverRange(RecordColumn column)
    {
        var words = Text.Of(
            $"列 {column} は計測範囲を超えたおそれがある。波形と計測器のレンジを確かめること。",
            $"Column {column} may have gone over the logger's range. Look at its plot and the range that was set."
        );
        return new Note("over-range", words, isWarning: true);
    }

    public static Note HeaderRecurs(string title, long lines, bool hasTimes)
    {
        var words = Text.Of(
            $"{title} の途中で繰り返される見出し {lines} 行を読み飛ばした。",
            $"{lines} lines of a header that recurs in {title} were passed over."
        );
        if (!hasTimes)
        {
            words = Text.Of(
                $"{words}時刻の列がないため、その前後を連続した記録として数えた。",
                $"{words} No column of times shows whether the parts follow on each other; they were counted as if they do."
            );
        }

        return new Note("header-recurs", words, isWarning: !hasTimes);
    }

    public static Note FooterSkipped(string title, long firstLine, long lines)
    {
        var words = Text.Of(
            $"{title} の {firstLine} 行目からの {lines} 行は文字で始まるため、末尾の注記とみなして数えていない。",
            $"The last {lines} lines of {title}, from line {firstLine}, start with words. They were taken for a footer, and not counted."
        );
        return new Note("footer", words, isWarning: true);
    }

    public static Note NotAChannel(RecordColumn column)
    {
        var words = Text.Of(
            $"列 {column} は時刻か行番号と思われるが、指定どおり計数した。列の番号はチャンネル番号ではなく、左端の列を 1 として数える。",
            $"Column {column} seems to be a time or a row counter, but was counted as asked. A column's number is not a channel's: it counts from the first column."
        );
        return new Note("column", words, isWarning: true);
    }

    public static Note UnitContradicted(RecordColumn column, string shown, RecordUnit used)
    {
        var words = Text.Of(
            $"列 {column} の見出しや備考にある単位{Quote(shown)}は、計算に用いた {used.Label()} と食い違う。その記載が正しければ結果は誤りである。",
            $"The unit {Quote(shown)} in the header or remarks of column {column} contradicts {used.Label()}, which was used. If the file is right, the result is wrong."
        );
        return new Note("unit", words, isWarning: true);
    }

    public static Note UnitsOfFilesDiffer(string title)
    {
        var words = Text.Of(
            $"{title} の単位は前のファイルと違うが、値を換算せずにつないだ。",
            $"{title} has another unit than the file before it, but its values were joined unconverted."
        );
        return new Note("unit", words, isWarning: true);
    }

    public static Note GapsSkipped(long count)
    {
        var words = Text.Of(
            $"欠測 {count} 個を読み飛ばした。その間の応力範囲は数えていない。",
            $"{count} gaps were skipped. Any ranges within them are not counted."
        );
        return new Note("gaps-skipped", words, isWarning: true);
    }

    public static Note OverflowCode(double code)
    {
        var words = Text.Of(
            $"値 ±{code} がある。計測器の範囲外の印であれば、結果は誤りである。",
            $"The value ±{code} occurs. If that is the logger's mark for out of range, the result is wrong."
        );
        return new Note("overflow-code", words, isWarning: true);
    }

    public static Note BlankLines(string title, long count, bool isWarning)
    {
        var words = Text.Of(
            $"{title} のデータの途中にある空行 {count} 行を読み飛ばした。",
            $"{count} blank lines among the data of {title} were passed over."
        );
        return new Note("blank-lines", words, isWarning);
    }

    public static Note UnitDiffers(RecordUnit headed, RecordUnit asked)
    {
        var words = Text.Of(
            $"見出しの単位は {headed.Label()} だが、指定どおり {asked.Label()} として読んだ。",
            $"The heading says {headed.Label()}, but the column was read as {asked.Label()}, as asked."
        );
        return new Note("unit-differs", words, isWarning: true);
    }
}
