using System.Diagnostics;
using System.Text;

namespace Yosetsu.Tests.Support;

/// <summary>Programs that some tests need. A test is skipped where its program is absent, except in CI.</summary>
internal static class Outside
{
    public static string Find(params string[] names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var found = names
            .SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
            .SelectMany(path => new[] { path, path + ".exe" })
            .FirstOrDefault(File.Exists);
        Require(found is not null, names[0]);
        return found!;
    }

    public static void Require(bool isPresent, string what)
    {
        Assert.SkipWhen(!isPresent && Environment.GetEnvironmentVariable("CI") is null, $"{what} is not installed.");
        Assert.True(isPresent, $"CI must have {what}.");
    }

    /// <summary>Has LibreOffice save files in another format, into the subfolder "converted".</summary>
    public static void Convert(string folder, string format, params string[] files)
    {
        var profile = new Uri(Path.Combine(folder, "profile")).AbsoluteUri;
        string[] setUp = [$"-env:UserInstallation={profile}", "--headless"];
        Run(folder, Find("soffice"), [.. setUp, "--convert-to", format, "--outdir", "converted", .. files]);
    }

    public static Outcome Run(string folder, string program, params string[] arguments) =>
        Run(new ProcessStartInfo(program, arguments) { WorkingDirectory = folder });

    public static Outcome Run(ProcessStartInfo start)
    {
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        start.StandardOutputEncoding = Encoding.UTF8;
        start.StandardErrorEncoding = Encoding.UTF8;
        using var process = Process.Start(start)!;
        process.StandardInput.Close();
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
        {
            process.Kill(entireProcessTree: true);
        }

        return new(process.ExitCode, output.Result, error.Result);
    }
}
