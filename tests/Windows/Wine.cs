using System.Diagnostics;
using System.IO.Compression;
using Yosetsu.Docs;

namespace Yosetsu.Tests.Windows;

/// <summary>
/// The Windows download, unpacked in a fresh Wine that is set to Japanese. It is set up when a test first uses it, so
/// that each test is skipped by name where Wine or the download is absent.
/// </summary>
public sealed class Wine : IDisposable
{
    private const string Locale = "ja_JP.UTF-8";

    private static readonly string Archive = Repository.PathOf("artifacts/yosetsu-win-x64.zip");

    private readonly Workspace scratch = new();
    private readonly Lazy<string> unpacked;

    public Wine() => unpacked = new(SetUp);

    /// <summary>Where the download is unpacked.</summary>
    internal string Folder => unpacked.Value;

    internal string Program => Path.Combine(Folder, "yosetsu.exe");

    /// <summary>The drive C:.</summary>
    internal string Drive => scratch["prefix/drive_c"];

    /// <summary>Where the browser writes the address that it is asked to open.</summary>
    internal string BrowserLog => scratch["browser.log"];

    public void Dispose()
    {
        if (Directory.Exists(scratch["prefix"]))
        {
            Shell("wineserver --kill; wineserver --wait");
        }

        scratch.Dispose();
    }

    /// <summary>A path as Windows programs see it.</summary>
    internal static string PathOf(string path) => "Z:" + path.Replace('/', '\\');

    internal Outcome Yosetsu(string folder, params string[] arguments) =>
        Outside.Run(OnPath(new("wine", [Program, .. arguments]), folder));

    /// <summary>Runs one line of cmd.exe, in which "yosetsu" is the download's program.</summary>
    internal Outcome Cmd(string folder, string line) => Outside.Run(OnPath(new("wine", ["cmd", "/c", line]), folder));

    /// <summary>Starts a Windows program in a console of its own, as Explorer does.</summary>
    internal Running InConsole(string folder, params string[] command)
    {
        var quoted = string.Join(' ', command.Select(word => $"'{word}'"));
        return new(OnPath(Running.InTerminal($"exec wine {quoted}"), folder));
    }

    private ProcessStartInfo OnPath(ProcessStartInfo start, string folder)
    {
        start.Environment["WINEPATH"] = PathOf(Folder);
        return Prepared(start, folder);
    }

    private ProcessStartInfo Prepared(ProcessStartInfo start, string folder)
    {
        start.WorkingDirectory = folder;

        // Settings of this machine's .NET and of the user's own Yosetsu must not reach the download.
        string[] foreign = ["DOTNET_", "YOSETSU_", "LC_", "DISPLAY", "WAYLAND_DISPLAY"];
        foreach (var name in start.Environment.Keys.ToList())
        {
            if (foreign.Any(opening => name.StartsWith(opening, StringComparison.Ordinal)))
            {
                start.Environment.Remove(name);
            }
        }

        start.Environment["WINEPREFIX"] = scratch["prefix"];
        start.Environment["WINEDEBUG"] = "-all";
        start.Environment["LOCPATH"] = scratch.Folder;
        start.Environment["LANG"] = Locale;
        return start;
    }

    private string SetUp()
    {
        Outside.Find("wine");
        Outside.Require(File.Exists("/usr/share/i18n/locales/ja_JP"), "The package locales");
        Outside.Require(File.Exists(Archive), "The download artifacts/yosetsu-win-x64.zip");

        var browser = scratch.Write("browser", $"#!/bin/sh\necho \"$1\" > '{BrowserLog}'\n");

        // The server and its services outlive this step, so they must not hold its pipes. Wine's own .NET and browser
        // engine are not needed, and it would ask to fetch them.
        var outcome = Shell(
            $"""
            set -e
            exec < /dev/null > setup.log 2>&1
            chmod +x browser
            mkdir prefix
            localedef -i ja_JP -f UTF-8 ./{Locale}
            wineserver --persistent=300
            WINEDLLOVERRIDES='mscoree=;mshtml=;winemenubuilder.exe=' wine wineboot --init
            wine reg add 'HKCU\Software\Wine\WineBrowser' /v Browsers /d '{browser}' /f
            """
        );
        Assert.True(outcome.Exit == 0, File.ReadAllText(scratch["setup.log"]));

        var folder = Path.Combine(Drive, "溶接 ソフト");
        ZipFile.ExtractToDirectory(Archive, folder);
        return folder;
    }

    private Outcome Shell(string lines) => Outside.Run(Prepared(new("sh", ["-c", lines]), scratch.Folder));
}

/// <summary>The tests that share one Wine, and run one after another.</summary>
[CollectionDefinition]
public sealed class UnderWine : ICollectionFixture<Wine>;
