using System.Text.Json.Nodes;
using Yosetsu.Docs;
using Yosetsu.Input;
using Yosetsu.Named;
using Yosetsu.Welds;

namespace Yosetsu.Tests.Compatibility;

/// <summary>
/// Files of each released format, with the results of their release. A later release may add keys, checks and notes,
/// and may set its steps out differently. Change a frozen value or verdict only to correct a wrong one.
/// </summary>
public class FrozenFileTests
{
    private const string Suffix = ".result.json";

    private static readonly string Folder = Repository.PathOf("tests/Compatibility");

    public static TheoryData<string> Results => [.. ResultFiles.Select(path => Path.GetRelativePath(Folder, path))];

    private static string[] ResultFiles => Directory.GetFiles(Folder, "*" + Suffix, SearchOption.AllDirectories);

    [Theory]
    [MemberData(nameof(Results))]
    public void Each_gives_the_result_that_it_gave(string result)
    {
        var path = Path.Combine(Folder, result);
        var then = JointsIn(path);
        var now = Workspace.Yosetsu("check", path[..^Suffix.Length], "--format", "json").Joints.AsArray();
        Assert.Equal(then.Count, now.Count);
        foreach (var (before, after) in then.Zip(now))
        {
            Assert.All(before!.AsObject(), pair => AssertKept(pair.Key, pair.Value!, after![pair.Key]));
        }
    }

    [Fact]
    public void Every_kind_has_one()
    {
        var frozen = ResultFiles.SelectMany(JointsIn).Select(joint => (string)joint!["kind"]!);
        Assert.Equal(JointKinds.All.Select(kind => kind.Key).Order(), frozen.Distinct().Order());
    }

    [Fact]
    public void Every_design_code_has_one()
    {
        var files = ResultFiles
            .Select(path => path[..^Suffix.Length])
            .Where(path => Path.GetExtension(path) == ".yaml");
        var joints = files.SelectMany(path => JointDocument.Open(path, allowAuto: false).File.Joints).ToList();
        var codes = Enum.GetValues<DesignCode>().Order();
        Assert.Equal(codes, joints.OfType<WeldJoint>().Select(joint => joint.Code).Distinct().Order());
        Assert.Equal(codes, joints.OfType<NamedJoint>().Select(joint => joint.Code).Distinct().Order());
    }

    [Theory]
    [InlineData(".yosetsu")]
    [InlineData(".yaml")]
    [InlineData(".json")]
    [InlineData(".xlsx")]
    [InlineData(".csv")]
    public void Every_form_that_the_workbench_saves_has_one_with_every_kind(string form)
    {
        var saved = JointsIn(Path.Combine(Folder, "saved-0.2", $"site{form}{Suffix}"));
        var kinds = saved.Select(joint => (string)joint!["kind"]!);
        Assert.Equal(JointKinds.All.Select(kind => kind.Key).Order(), kinds.Distinct().Order());
    }

    private static JsonArray JointsIn(string path) => JsonNode.Parse(File.ReadAllText(path))!["joints"]!.AsArray();

    private static void AssertKept(string key, JsonNode then, JsonNode? now)
    {
        Assert.NotNull(now);
        switch (key)
        {
            case "checks" or "notes":
                var candidates = now.AsArray();
                Assert.All(then.AsArray(), item => Assert.Contains(candidates, other => IsKept(item, other)));
                break;
            case "steps" or "tables":
                Assert.Superset(KeysOfItems(then), KeysOfItems(now));
                break;
            default:
                Assert.True(IsKept(then, now), $"{key} was {then.ToJsonString()}, and is {now.ToJsonString()}");
                break;
        }
    }

    private static HashSet<string> KeysOfItems(JsonNode list) =>
        [.. list.AsArray().SelectMany(item => item!.AsObject()).Select(pair => pair.Key)];

    private static bool IsKept(JsonNode? then, JsonNode? now)
    {
        if (then is JsonObject map)
        {
            return now is JsonObject && map.All(pair => IsKept(pair.Value, now[pair.Key]));
        }

        if (then is JsonValue value && value.TryGetValue(out double before))
        {
            var tolerance = (1e-9 * Math.Abs(before)) + 1e-9;
            return now is JsonValue other
                && other.TryGetValue(out double after)
                && Math.Abs(after - before) <= tolerance;
        }

        return JsonNode.DeepEquals(then, now);
    }
}
