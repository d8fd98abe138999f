using Yosetsu.Calculation;

namespace Yosetsu.Files;

internal static class FileMessages
{
    public static readonly Text NoName = new("出力先の名前が空です。", "The name of the output is empty.");

    public static readonly Text NoFolder = new("フォルダーがありません。", "Its folder does not exist.");

    public static readonly Text NameOfFolder = new("同じ名前のフォルダーがあります。", "A folder has that name.");

    public static readonly Text NotAWindowsName = new(
        "Windows では、< > : \" | ? * を含む名前と、CON や NUL などの装置名は使えません。",
        "Windows allows none of < > : \" | ? * in a name, nor a device's name such as CON or NUL."
    );

    public static Text MayBeOpen(Exception fault) =>
        Text.Of(
            $"Excel などで開いていれば閉じてください。元のファイルは変更していません。({fault.Message})",
            $"If it is open in Excel or a viewer, close it. The old file is unchanged. ({fault.Message})"
        );

    public static Text CannotWrite(string path, Text cause) =>
        Text.Of($"{path}: 書き込めません。{cause}", $"{path}: cannot be written. {cause}");

    public static Text WrongExtension(string path, string[] allowed) =>
        Text.Of(
            $"{path}: 拡張子は {string.Join("、", allowed)} のいずれかにしてください。",
            $"{path}: the name must end in {string.Join(", ", allowed)}."
        );

    public static Text IsAnInput(string path) =>
        Text.Of(
            $"{path}: 入力ファイルには上書きしません。別の名前を指定してください。",
            $"{path}: this is an input, and is never overwritten. Give another name."
        );

    public static Text SourceOf(Citation citation)
    {
        Text[] parts = [TitleOf(citation.Publication), citation.Place, StandingOf(citation)];
        var source = Text.List(parts.Where(part => part != Text.Empty));
        if (citation.Standard is { } standard)
        {
            source = Reports.Words.AsQuotedIn(TitleOf(standard), source);
        }

        return citation.Also is { } other ? Text.Join(new("。", "; "), [source, SourceOf(other)]) : source;
    }

    // A title may end in a sentence, whose full stop would stand before a comma.
    private static Text TitleOf(Publication? publication)
    {
        var title = publication?.Title ?? Text.Empty;
        return new(title.Japanese.TrimEnd('。'), title.English.TrimEnd('.'));
    }

    private static Text StandingOf(Citation citation) =>
        citation.Standing switch
        {
            Standing.Unconfirmed => new("未確認", "unconfirmed"),
            Standing.Interpretation => new("解釈", "interpretation"),
            _ => Text.Empty,
        };

    public static Text CsvLosesEnds(string path) =>
        Text.Of(
            $"{path}: CSV には検討していない梁端を残せません。.xlsx か .yaml で保存してください。",
            $"{path}: a CSV file has no room for the ends that are not checked. Save as .xlsx or .yaml."
        );
}
