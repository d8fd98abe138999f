using System.Text;
using System.Text.Json.Nodes;
using Yosetsu.Docs;
using Yosetsu.Input;
using Yosetsu.Input.Documents;
using Yosetsu.Web.State;
using static Yosetsu.Tests.Web.Samples;

namespace Yosetsu.Tests.Web;

public sealed class KeptProjectTests : IDisposable
{
    private const string FrozenSite = "tests/Compatibility/saved-0.2/site.yosetsu";

    private readonly Workspace work = new();

    private string Home => work["home"];

    [Fact]
    public async Task Work_that_the_first_release_kept_is_listed_and_opens_whole()
    {
        CopyToHome("kept-work");
        using var session = new Session(Home, Language.English);
        session.Switch(session.Shelf.Create(), Project.Empty);
        Assert.Equal(["bridge", "second"], session.Recent.Select(kept => kept.Name).Order());

        // The ratios are those that the release showed.
        session.Reopen(session.Recent.Single(kept => kept.Name == "second").Folder);
        Assert.Equal(9.958, (await ResultsOf(session))[0].Ratio!.Value, tolerance: 0.001);
        session.Reopen(session.Recent.Single(kept => kept.Name == "bridge").Folder);
        Assert.Equal(0.622, (await ResultsOf(session))[0].Ratio!.Value, tolerance: 0.001);
        var project = session.Project;
        Assert.Equal(["疲労1", "書きかけ", "J1"], project.Joints.Select(draft => draft.Name));
        Assert.Equal("# 主桁の計測\n", project.Joints[0].Comments);
        Assert.Equal("港橋", project.BindCover().Cover!.Name);
        Assert.Equal("{type: fillet, size: 9}", YamlWriter.Inline(project.Symbol));
    }

    [Fact]
    public async Task Work_that_the_second_release_kept_opens_whole()
    {
        CopyToHome("kept-work-0.2");
        using var session = new Session(Home, Language.English);
        await AssertIsFrozenSite(session);
    }

    [Fact]
    public async Task A_project_file_of_the_second_release_opens_whole()
    {
        using var session = new Session(Home, Language.English);
        using var opener = new Opener(session);
        await opener.Open([Repository.PathOf(FrozenSite)]);
        await AssertIsFrozenSite(session);
    }

    [Fact]
    public async Task An_edit_counts_a_record_again_only_if_it_changes_the_count()
    {
        using var session = await Opened(Recorded("F1"));
        async Task<double> RatioAfter(string path, string typed)
        {
            var joint = session.Project.Joints[0].Id;
            session.Edit(project => project.With(joint, draft => draft.With(path, new ScalarNode(typed))));
            return (await ResultsOf(session))[0].Ratio!.Value;
        }

        var first = await RatioAfter("name", "F2");
        Assert.Equal(2 * first, await RatioAfter("record.repeats", "2e6"), tolerance: 1e-9);
        var weaker = await RatioAfter("class", "G");
        Assert.Equal(1, session.Counts.Made);
        var saved = work.Write("g.yaml", Encoding.UTF8.GetString(ProjectFiles.Save(session.Project, ".yaml", default)));
        Assert.Equal((double)Workspace.Yosetsu("check", saved, "--format", "json").Joints[0]!["ratio"]!, weaker, 1e-6);

        // A record that does not recur closes its residue in another way.
        await RatioAfter("record.repeats", "1");
        Assert.Equal(2, session.Counts.Made);
    }

    [Fact]
    public async Task Work_of_a_second_workbench_is_listed_and_never_opened_twice()
    {
        using var first = await Opened(Bracket("A"));
        using (var second = await Opened(Bracket("B")))
        {
            second.Store.Flush();
            first.ListRecent();
            Assert.Throws<InputException>(() => first.Reopen(first.Recent.Single().Folder));
        }

        first.Reopen(first.Recent.Single().Folder);
        Assert.Equal("B", first.Project.Joints.Single().Name);
    }

    [Fact]
    public void Work_that_cannot_be_read_is_left_as_it_is_and_told()
    {
        var file = Path.Combine(Directory.CreateDirectory(Path.Combine(Home, "workbench-3")).FullName, "work.json");
        File.WriteAllText(file, "{\"Joints\": [");
        using var session = new Session(Home, Language.English);
        Assert.Contains(file, session.Notices.Single().English);
        Assert.Null(session.Recent.Single().Count);
        Assert.Equal("{\"Joints\": [", File.ReadAllText(file));
    }

    [Fact]
    public async Task A_project_that_cannot_be_kept_is_not_left()
    {
        using var session = await Opened(Bracket("A"));
        session.Store.Flush();
        Directory.CreateDirectory(Path.Combine(session.Store.Folder, "work.json.part"));
        session.Edit(project => project with { FileName = "only in memory" });
        Assert.Throws<InputException>(() => session.Switch(session.Shelf.Create(), Project.Empty));
        Assert.Equal("only in memory", session.Project.FileName);
    }

    [Fact]
    public async Task Design_fills_a_joint_unless_it_is_cancelled_and_undo_tells_what_it_changed()
    {
        using var session = await Opened(Bracket("G1").Replace("size: 9", "size: auto", StringComparison.Ordinal));
        var draft = session.Project.Joints[0];
        await session.Design(draft.Id, new CancellationToken(canceled: true));
        Assert.Same(draft, session.Project.Joints[0]);

        await session.Design(draft.Id, CancellationToken.None);
        session.Undo();
        Assert.Equal(["welds[0].size"], session.Undone!.Paths);
        Assert.Matches(@"^G1: Welds 1 › Size \(mm\), \d+ → auto$", session.Undone.Told.Single().English);
    }

    [Theory]
    [InlineData("G1", "G3")]
    [InlineData("B-09", "B-10")]
    [InlineData("梁端", "梁端-2")]
    public void A_copy_takes_the_next_free_number(string name, string copy)
    {
        var project = ProjectFiles.Open(Encoding.UTF8.GetBytes(FileOf(Bracket(name), Bracket("G2"))), "a.yaml", []);
        Assert.Equal(copy, project.CopyOf(project.Joints[0]).Name);
    }

    public void Dispose() => work.Dispose();

    private static async Task<IReadOnlyList<JointResult>> ResultsOf(Session session) =>
        (await ProjectReports.Of(session, onlyPicked: false, CancellationToken.None))!.Joints;

    private static async Task AssertIsFrozenSite(Session session)
    {
        var then = JsonNode.Parse(await File.ReadAllTextAsync(Repository.PathOf(FrozenSite + ".result.json")))!;
        var frozen = then["joints"]!.AsArray();
        var results = await ResultsOf(session);
        Assert.Equal(frozen.Select(joint => (string)joint!["name"]!), results.Select(result => result.Name));
        Assert.All(frozen.Zip(results), pair => Near((double?)pair.First!["ratio"] ?? 0, pair.Second.Ratio ?? 0));

        var project = session.Project;
        Assert.Equal("site", project.FileName);
        Assert.Equal("第2倉庫", project.BindCover().Cover!.Name);
        Assert.Equal("# 応力表から読む\n", project.Joints[0].Comments);
        Assert.Equal("{steel: SN490B, code: aij}", YamlWriter.Inline(project.Defaults));
    }

    private void CopyToHome(string folder)
    {
        var frozen = Repository.PathOf($"tests/Compatibility/{folder}");
        foreach (var file in Directory.GetFiles(frozen, "*", SearchOption.AllDirectories))
        {
            var copy = Path.Combine(Home, Path.GetRelativePath(frozen, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    private async Task<Session> Opened(string joint)
    {
        var session = new Session(Home, Language.English);
        using var opener = new Opener(session);
        work.Write("data.csv", MildRecord);
        await opener.Open([work.Write("site.yaml", FileOf(joint))]);
        session.Store.Flush();
        return session;
    }
}
