using System.Net;

namespace Yosetsu.Docs.Html;

/// <summary>What every page of the HTML manual has around its text.</summary>
internal static class PageFrame
{
    private const string Style = """
        body { max-width: 62rem; margin: 0 auto; padding: 0 1.5rem 4rem; color: #1a1a1a; background: #fff; }
        body { font: 16px/1.7 "Segoe UI", Meiryo, "Hiragino Sans", "Noto Sans CJK JP", sans-serif; }
        nav { display: flex; justify-content: space-between; padding: .7rem 0; border-bottom: 1px solid #ccc; }
        h1, h2, h3 { line-height: 1.3; margin: 1.6em 0 .6em; }
        h1 { font-size: 1.7rem; margin-top: 1em; }
        a { color: #1558a6; }
        img { max-width: 100%; object-fit: contain; vertical-align: top; }
        code { font: .9em Consolas, "BIZ UDGothic", monospace; background: #f3f4f6; padding: .1em .25em; }
        pre { background: #f3f4f6; padding: .8rem; overflow-x: auto; line-height: 1.45; }
        pre code { padding: 0; }
        table { display: block; overflow-x: auto; border-collapse: collapse; margin: 1rem 0; font-size: .93rem; }
        th, td { border: 1px solid #ccc; padding: .3rem .6rem; min-width: 4em; text-align: left; vertical-align: top; }
        th { background: #f3f4f6; }
        @media print { nav { display: none; } pre { white-space: pre-wrap; } }
        """;

    private static readonly Text FrontPage = new("Yosetsu マニュアルの先頭", "Yosetsu manual: front page");

    public static string Around(string body, string title, ManualPage page)
    {
        var language = page.IsJapanese ? Language.Japanese : Language.English;
        var code = page.IsJapanese ? "ja" : "en";
        var otherCode = page.IsJapanese ? "en" : "ja";
        var otherName = page.IsJapanese ? "English" : "日本語";
        return $"""
            <!DOCTYPE html>
            <html lang="{code}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{WebUtility.HtmlEncode(title)}</title>
            <style>
            {Style}
            </style>
            </head>
            <body>
            <nav>
            <a href="{page.Front}">{FrontPage.In(language)}</a>
            <a href="{page.OtherLanguage}" lang="{otherCode}">{otherName}</a>
            </nav>
            <main>
            {body}</main>
            </body>
            </html>

            """;
    }
}
