namespace Yosetsu.Docs.Html;

/// <summary>A Markdown file under the top folder of a download, and the addresses of its neighbours.</summary>
internal sealed record ManualPage(string Top, string Source)
{
    private const string FrontName = "README";

    public bool IsJapanese => Source.EndsWith(".ja.md", StringComparison.Ordinal);

    public string Front => AddressOf(Top, FrontName + OwnSuffix);

    /// <summary>The same page in the other language or, where there is none, that language's front page.</summary>
    public string OtherLanguage
    {
        get
        {
            var name = Path.GetFileName(Source).Split('.')[0] + OtherSuffix;
            if (File.Exists(Path.Combine(Folder, name + ".md")))
            {
                return AddressOf(Folder, name);
            }

            return AddressOf(Top, FrontName + OtherSuffix);
        }
    }

    private string Folder => Path.GetDirectoryName(Source)!;

    private string OwnSuffix => IsJapanese ? ".ja" : "";

    private string OtherSuffix => IsJapanese ? "" : ".ja";

    private string AddressOf(string folder, string name) =>
        Path.GetRelativePath(Folder, Path.Combine(folder, name + ".html")).Replace('\\', '/');
}
