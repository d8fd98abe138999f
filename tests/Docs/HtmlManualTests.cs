using System.Net;
using System.Text.RegularExpressions;
using Yosetsu.Docs;
using Yosetsu.Docs.Html;

namespace Yosetsu.Tests.Docs;

/// <summary>The manual as it is made in a folder that holds the papers of a download.</summary>
public sealed partial class HtmlManualTests : IDisposable
{
    private readonly Workspace download = new();

    public HtmlManualTests()
    {
        Copy("", "*.md", SearchOption.TopDirectoryOnly);
        Copy("", "LICENSE", SearchOption.TopDirectoryOnly);
        Copy("licenses", "*", SearchOption.TopDirectoryOnly);
        Copy("examples", "*", SearchOption.TopDirectoryOnly);
        Copy("docs", "*", SearchOption.AllDirectories);
        HtmlManual.WriteInto(download.Folder);
    }

    private string[] HtmlPages => Directory.GetFiles(download.Folder, "*.html", SearchOption.AllDirectories);

    public void Dispose() => download.Dispose();

    [Fact]
    public void Every_link_figure_and_anchor_is_found_in_the_folder()
    {
        var sources = Directory.GetFiles(download.Folder, "*.md", SearchOption.AllDirectories);
        Assert.Equal(sources.Length, HtmlPages.Length);

        List<string> broken = [];
        foreach (var page in HtmlPages)
        {
            var addresses = LocalAddress().Matches(File.ReadAllText(page)).Select(match => match.Groups[1].Value);
            broken.AddRange(addresses.Where(each => !Opens(page, each)).Select(each => $"{page}: {each}"));
        }

        Assert.True(broken.Count == 0, string.Join('\n', broken));
    }

    [Fact]
    public void No_Markdown_is_left_in_the_text_and_nothing_is_loaded_from_the_network() =>
        Assert.All(HtmlPages, page => Assert.DoesNotMatch(Leftover(), File.ReadAllText(page)));

    [Theory]
    [InlineData("README.ja.html", "ja", "Yosetsu（溶接）", "README.ja.html", "README.html")]
    [InlineData("docs/brace.html", "en", "Brace retrofit: kind: brace", "../README.html", "brace.ja.html")]
    [InlineData("docs/install.ja.html", "ja", "インストール", "../README.ja.html", "install.html")]
    [InlineData("docs/library.html", "en", "The library", "../README.html", "../README.ja.html")]
    public void A_page_has_its_language_and_title_and_leads_to_the_front_and_the_other_language(
        string page,
        string language,
        string title,
        string front,
        string other
    )
    {
        var html = File.ReadAllText(download[page]);
        Assert.Contains($"<html lang=\"{language}\">", html, StringComparison.Ordinal);
        Assert.Contains($"<title>{title}</title>", html, StringComparison.Ordinal);
        Assert.Equal([front, other], LocalAddress().Matches(html).Take(2).Select(match => match.Groups[1].Value));
    }

    private static bool Opens(string page, string address)
    {
        var parts = Uri.UnescapeDataString(WebUtility.HtmlDecode(address)).Split('#');
        var target = parts[0].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, parts[0]);
        if (!File.Exists(target) || Path.GetExtension(target) == ".md")
        {
            return false;
        }

        return parts.Length == 1 || File.ReadAllText(target).Contains($" id=\"{parts[1]}\"", StringComparison.Ordinal);
    }

    [GeneratedRegex("(?:href|src)=\"(?!https://)([^\"]*)\"")]
    private static partial Regex LocalAddress();

    /// <summary>Bold, a link, a table's rule or its escaped bar, or a figure from elsewhere.</summary>
    [GeneratedRegex(@"\*\*|\]\(|\| --- \||\\\||src=""http")]
    private static partial Regex Leftover();

    private void Copy(string folder, string pattern, SearchOption depth)
    {
        foreach (var file in Directory.GetFiles(Repository.PathOf(folder), pattern, depth))
        {
            var copy = download[Path.GetRelativePath(Repository.PathOf(""), file)];
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }
}
