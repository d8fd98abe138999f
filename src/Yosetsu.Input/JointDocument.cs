using System.Globalization;
using System.Text;
using Yosetsu.Input.Binding;
using Yosetsu.Input.Documents;
using Yosetsu.Input.Files;
using Yosetsu.Localization;

namespace Yosetsu.Input;

/// <summary>A joint file that has been read without error, and that can be written again with its <c>auto</c> fields filled.</summary>
internal sealed class JointDocument
{
    private readonly Binder binder;

    /// <summary>The text, where its values can be replaced in place.</summary>
    private readonly string? source;

    private JointDocument(Node root, string? source, bool allowAuto)
    {
        RefuseLaterFormat(root);
        (binder, this.source) = (new(allowAuto), source);
        File = binder.Bind<JointFile>(root) ?? throw new InputException([.. binder.Errors.OrderBy(e => e.Place.Line).ThenBy(e => e.Place.Column)]);
    }

    public JointFile File { get; }

    /// <exception cref="InputException">With every error of the file.</exception>
    public static JointDocument Open(string path, bool allowAuto = false)
    {
        using var stream = UserFiles.Open(path);
        return Read(UserFiles.ReadAll(stream, path), path, allowAuto);
    }

    public static JointDocument Read(byte[] bytes, string name, bool allowAuto = false)
    {
        var text = TextDecoding.Decode(bytes, name);
        var (root, hasAliases) = YamlReader.Read(text, name);
        return new(root, hasAliases ? null : text, allowAuto);
    }

    /// <summary>The file with the designed joints' values in place of <c>auto</c>; comments and units stay as typed.</summary>
    public string Filled(IReadOnlyList<Joint> designed)
    {
        var filled = File with { Joints = designed };
        if (source is null)
        {
            return YamlWriter.Write(Unbinder.ToMap(Fields.Shapes.Group(typeof(JointFile)), filled));
        }

        var (text, done, isJson) = (new StringBuilder(), 0, source.TrimStart().StartsWith('{'));
        foreach (var (node, path) in binder.Autos.OrderBy(auto => auto.Node.Start))
        {
            text.Append(source, done, node.Start - done).Append(YamlWriter.Inline(Unbinder.ToNode(path.Owner.Shape, path.ValueIn(filled)), isJson));
            done = node.End;
        }

        return text.Append(source, done, source.Length - done).ToString();
    }

    // A later format's other errors would only mislead, so this one comes alone.
    private static void RefuseLaterFormat(Node root)
    {
        if ((root as MapNode)?.Entries.Find(entry => Typing.Key(entry.Name) == "format")?.Value is ScalarNode { Text: { } text } node
            && double.TryParse(Typing.Fold(text), NumberStyles.Float, CultureInfo.InvariantCulture, out var format) && format > JointFile.CurrentFormat)
        {
            throw new InputException(node.Place, Text.Of(
                $"format {format} は新しい版の Yosetsu のファイルです。この版は format {JointFile.CurrentFormat} までを読みます。Yosetsu を更新してください。",
                $"format {format} comes from a later Yosetsu. This one reads up to format {JointFile.CurrentFormat}; please update it."));
        }
    }
}
