using System.Text;

namespace Yosetsu.Docs;

internal sealed class Markdown(string title)
{
    private readonly StringBuilder text = new($"<!-- Made by `{Pages.Command}`. Do not edit. -->\n# {title}\n");

    public void Heading(string words, int level = 2) => Say($"{new string('#', level)} {words}");

    public void Say(string paragraph) => text.Append('\n').Append(paragraph).Append('\n');

    public void Table(string[] heads, IEnumerable<string[]> rows) =>
        Say(string.Join('\n', new[] { heads, [.. heads.Select(_ => "---")] }.Concat(rows).Select(Row)));

    public override string ToString() => text.ToString();

    private static string Row(string[] cells) => $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))} |";
}
