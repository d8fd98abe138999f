using System.Text.RegularExpressions;

namespace Yosetsu.Benchmarks;

/// <summary>Files that both releases read, made of the first release's starting joints.</summary>
internal static partial class FirstReleaseJoints
{
    public static readonly string[] Kinds =
    [
        "weld",
        "splice",
        "brace",
        "fatigue",
        "scallop",
        "oblique-fillet",
        "partial-penetration",
        "groove",
    ];

    /// <summary>Writes a file of so many joints, going round the kinds, and returns its name.</summary>
    public static string Write(Bench bench, int count, params string[] kinds)
    {
        var starters = Array.ConvertAll(kinds, kind => StartingJoint(bench, kind));
        var joints = Enumerable.Range(0, count).Select(i => Named(starters[i % starters.Length], $"J{i}"));
        var name = $"joints-{count}-{kinds.Length}.yaml";
        File.WriteAllLines(bench.PathOf(name), joints.Prepend("joints:"));
        return name;
    }

    private static string StartingJoint(Bench bench, string kind)
    {
        var template = bench.PathOf($"{kind}.yaml");
        if (!File.Exists(template))
        {
            bench.Run(Downloads.First, "new", kind, "-o", template, "--lang", "en");
        }

        var lines = File.ReadLines(template).Select(line => line.Split('#')[0].TrimEnd());
        var ofJoint = lines.SkipWhile(line => line != "joints:").Skip(1);
        return string.Join('\n', ofJoint.Where(line => line.Length > 0));
    }

    private static string Named(string joint, string name) => NameLine().Replace(joint, $"    name: {name}");

    [GeneratedRegex("^    name: .*$", RegexOptions.Multiline)]
    private static partial Regex NameLine();
}
