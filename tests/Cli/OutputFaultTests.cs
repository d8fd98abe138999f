using Yosetsu.Docs;

namespace Yosetsu.Tests.Cli;

/// <summary>Each reason why an output cannot be written is told as itself, in the user's language.</summary>
public sealed class OutputFaultTests : IDisposable
{
    private static readonly string Bracket = Repository.PathOf("examples/bracket.yaml");

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("check FILE --report")]
    [InlineData("design FILE -o")]
    [InlineData("draw FILE -o")]
    [InlineData("new weld -o")]
    [InlineData("schema -o")]
    public void An_empty_name_is_refused_as_such(string command)
    {
        var words = command.Split(' ').Select(word => word == "FILE" ? Bracket : word);
        Assert.Equal("出力先の名前が空です。", Refusal([.. words, ""]));
    }

    [Fact]
    public void A_file_is_no_folder_for_drawings()
    {
        var taken = work.Write("taken", "");
        Assert.EndsWith(
            "同じ名前のファイルがあります。",
            Refusal("draw", Bracket, "-o", taken),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_folder_that_is_not_there_is_not_blamed_on_Excel()
    {
        var told = Refusal("check", Bracket, "--report", work["gone/r.html"]);
        Assert.Contains("フォルダーがありません。", told, StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_that_is_too_long_is_told_so()
    {
        var told = Refusal("check", Bracket, "--report", work[new string('a', 5000) + ".html"]);
        Assert.EndsWith("名前が長すぎます。", told, StringComparison.Ordinal);
    }

    [Fact]
    public void A_drawing_keeps_a_kanji_beyond_the_basic_plane_in_its_name()
    {
        var joint = File.ReadAllText(Bracket).Replace("name: B1", "name: 𠮷/1", StringComparison.Ordinal);
        Workspace.Yosetsu("draw", work.Write("joint.yaml", joint), "-o", work["drawn"]);
        Assert.NotEmpty(Directory.GetFiles(work["drawn"], "1-𠮷_1-*.svg"));
    }

    [Fact]
    public void An_option_is_named_once_in_its_error()
    {
        var told = Refusal("rainflow", Repository.PathOf("examples/record.csv"), "--gate", "x");
        Assert.StartsWith("--gate: ", told, StringComparison.Ordinal);
        Assert.DoesNotContain(" gate: ", told, StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_file_is_not_taken_for_a_command() =>
        Assert.StartsWith("ない.yaml: ファイルがありません。", Refusal("ない.yaml"), StringComparison.Ordinal);

    private static string Refusal(params string[] arguments)
    {
        var run = Workspace.Yosetsu([.. arguments, "--lang", "ja"]);
        Assert.Equal(2, run.Exit);
        return run.Error.Trim();
    }
}
