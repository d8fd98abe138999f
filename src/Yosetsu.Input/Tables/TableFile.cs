using Yosetsu.Fields;

namespace Yosetsu.Input.Tables;

/// <summary>Stands in a joint file for a list whose items are the rows of a table.</summary>
internal sealed record TableFile
{
    [Field("file", "ファイル", "File", "CSV か Excel の表。", "A table, as CSV or Excel.", IsPath = true)]
    public required string File { get; init; }

    [Field("sheet", "シート", "Sheet", "表のあるシートが複数のとき。", "Where several sheets have such a table.")]
    public string? Sheet { get; init; }
}
