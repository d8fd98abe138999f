using Yosetsu.Calculation;

namespace Yosetsu.Files;

internal static class FileMessages
{
    public static readonly Text NoName = new("出力先の名前が空です。", "The name of the output is empty.");

    public static readonly Text NoFolder = new(
        "フォルダーがありません。ネットワークドライブなら、接続を確認してください。",
        "Its folder does not exist. If it is on a network drive, check the connection."
    );

    public static readonly Text NameOfFolder = new("同じ名前のフォルダーがあります。", "A folder has that name.");

    public static readonly Text NotAWindowsName = new(
        "Windows では、< > : \" | ? * を含む名前と、CON や NUL などの装置名は使えません。",
        "Windows allows none of < > : \" | ? * in a name, nor a device's name such as CON or NUL."
    );

    public static readonly Text NameOfFile = new(
        "フォルダーの名前が必要ですが、同じ名前のファイルがあります。",
        "A folder is needed, but a file has that name."
    );

    public static readonly Text NameTooLong = new("名前が長すぎます。", "The name is too long.");

    public static readonly Text DiskFull = new("ディスクに空きがありません。", "The disk is full.");

    public static readonly Text ReadOnly = new("読み取り専用のファイルです。", "The file is read-only.");

    public static readonly Text FolderTakesNoFile = new(
        "そのフォルダーにファイルを作れません。アクセス権を確認するか、別のフォルダーを指定してください。",
        "No file can be made in its folder. Check your rights there, or give another folder."
    );

    public static readonly Text MayBeOpen = new(
        "Excel などで開いていれば閉じてください。開いていなければ、アクセス権を確認してください。元のファイルは変更していません。",
        "If it is open in Excel or a viewer, close it; if not, check your rights to it. The old file is unchanged."
    );

    public static Text CannotWrite(string path, Text cause) =>
        Text.Of($"{path}: 書き込めません。{cause}", $"{path}: cannot be written. {cause}");

    public static Text WrongExtension(string path, string[] allowed)
    {
        var anyOf = allowed.Length > 1 ? "のいずれかに" : "に";
        return Text.Of(
            $"{path}: 拡張子は {string.Join("、", allowed)} {anyOf}してください。",
            $"{path}: the name must end in {string.Join(", ", allowed)}."
        );
    }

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
