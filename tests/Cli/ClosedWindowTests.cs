using System.Diagnostics;
using Yosetsu.Docs;
using Yosetsu.Web.State;

namespace Yosetsu.Tests.Cli;

/// <summary>A closed terminal sends SIGHUP, which is also how .NET tells of a closed window on Windows.</summary>
public sealed class ClosedWindowTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public async Task A_report_that_is_being_written_is_cleared_away()
    {
        var report = work.Write("r.xlsx", "old");
        var joints = ManyJoints.Write(work["joints.yaml"], 1500);
        using var command = Start("check", joints, "--report", report);
        await command.Until(() => work.Files.Count() > 2);

        HangUp(command);
        Assert.NotEqual(0, await command.ExitCode());
        Assert.Equal("old", File.ReadAllText(report));
        Assert.Equal(["joints.yaml", "r.xlsx"], work.Files);
    }

    [Fact]
    public async Task The_workbench_stops_in_good_order_and_keeps_its_work()
    {
        using var workbench = Start("serve", Repository.PathOf("examples/bracket.yaml"), "--port", "0");
        await workbench.Address();

        HangUp(workbench);
        Assert.Equal(0, await workbench.ExitCode());
        Assert.Empty(Directory.GetFiles(work["home"], "*.part", SearchOption.AllDirectories));
        using var next = new Session(work["home"], Language.English);
        Assert.Equal("B1", Assert.Single(next.Project.Joints).Name);
    }

    [Fact]
    public void Output_that_can_no_longer_be_written_ends_in_an_exit_code_and_no_crash()
    {
        Outside.Require(File.Exists("/dev/full"), "/dev/full");
        var line = $"dotnet '{ProcessTests.Program}' details >/dev/full 2>/dev/full";
        Assert.Equal(70, Outside.Run(work.Folder, Outside.Find("sh"), "-c", line).Exit);
    }

    // A test runner's children may ignore SIGHUP, as those of nohup do.
    private Running Start(params string[] arguments)
    {
        Outside.Require(OperatingSystem.IsLinux(), "GNU env");
        var start = new ProcessStartInfo("env", ["--default-signal=HUP", "dotnet", ProcessTests.Program, .. arguments]);
        start.Environment["YOSETSU_HOME"] = work["home"];
        return new(start);
    }

    private void HangUp(Running program) => Outside.Run(work.Folder, "sh", "-c", $"kill -HUP {program.Id}");
}
