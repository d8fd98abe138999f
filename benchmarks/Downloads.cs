using System.Diagnostics;
using Yosetsu.Docs;

namespace Yosetsu.Benchmarks;

/// <summary>The Linux downloads that are timed. Each is built into artifacts/ when it is first asked for.</summary>
internal static class Downloads
{
    public const string FirstRelease = "871832b";

    private const string Command = "artifacts/yosetsu-linux-x64/yosetsu";

    /// <summary>The command of this checkout.</summary>
    public static string Current => field ??= Build(Repository.PathOf(""));

    /// <summary>The command of release 0.1.0, as its own commit builds it.</summary>
    public static string First => field ??= BuildFirstRelease();

    private static string BuildFirstRelease()
    {
        var kept = Repository.PathOf($"artifacts/yosetsu-{FirstRelease}");
        if (!Directory.Exists(kept))
        {
            // Within this checkout the old sources would inherit today's settings, so they are built elsewhere.
            var clone = Directory.CreateTempSubdirectory("yosetsu-release");
            Run(clone.FullName, "git", "clone", "--quiet", Repository.PathOf(""), ".");
            Run(clone.FullName, "git", "checkout", "--quiet", FirstRelease);
            var built = Path.GetDirectoryName(Build(clone.FullName))!;
            Directory.CreateDirectory(Repository.PathOf("artifacts"));
            Run(clone.FullName, "cp", "-r", built, kept);
            clone.Delete(recursive: true);
        }

        return Path.Combine(kept, "yosetsu");
    }

    private static string Build(string checkout)
    {
        Run(checkout, "dotnet", "msbuild", "tools/Release.proj", "-t:Downloads", "-p:Systems=linux-x64", "-v:q");
        return Path.Combine(checkout, Command);
    }

    private static void Run(string folder, string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { WorkingDirectory = folder })!;
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed.");
        }
    }
}
