using Yosetsu.Docs.Html;
using Yosetsu.Input.Describing;

namespace Yosetsu.Docs;

/// <summary>A file of the docs that the product makes. Its path is from the repository's root.</summary>
internal sealed record Page(string Path, string Content);

internal static class Pages
{
    public const string Command = "dotnet run --project tools/Yosetsu.Docs";

    public static IEnumerable<Page> All() =>
        [
            new("docs/joint-file.schema.json", JointSchema.Write(Language.Japanese)),
            new("docs/input-reference.md", InputReference.Write(Language.English)),
            new("docs/input-reference.ja.md", InputReference.Write(Language.Japanese)),
            new("docs/assumptions.md", Assumptions.Write(Language.English)),
            new("docs/assumptions.ja.md", Assumptions.Write(Language.Japanese)),
            .. KindFigures.Write(),
            .. SymbolGallery.Write(),
            .. ValidationPage.Write(),
        ];

    /// <summary>Rewrites the pages in the repository or, given "html FOLDER", converts a download's manual.</summary>
    private static void Main(string[] arguments)
    {
        if (arguments is ["html", var folder])
        {
            HtmlManual.WriteInto(folder);
            return;
        }

        foreach (var page in All())
        {
            var path = Repository.PathOf(page.Path);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, page.Content);
        }
    }
}
