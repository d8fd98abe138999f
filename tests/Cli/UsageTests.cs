using System.Text.RegularExpressions;
using Yosetsu.Cli.Usage;

namespace Yosetsu.Tests.Cli;

public partial class UsageTests
{
    /// <summary>Every command that the help lists.</summary>
    public static TheoryData<string> Commands => [.. NamesIn(Workspace.Yosetsu("--help").Output, ListedCommand())];

    [Fact]
    public void The_list_of_commands_is_Japanese()
    {
        var help = InJapanese("--help");
        Assert.Equal(0, help.Exit);
        Assert.Contains("コマンド:", help.Output, StringComparison.Ordinal);
        Assert.Contains("バージョンを表示する", help.Output, StringComparison.Ordinal);
        AssertNoEnglish(help.Output);
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_commands_help_is_Japanese_and_has_the_options_of_the_English_one(string command)
    {
        var help = InJapanese(command, "--help");
        Assert.Equal((0, ""), (help.Exit, help.Error));
        Assert.Contains($"yosetsu {command}", help.Output, StringComparison.Ordinal);
        AssertNoEnglish(help.Output);

        var english = Workspace.Yosetsu(command, "--help").Output;
        Assert.Equal(NamesIn(english, ListedOption()), NamesIn(help.Output, ListedOption()));
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void Every_misuse_of_every_option_is_explained_in_Japanese(string command)
    {
        var help = Workspace.Yosetsu(command, "--help").Output;
        List<string[]> misuses =
        [
            ["--zzz"],
        ];
        foreach (var option in NamesIn(help, OptionWithValue()).Except(["--lang"]))
        {
            // Each ends in an option with no value, so that nothing runs.
            misuses.Add([option]);
            misuses.Add([option, "?", option, "?", option, "--lang"]);
        }

        foreach (var misuse in misuses)
        {
            var run = Workspace.Yosetsu([command, "--lang", "ja", .. misuse]);
            Assert.Equal((2, ""), (run.Exit, run.Output));
            Assert.Contains($"yosetsu {command} --help", run.Error, StringComparison.Ordinal);
            AssertNoEnglish(run.Error);
        }
    }

    [Theory]
    [InlineData("", "コマンドを指定してください。")]
    [InlineData("chek a.yaml", "「chek」というコマンドはありません。もしかして: check。")]
    [InlineData("--zzz", "「--zzz」というオプションはありません。")]
    [InlineData("check", "FILE を指定してください。")]
    [InlineData("check a.yaml --reprot r.pdf", "「--reprot」というオプションはありません。もしかして: --report。")]
    [InlineData("check a.yaml --report", "--report の後に値を指定してください。")]
    [InlineData(
        "check a.yaml --format xml",
        "--format に「xml」は指定できません。json、text のいずれかにしてください。"
    )]
    [InlineData("check a.yaml --depth full --depth sheet", "--depth に指定できる値は1つだけです。")]
    [InlineData("design a.yaml b.yaml", "「b.yaml」は余分な引数です。空白を含む名前は \" \" で囲んでください。")]
    [InlineData("details -x", "「-x」というオプションはありません。")]
    [InlineData("draw a.yaml", "--output を指定してください。")]
    [InlineData("serve --port 八十", "--port に「八十」は指定できません。半角の整数にしてください。")]
    public void Each_kind_of_wrong_usage_names_its_place_and_cause(string line, string expected)
    {
        var run = InJapanese(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Equal(expected, run.Error.Split(Environment.NewLine)[0]);
        AssertNoEnglish(run.Error);
    }

    [Theory]
    [InlineData("--lang=ja")]
    [InlineData("--lang:ja")]
    public void The_language_is_taken_in_every_form_that_the_parser_accepts(string option) =>
        Assert.StartsWith("説明:", Workspace.Yosetsu(option, "-h").Output, StringComparison.Ordinal);

    [Fact]
    public void A_name_after_two_dashes_is_a_file_and_no_option()
    {
        var run = Workspace.Yosetsu("check", "--", "--a.yaml");
        Assert.StartsWith("--a.yaml: ", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("あいうえおかきくけこさしす", "あいうえおかきくけこ/さしす")]
    [InlineData("あいうえおかきくけこ。さし", "あいうえおかきくけ/こ。さし")]
    [InlineData("あいうえおか --all-cases を", "あいうえおか/--all-cases を")]
    [InlineData("one two three four five six", "one two three four/five six")]
    public void Help_is_wrapped_by_columns_and_never_before_a_full_stop(string words, string expected) =>
        Assert.Equal(expected, string.Join('/', Lines.Wrap(words, columns: 20)));

    private static Outcome InJapanese(params string[] arguments) => Workspace.Yosetsu(["--lang", "ja", .. arguments]);

    private static List<string> NamesIn(string help, Regex pattern)
    {
        var names = pattern.Matches(help).Select(match => match.Groups[1].Value).ToList();
        Assert.NotEmpty(names);
        return names;
    }

    /// <summary>
    /// What is typed stays in Latin letters. English shows as a heading, a bracket or two words in a row.
    /// </summary>
    private static void AssertNoEnglish(string printed)
    {
        var prose = Typed().Replace(printed, "。");
        Assert.DoesNotMatch(@"[A-Za-z][a-z]+ [a-z]+|[A-Za-z]{2}:|\[[a-z]|REQUIRED", prose);
    }

    [GeneratedRegex(@"yosetsu( [a-z]+)?")]
    private static partial Regex Typed();

    [GeneratedRegex(@"(?m)(?<=Commands:[\s\S]*)^  ([a-z]+) ")]
    private static partial Regex ListedCommand();

    [GeneratedRegex(@"(?m)^  (?:-., )*(--[a-z-]+)")]
    private static partial Regex ListedOption();

    [GeneratedRegex(@"(?m)^  (?:-., )*(--[a-z-]+) <")]
    private static partial Regex OptionWithValue();
}
