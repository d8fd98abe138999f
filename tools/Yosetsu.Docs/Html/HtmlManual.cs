using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Yosetsu.Docs.Html;

/// <summary>The manual of a download as HTML, which any PC can show without a network.</summary>
internal static class HtmlManual
{
    /// <summary>The pages link to their headings by the anchors that GitHub gives them.</summary>
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseCjkFriendlyEmphasis()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    /// <summary>Writes a page beside each Markdown file of the folder and of its docs.</summary>
    public static void WriteInto(string folder)
    {
        string[] sources = [.. Directory.GetFiles(folder, "*.md"), .. Directory.GetFiles($"{folder}/docs", "*.md")];
        foreach (var source in sources)
        {
            var page = new ManualPage(folder, source);
            File.WriteAllText(Path.ChangeExtension(source, ".html"), Convert(page));
        }
    }

    private static string Convert(ManualPage page)
    {
        var document = Markdig.Markdown.Parse(File.ReadAllText(page.Source), Pipeline);
        foreach (var link in document.Descendants<LinkInline>())
        {
            link.Url = ToHtml(link.Url ?? "");
        }

        UnescapeBars(document);
        RemoveLanguageLine(document, page);
        return PageFrame.Around(document.ToHtml(Pipeline), TitleOf(document), page);
    }

    private static string ToHtml(string address)
    {
        var file = address.Split('#')[0];
        var isOutside = file.Contains(':', StringComparison.Ordinal);
        if (isOutside || Path.GetExtension(file) != ".md")
        {
            return address;
        }

        return file[..^".md".Length] + ".html" + address[file.Length..];
    }

    /// <summary>A table's bars are escaped even within code, where Markdig would print the backslash.</summary>
    private static void UnescapeBars(MarkdownDocument document)
    {
        foreach (var code in document.Descendants<Table>().SelectMany(table => table.Descendants<CodeInline>()))
        {
            code.Content = code.Content.Replace(@"\|", "|", StringComparison.Ordinal);
        }
    }

    /// <summary>The frame has that link already.</summary>
    private static void RemoveLanguageLine(MarkdownDocument document, ManualPage page)
    {
        var first = document.OfType<ParagraphBlock>().FirstOrDefault();
        if (first?.Inline?.FirstChild is LinkInline { NextSibling: null } link && link.Url == page.OtherLanguage)
        {
            document.Remove(first);
        }
    }

    private static string TitleOf(MarkdownDocument document)
    {
        var heading = document.OfType<HeadingBlock>().First();
        return string.Concat(heading.Inline!.Descendants<LeafInline>().Select(WordsOf));
    }

    private static string? WordsOf(LeafInline inline) => inline is CodeInline code ? code.Content : inline.ToString();
}
