using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using UglyToad.PdfPig;
using Yosetsu.Docs;
using Yosetsu.Tests.Cli;

namespace Yosetsu.Tests.Windows;

[Collection<UnderWine>]
public sealed class DownloadTests(Wine wine) : IDisposable
{
    /// <summary>In Shift_JIS the second byte of 表 and of ソ is a backslash, and 𠮷 has no code at all.</summary>
    private const string Job = "𠮷田 倉庫/一覧表 ソ";

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void The_program_stands_at_the_top_among_few_other_files()
    {
        var top = new DirectoryInfo(wine.Folder).GetFileSystemInfos().Select(entry => entry.Name);
        string[] readmes = ["README.html", "README.ja.html", "README.ja.md", "README.md"];
        string[] notices = ["THIRD-PARTY-NOTICES.html", "THIRD-PARTY-NOTICES.md"];
        string[] expected = ["LICENSE", .. readmes, .. notices, "docs", "examples", "lib", "licenses", "yosetsu.exe"];
        Assert.Equal(expected, top.Order(StringComparer.Ordinal));
    }

    /// <summary>Among the examples are every kind of joint, a record, the shell model and a building.</summary>
    [Fact]
    public void The_examples_have_the_results_that_they_have_on_Linux()
    {
        var examples = Path.Combine(wine.Folder, "examples");
        bool IsSettled(string name) =>
            !File.ReadAllText(Path.Combine(examples, name)).Contains("auto", StringComparison.Ordinal);
        string[] files = [.. ExampleFiles.Where(IsSettled), "schedule.csv", "office.stb"];
        Assert.Contains("shell.yaml", files);
        Assert.Contains("fatigue.yaml", files);

        AssertAsOnLinux(examples, ["check", .. files]);
        AssertAsOnLinux(examples, "design", "beam-column.yaml");
        AssertAsOnLinux(examples, "rainflow", "rec*.CSV", "--all");
    }

    [Fact]
    public void A_Shift_JIS_schedule_in_a_Japanese_folder_becomes_a_PDF_and_a_workbook()
    {
        Directory.CreateDirectory(Path.GetDirectoryName(work[Job])!);
        var schedule = File.ReadAllText(Repository.PathOf("examples/schedule.csv")).ReplaceLineEndings("\r\n");
        work.Write(Job + ".csv", schedule, CodePagesEncodingProvider.Instance.GetEncoding(932));
        work.Write(Job + ".pdf", "old");

        var stem = Job.Replace('/', '\\');
        string[] reports = ["--report", stem + ".pdf", "--report", stem + ".xlsx", "--report", stem + ".html"];
        var run = wine.Yosetsu(work.Folder, ["check", Wine.PathOf(work[Job + ".csv"]), .. reports]);
        Assert.True(run.Exit == 0, run.Error);
        Assert.Contains("検定比", run.Output, StringComparison.Ordinal);
        Assert.Contains($"{stem}.html を書き出しました。", run.Error, StringComparison.Ordinal);
        Assert.Equal(4, Directory.GetFiles(Path.GetDirectoryName(work[Job])!).Length);

        using var pdf = PdfDocument.Open(work[Job + ".pdf"]);
        Assert.Contains("新築工事", pdf.GetPage(1).Text, StringComparison.Ordinal);
        using var book = new XLWorkbook(work[Job + ".xlsx"]);
        Assert.NotEmpty(book.Search("○○倉庫 新築工事"));
        Assert.Contains("○○倉庫 新築工事", File.ReadAllText(work[Job + ".html"]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_joint_that_fails_exits_with_1()
    {
        work.Write("ng.yaml", Example("bracket.yaml").Replace("Q: 60", "Q: 600", StringComparison.Ordinal));
        var run = wine.Yosetsu(work.Folder, "check", "NG.YAML", "--format", "json");
        Assert.Equal((1, "ng"), (run.Exit, (string?)run.Joints[0]!["verdict"]));
    }

    [Fact]
    public void The_language_is_the_systems_where_no_variable_names_one()
    {
        var run = wine.Cmd(work.Folder, "set LANG=& yosetsu check");
        Assert.Equal(2, run.Exit);
        Assert.StartsWith("FILE を指定してください。", run.Error, StringComparison.Ordinal);
    }

    /// <summary>cmd.exe holds a file that it appends to open for writing, as Excel does.</summary>
    [Fact]
    public void A_file_that_another_program_holds_is_read_but_never_replaced()
    {
        work.Write("schedule.csv", Example("schedule.csv"));
        Assert.Equal(0, wine.Cmd(work.Folder, "yosetsu check schedule.csv 2>> schedule.csv").Exit);

        work.Write("r.html", "old");
        work.Write("r.xlsx", "old");
        var run = wine.Cmd(work.Folder, "yosetsu check schedule.csv --report r.html --report r.xlsx >> r.xlsx");
        Assert.Equal(2, run.Exit);
        Assert.Contains("Excel などで開いていれば閉じてください", run.Error, StringComparison.Ordinal);
        Assert.Equal(["r.html", "r.xlsx", "schedule.csv"], work.Files);
        Assert.Equal(("old", "old"), (File.ReadAllText(work["r.html"]), File.ReadAllText(work["r.xlsx"])));
    }

    [Theory]
    [InlineData("con.yaml", "装置名は使えません")]
    [InlineData("12:30.yaml", "装置名は使えません")]
    [InlineData("A.YAML", "入力ファイルには上書きしません")]
    public void A_name_that_is_harmless_only_on_Linux_is_refused(string name, string reason)
    {
        work.Write("a.yaml", Example("bracket.yaml"));
        var run = wine.Yosetsu(work.Folder, "design", "a.yaml", "-o", name);
        Assert.Equal(2, run.Exit);
        Assert.Contains(reason, run.Error, StringComparison.Ordinal);
        Assert.Equal(["a.yaml"], work.Files);
    }

    [Fact]
    public void A_path_of_more_than_260_characters_is_read_and_written()
    {
        var deep = Path.Combine([.. Enumerable.Repeat(new string('深', 70), 4)]);
        Directory.CreateDirectory(work[deep]);
        var joints = work.Write($"{deep}/a.yaml", Example("bracket.yaml"));
        var run = wine.Yosetsu(work.Folder, "draw", Wine.PathOf(joints), "-o", Wine.PathOf(work[$"{deep}/図"]));
        Assert.True(run.Exit == 0, run.Error);
        Assert.NotEmpty(Directory.GetFiles(work[$"{deep}/図"], "*.svg"));
    }

    private static string Example(string name) => File.ReadAllText(Repository.PathOf("examples/" + name));

    /// <summary>The two systems' sines and powers differ in their last digit.</summary>
    private static void AssertAlike(JsonNode? expected, JsonNode? actual)
    {
        if (expected is JsonObject members)
        {
            Assert.Equal(members.Select(member => member.Key), actual!.AsObject().Select(member => member.Key));
            members.ToList().ForEach(member => AssertAlike(member.Value, actual[member.Key]));
        }
        else if (expected is JsonArray items)
        {
            Assert.Equal(items.Count, actual!.AsArray().Count);
            items.Zip(actual.AsArray()).ToList().ForEach(pair => AssertAlike(pair.First, pair.Second));
        }
        else if (expected?.GetValueKind() == JsonValueKind.Number)
        {
            var number = (double)expected;
            Assert.Equal(number, (double)actual!, tolerance: 1e-8 * Math.Max(1, Math.Abs(number)));
        }
        else
        {
            Assert.Equal(expected?.ToString(), actual?.ToString());
        }
    }

    private void AssertAsOnLinux(string folder, params string[] command)
    {
        string[] arguments = [.. command, "--format", "json", "--lang", "ja"];
        var onWindows = wine.Yosetsu(folder, arguments);
        var onLinux = Outside.Run(folder, "dotnet", [ProcessTests.Program, .. arguments]);
        Assert.True(onWindows.Exit == onLinux.Exit, onWindows.Error);
        Assert.NotEmpty(onLinux.Joints.AsArray());
        AssertAlike(JsonNode.Parse(onLinux.Output), JsonNode.Parse(onWindows.Output));
    }
}
