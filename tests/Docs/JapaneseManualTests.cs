using System.Globalization;
using Yosetsu.Docs;
using Yosetsu.Input;
using Yosetsu.Tests.Cli;

namespace Yosetsu.Tests.Docs;

/// <summary>The Japanese manual keeps step with the English one, and with the product.</summary>
public sealed class JapaneseManualTests : IDisposable
{
    private const string Japanese = ".ja.md";

    /// <summary>Pages for programmers, which are in English only.</summary>
    private static readonly string[] EnglishOnly = ["architecture", "benchmarks", "library", "testing", "validation"];

    private readonly Workspace work = new();

    public static TheoryData<string> Topics => [.. JapaneseTopics];

    private static IEnumerable<string> JapaneseTopics =>
        Files.Where(IsJapanese).Select(file => file[..^Japanese.Length]).Order(StringComparer.Ordinal);

    private static IEnumerable<string> Files =>
        new DirectoryInfo(Repository.PathOf("docs")).GetFiles("*.md").Select(file => file.Name);

    public void Dispose() => work.Dispose();

    [Fact]
    public void Both_languages_have_the_same_pages()
    {
        var english = Files.Where(file => !IsJapanese(file)).Select(file => Path.GetFileNameWithoutExtension(file));
        Assert.Equal(english.Except(EnglishOnly).Order(StringComparer.Ordinal), JapaneseTopics);
    }

    /// <summary>
    /// <see cref="ManualTests"/> runs the English blocks, which are marked sh. The Japanese ones are marked shell, so
    /// that the same commands are not run twice.
    /// </summary>
    [Theory]
    [MemberData(nameof(Topics))]
    public void Both_languages_have_the_same_commands(string topic)
    {
        Assert.Equal(Commands($"docs/{topic}.md", "sh"), Commands($"docs/{topic}{Japanese}", "shell"));
    }

    [Theory]
    [InlineData(Japanese, ".ja.svg")]
    [InlineData(".md", ".svg")]
    public void Every_kind_has_its_figure_beside_a_job_that_states_the_ratio_of_a_real_run(
        string ofPage,
        string ofFigure
    )
    {
        HashSet<string> worked = [];
        foreach (var page in JapaneseTopics.Select(topic => $"docs/{topic}{ofPage}"))
        {
            var text = File.ReadAllText(Repository.PathOf(page));
            foreach (var joint in JointsOn(page))
            {
                var result = (joint.Design().Joint ?? joint).Check();
                if (text.Contains($"(figures/kinds/{result.Kind}{ofFigure})", StringComparison.Ordinal))
                {
                    worked.Add(result.Kind);
                }

                // A groove has no check of strength, so its page states its area.
                var figure = result.Ratio ?? result.Values["groove_area"];
                var printed = figure.ToString(result.Ratio is null ? "0.0" : "0.000", CultureInfo.InvariantCulture);
                Assert.True(text.Contains(printed, StringComparison.Ordinal), $"{page}: {joint.Name} gives {printed}");
            }
        }

        Assert.Empty(JointKinds.All.Select(kind => kind.Key).Except(worked));
    }

    private static bool IsJapanese(string file) => file.EndsWith(Japanese, StringComparison.Ordinal);

    /// <summary>Without their comments, which are translated.</summary>
    private static IEnumerable<string> Commands(string page, string mark)
    {
        var lines = Manual.BlocksOf(page).Where(block => block.Language == mark).SelectMany(block => block.Lines);
        return lines.Select(line => line.Split('#')[0].Trim()).Order(StringComparer.Ordinal);
    }

    private IEnumerable<Joint> JointsOn(string page)
    {
        var jobs = Manual.BlocksOf(page).Where(block => block.Language == "yaml" && block.Lines.Contains("joints:"));
        var files = jobs.Select(job => work.Write("job.yaml", string.Join('\n', job.Lines)));
        return files.SelectMany(file => JointDocument.Open(file, allowAuto: true).File.Joints);
    }
}
