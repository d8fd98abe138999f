using System.Globalization;
using System.Text;
using System.Text.Json;
using Yosetsu.BeamColumns;
using Yosetsu.Fields;
using Yosetsu.Input.Binding;
using Yosetsu.Input.Documents;
using Yosetsu.Input.Files;
using Yosetsu.Input.Models;
using Yosetsu.Input.Tables;
using Yosetsu.Localization;

namespace Yosetsu.Input;

/// <summary>
/// A joint file that has been read without error, and that can be written again with its <c>auto</c> fields filled.
/// </summary>
internal sealed class JointDocument
{
    private readonly Binder binder;
    private readonly FileSource files;

    /// <summary>The text, where its values can be replaced in place.</summary>
    private readonly string? source;

    private JointDocument(Node root, string? source, bool allowAuto, FileSource files)
    {
        RefuseLaterFormat(root);
        this.source = source;
        this.files = files;
        binder = new Binder(allowAuto, files);
        var file = LongFile.TryBind(root, files.Cancellation) ?? binder.Bind<JointFile>(root);
        if (file is null)
        {
            var errors = files is ProjectPackage ? JointNames.AddTo(binder.Errors, root) : binder.Errors;
            throw new InputException(InReadingOrder(errors, root.Place.File));
        }

        File = file;
    }

    /// <summary>Of joints that are bound already, and that have no <c>auto</c> and name no file.</summary>
    private JointDocument(JointFile bound, string? source, FileSource files)
    {
        this.source = source;
        this.files = files;
        binder = new Binder(allowAuto: false, files);
        File = bound;
    }

    public JointFile File { get; }

    /// <summary>Whether its joints name files within a project file.</summary>
    public bool UsesPackedFiles => files is ProjectPackage && binder.Paths.Count > 0;

    /// <summary>The errors that its <c>auto</c> fields are to a check.</summary>
    public IEnumerable<InputError> AutosAsErrors =>
        binder.Autos.Select(auto => new InputError(auto.Node.Place, FieldRules.StillAuto, auto.Path.ToString()));

    /// <summary>Whether it was made from an ST-Bridge model.</summary>
    public bool IsModel { get; private init; }

    /// <summary>Parts of a schedule that were not read, and options that a model did not need.</summary>
    public IReadOnlyList<InputError> Warnings { get; private init; } = [];

    /// <exception cref="InputException">With every error of the file.</exception>
    public static JointDocument Open(string path, bool allowAuto = false, FileSource? files = null)
    {
        using var stream = UserFiles.Open(path);
        return Read(UserFiles.ReadAll(stream, path), path, allowAuto, files);
    }

    public static JointDocument Read(
        byte[] bytes,
        string name,
        bool allowAuto = false,
        FileSource? files = null,
        ModelOptions? options = null
    )
    {
        files ??= new DiskFiles(Path.GetDirectoryName(name) ?? "");
        using var stream = new MemoryStream(bytes);
        if (ModelFile.IsModel(stream, name))
        {
            return ReadModel(stream, name, files, options);
        }

        if (options is not null && options != new ModelOptions())
        {
            throw new InputException(new Place(name), ModelMessages.OptionsNeedModel);
        }

        if (Grid.IsTable(name))
        {
            var warnings = new List<InputError>();
            var schedule = Schedule.Read(Grid.Read(bytes, name), name, warnings);
            return new JointDocument(schedule, source: null, allowAuto, files) { Warnings = warnings };
        }

        var text = TextDecoding.Decode(bytes, name);
        if (LongFile.TryRead(text, name, files.Cancellation) is { } bound)
        {
            return new JointDocument(bound, text, files);
        }

        var (root, hasAliases, _) = YamlReader.Read(text, name);
        return new JointDocument(root, hasAliases ? null : text, allowAuto, files);
    }

    /// <summary>Reads a project file. Its joints can name only the files within it.</summary>
    public static JointDocument ReadPackage(
        Stream stream,
        string name,
        bool allowAuto,
        FileSource watched,
        ModelOptions? options
    )
    {
        using var package = new ProjectPackage(stream, name)
        {
            Cancellation = watched.Cancellation,
            Progress = watched.Progress,
        };
        return Read(package.Read(ProjectPackage.JointsEntry), package.JointsName, allowAuto, package, options);
    }

    /// <summary>The stream must be able to seek.</summary>
    public static JointDocument ReadModel(Stream stream, string name, FileSource files, ModelOptions? options)
    {
        var warnings = new List<InputError>();
        var file = ModelFile.Read(stream, name, options ?? new(), warnings, files.Cancellation);
        return new JointDocument(file, source: null, files) { IsModel = true, Warnings = warnings };
    }

    /// <summary>A later format's other errors would only mislead, so this one comes alone.</summary>
    public static void RefuseLaterFormat(Node root)
    {
        var entry = (root as MapNode)?.Entries.Find(entry => Typing.Key(entry.Name) == "format");
        if (entry?.Value is not ScalarNode { Text: { } typed })
        {
            return;
        }

        var folded = Typing.Fold(typed);
        var isNumber = double.TryParse(folded, NumberStyles.Float, CultureInfo.InvariantCulture, out var format);
        if (isNumber && format > JointFile.CurrentFormat)
        {
            throw new InputException(entry.Value.Place, InputMessages.LaterFormat(format));
        }
    }

    /// <summary>
    /// The file with the designed joints' values in place of <c>auto</c>, to be saved at a path.
    /// Comments and units stay as typed.
    /// </summary>
    public byte[] Filled(IReadOnlyList<Joint> designed, string? target, Language language)
    {
        var filled = File with { Joints = designed };
        var extension = Path.GetExtension(target ?? "").ToLowerInvariant();
        if (source is not null && CanBeSavedAs(source, extension) && HasPlaceForEachValue(designed))
        {
            return Encoding.UTF8.GetBytes(Replace(source, Changes(filled, target)));
        }

        var root = (MapNode)WithPathsMoved(filled.ToNode(), target, isPath: false);
        return JointFileWriter.Write(root, extension, language);
    }

    /// <summary>The joint file's own errors first, then those of the files that it names.</summary>
    private static List<InputError> InReadingOrder(IEnumerable<InputError> errors, string jointFile) =>
        errors
            .OrderBy(error => error.Place.File != jointFile)
            .ThenBy(error => error.Place.File)
            .ThenBy(error => error.Place.Sheet)
            .ThenBy(error => error.Place.Line)
            .ThenBy(error => error.Place.Column)
            .ToList();

    private static bool CanBeSavedAs(string text, string extension) =>
        extension == ".json" ? IsJson(text) : !Grid.IsTable(extension);

    // YAML may start with a brace too, and the framework's parser has no form that does not throw.
    private static bool IsJson(string text)
    {
        try
        {
            using var parsed = JsonDocument.Parse(text);
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static string Replace(string text, IEnumerable<(ScalarNode Old, Node New)> changes)
    {
        var asJson = text.TrimStart().StartsWith('{');
        var replaced = new StringBuilder();
        var done = 0;
        foreach (var (old, value) in changes.OrderBy(change => change.Old.Start))
        {
            replaced.Append(text, done, old.Start - done);
            replaced.Append(YamlWriter.Inline(value, asJson));
            done = old.End;
        }

        replaced.Append(text, done, text.Length - done);
        return replaced.ToString();
    }

    /// <summary>A field that was left out may be open too, and then has no <c>auto</c> to be written over.</summary>
    private bool HasPlaceForEachValue(IReadOnlyList<Joint> designed)
    {
        var withAuto = binder.Autos.Select(auto => auto.Path.ToString().Split('.')[0]).ToHashSet();
        foreach (var (i, joint) in File.Joints.Index())
        {
            var isUnmarked = !ReferenceEquals(joint, designed[i]) && !withAuto.Contains($"joints[{i}]");
            if (isUnmarked && joint.FindProblems(allowAuto: false).Count > 0)
            {
                return false;
            }
        }

        return true;
    }

    private IEnumerable<(ScalarNode Old, Node New)> Changes(JointFile filled, string? target)
    {
        foreach (var (auto, path) in binder.Autos)
        {
            yield return (auto, Unbinder.ToNode(path.Owner.Shape, path.ValueIn(filled)));
        }

        foreach (var path in binder.Paths)
        {
            var moved = Moved(path, target);
            if (moved != path)
            {
                yield return (path, moved);
            }
        }
    }

    /// <summary>A node whose file names lead to the same files from the target's folder.</summary>
    private Node WithPathsMoved(Node node, string? target, bool isPath)
    {
        Entry MovedEntry(Entry entry) => new(entry.Key, WithPathsMoved(entry.Value, target, entry.Name == "file"));

        return node switch
        {
            MapNode map => new MapNode(map.Entries.ConvertAll(MovedEntry)),
            ListNode list => new ListNode(list.Items.ConvertAll(item => WithPathsMoved(item, target, isPath))),
            ScalarNode path when isPath => Moved(path, target),
            _ => node,
        };
    }

    /// <summary>The same node if the name holds from the target's folder too.</summary>
    private ScalarNode Moved(ScalarNode path, string? target)
    {
        if (target is null || path.Text is null || Path.IsPathRooted(path.Text) || files is not DiskFiles disk)
        {
            return path;
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(target))!;
        var moved = Path.GetRelativePath(folder, disk.PathOf(path.Text)).Replace('\\', '/');
        return moved == path.Text ? path : new ScalarNode(moved) { IsWords = true };
    }
}
