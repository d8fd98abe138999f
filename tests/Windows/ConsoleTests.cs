using Yosetsu.Docs;
using Yosetsu.Tests.Cli;

namespace Yosetsu.Tests.Windows;

[Collection<UnderWine>]
public sealed class ConsoleTests(Wine wine) : IDisposable
{
    private const string CtrlC = "\u0003";
    private const string PressAKey = "何かキーを押すと閉じます。";

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public async Task Japanese_shows_and_the_code_page_is_the_users_after_a_result_and_after_an_error()
    {
        File.Copy(Repository.PathOf("examples/bracket.yaml"), work["a.yaml"]);
        string[] lines = ["@echo off", "chcp 932", "yosetsu check a.yaml", "chcp", "yosetsu check b.yaml", "chcp"];
        work.Write("job.bat", string.Join("\r\n", lines));
        using var console = wine.InConsole(work.Folder, "cmd", "/c", "job.bat");
        await console.ExitCode();

        // Shift_JIS has no ², so this was not written through the code page.
        Assert.Matches("(?s)932.*のど断面の応力度.*N/mm².*932.*ファイルが見つかりません.*932", console.Printed);
    }

    [Fact]
    public async Task The_code_page_is_the_users_even_while_a_command_runs()
    {
        string[] lines = ["@echo off", "chcp 932", "start /b yosetsu serve --port 0 --no-browser", "pause", "chcp"];
        work.Write("job.bat", string.Join("\r\n", [.. lines, "pause"]));
        using var console = wine.InConsole(work.Folder, "cmd", "/c", "job.bat");
        await console.Prints("Ctrl-C");

        console.Type("\r");
        await console.Until(() => console.Printed.Split("Ctrl-C")[1].Count(char.IsAsciiDigit) >= 3);
        console.Type(CtrlC);
        await console.ExitCode();
        Assert.Matches("(?s)Ctrl-C.*932", console.Printed);
    }

    [Fact]
    public async Task Ctrl_C_leaves_the_old_report_and_nothing_else()
    {
        work.Write("r.pdf", "old");
        ManyJoints.Write(work["joints.yaml"], 1500);
        using var console = wine.InConsole(work.Folder, wine.Program, "check", "joints.yaml", "--report", "r.pdf");
        await console.Until(() => work.Files.Count() > 2);

        console.Type(CtrlC);
        Assert.Equal(130, await console.ExitCode());
        Assert.Equal("old", File.ReadAllText(work["r.pdf"]));
        Assert.Equal(["joints.yaml", "r.pdf"], work.Files);
    }

    [Fact]
    public async Task An_error_after_a_drop_on_the_icon_stays_until_a_key_is_pressed()
    {
        using var console = wine.InConsole(work.Folder, wine.Program, Wine.PathOf(work.Folder));
        await console.Prints(PressAKey);
        Assert.Contains("フォルダー", console.Printed, StringComparison.Ordinal);

        var exit = console.ExitCode();
        await Task.WhenAny(exit, Task.Delay(TimeSpan.FromSeconds(1)));
        Assert.False(exit.IsCompleted);
        console.Type(" ");
        Assert.Equal(2, await exit);
    }

    [Fact]
    public async Task An_error_waits_for_no_key_in_a_shell_or_after_a_command_or_when_redirected()
    {
        var dropped = Wine.PathOf(work.Folder);
        using var inShell = wine.InConsole(work.Folder, "cmd", "/c", $"yosetsu {dropped}");
        Assert.Equal(2, await inShell.ExitCode());

        // A scheduled task has a console of its own too.
        using var asTask = wine.InConsole(work.Folder, wine.Program, "check", "missing.yaml");
        Assert.Equal(2, await asTask.ExitCode());

        var redirected = wine.Yosetsu(work.Folder, dropped);
        Assert.Equal(2, redirected.Exit);
        Assert.DoesNotContain(PressAKey, inShell.Printed + asTask.Printed + redirected.Error, StringComparison.Ordinal);
    }
}
