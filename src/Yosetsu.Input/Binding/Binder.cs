using Yosetsu.Fields;
using Yosetsu.Input.Documents;
using Yosetsu.Input.Files;
using Yosetsu.Input.Forces;
using Yosetsu.Input.Tables;
using static Yosetsu.Input.Binding.BindingMessages;

namespace Yosetsu.Input.Binding;

/// <summary>
/// Turns nodes into typed records by their field descriptions, and gathers every error on the way.
/// Each method returns null if its value had an error.
/// </summary>
internal sealed class Binder
{
    private readonly BindingErrors errors = new();
    private readonly bool allowAuto;
    private readonly FileSource files;
    private readonly TableFiles tables;
    private readonly JointReview review;

    /// <summary>The place of each path; kept only while a joint's problems are being placed.</summary>
    private Dictionary<string, Place>? places;

    public Binder(bool allowAuto, FileSource files)
    {
        this.allowAuto = allowAuto;
        this.files = files;
        tables = new TableFiles(files);
        review = new JointReview(allowAuto, files, errors);
    }

    public IReadOnlyList<InputError> Errors => errors.All;

    /// <summary>Each <c>auto</c> that was read.</summary>
    public List<(ScalarNode Node, FieldPath Path)> Autos { get; } = [];

    /// <summary>Each name of a file that was read.</summary>
    public HashSet<ScalarNode> Paths { get; } = [];

    public T? Bind<T>(Node node)
        where T : class => (T?)BindGroup(Shapes.Group(typeof(T)), node, path: null);

    public object? BindValue(Field field, Shape shape, Node node) => Bind(shape, node, new FieldPath(null, field));

    /// <summary>Notes an error, and returns the null that stands for its value.</summary>
    public object? Fail(Node node, FieldPath? path, Text message)
    {
        errors.Add(node.Place, path, message);
        return null;
    }

    private object? Bind(Shape shape, Node node, FieldPath path)
    {
        places?.TryAdd(path.ToString(), node.Place);
        if (node is ScalarNode { Text: null })
        {
            return Fail(node, path, EmptyValue);
        }

        return shape switch
        {
            NamedShape { SpelledOut: { } group } when node is MapNode => BindGroup(group, node, path),
            ScalarShape scalar => BindScalar(scalar, node, path),
            ListShape list => BindList(list, node, path),
            VariantShape variant => BindVariant(variant, node, path),
            GroupShape { IsPositional: true } group when node is not MapNode => BindPositional(group, node, path),
            _ => BindGroup((GroupShape)shape, node, path),
        };
    }

    private object? BindScalar(ScalarShape shape, Node node, FieldPath path)
    {
        if (node is not ScalarNode { Text: { } text } scalar)
        {
            return Fail(node, path, OneValueExpected);
        }

        if (path.Owner.Description.IsPath)
        {
            Paths.Add(scalar);
        }

        var (value, error) = shape.Read(Shorthand.WithUnit(text, scalar.Unit, shape));
        if (error is null && shape is NumberShape)
        {
            error = path.Owner.RangeFault(value!);
        }

        return error is { } fault ? Fail(node, path, fault) : value;
    }

    private object? BindList(ListShape shape, Node node, FieldPath path)
    {
        if (path.Owner.Description.MayBeTable && TableFile.IsNamedBy(node))
        {
            return ReadTable(shape, node, path) is { } rows ? BindList(shape, rows, path) : null;
        }

        var items = Shorthand.Items(node, shape);
        if (path.Owner.CountFault(items.Count) is { } fault)
        {
            return Fail(node, path, fault);
        }

        var values = items.Select((item, i) => Bind(shape.Item, item, new FieldPath(path, null, i))).ToList();
        if (shape.Item is VariantShape { Tag: "kind" })
        {
            review.RefuseRepeatedNames(items, path);
        }

        if (values.Contains(null))
        {
            return null;
        }

        return path.Owner.Description.IsPath
            ? ExpandNames(shape, values, node, path)
            : shape.Make(values, (node as ListNode)?.Source);
    }

    private object? ExpandNames(ListShape shape, List<object?> names, Node node, FieldPath path)
    {
        try
        {
            return shape.Make([.. names.Cast<string>().SelectMany(files.Expand)]);
        }
        catch (InputException refusal)
        {
            return Fail(node, path, refusal.Errors[0].Told);
        }
    }

    private ListNode? ReadTable(ListShape shape, Node reference, FieldPath path)
    {
        if (BindGroup(TableFile.ShapeFor(shape), reference, path) is not TableFile table)
        {
            return null;
        }

        try
        {
            return tables.ReadRows(table, (GroupShape)shape.Item);
        }
        catch (InputException refusal)
        {
            foreach (var error in refusal.Errors)
            {
                errors.Add(error.Place, path, error.Message);
            }

            return null;
        }
    }

    private object? BindVariant(VariantShape shape, Node node, FieldPath path)
    {
        var tag = (node as MapNode)?.Entries.Find(entry => shape.IsTag(entry.Name));
        if (tag is null && node is MapNode && shape.Default is { } usual)
        {
            return BindGroup(VariantShape.GroupOf(usual), node, path);
        }

        if (tag?.Value is not ScalarNode { Text: { } typed })
        {
            return Fail(tag?.Value ?? node, path, TagNeeded(shape));
        }

        var (type, error) = shape.Choices.Read(typed);
        if (error is { } unknown)
        {
            errors.Add(tag.Value.Place, $"{path}.{shape.Tag}", unknown);
            return null;
        }

        var errorsBefore = errors.Count;
        var value = BindGroup(Shapes.Group((Type)type!), node, path, tag);
        if (shape.Tag == "kind" && ((MapNode)node)["name"] is ScalarNode { Text: { } name })
        {
            errors.NameJointFrom(errorsBefore, path, name);
        }

        if (value is Joint joint && places is null)
        {
            if (node is MapNode { Notes.Count: > 0 } noted)
            {
                joint = joint with { NotesOfReading = noted.Notes };
            }

            return review.Complete(joint, path, () => FindPlaces(shape, node, path));
        }

        return value;
    }

    /// <summary>Places are needed only for a joint with problems, so that joint is read again to learn them.</summary>
    private Dictionary<string, Place> FindPlaces(VariantShape shape, Node joint, FieldPath path)
    {
        var found = new Dictionary<string, Place>();
        places = found;
        Bind(shape, joint, path);
        places = null;
        return found;
    }

    private object? BindPositional(GroupShape shape, Node node, FieldPath path)
    {
        var items = Shorthand.Dimensions(node);
        var least = shape.Fields.Count(field => field.IsRequired);
        if (items.Count < least || items.Count > shape.Fields.Count)
        {
            return Fail(node, path, WrongNumberOfValues(items.Count, shape));
        }

        var errorsBefore = errors.Count;
        var entries = items.Zip(shape.Fields, (item, field) => new Entry(field.Key, item)).ToList();
        var value = BindGroup(shape, new MapNode(entries, node.Place), path);

        // The user wrote no inner keys, so the errors name none.
        errors.SetPathFrom(errorsBefore, path);
        return value;
    }

    private object? BindGroup(GroupShape shape, Node node, FieldPath? path, Entry? tag = null)
    {
        if (node is not MapNode map)
        {
            var typed = (node as ScalarNode)?.Text ?? "";
            return Fail(node, path, KeysExpected(shape, FullWidth.Advice(typed) ?? Text.Empty));
        }

        var errorsBefore = errors.Count;
        var group = shape.Create();
        var keys = new KeyMatcher(shape, path, tag, map.Entries.Count, errors);
        foreach (var entry in map.Entries)
        {
            if (keys.Match(entry) is { } field)
            {
                BindField(group, entry.Value, new FieldPath(path, field));
            }
        }

        keys.RefuseMissing(node.Place);
        return errors.Count == errorsBefore ? group : null;
    }

    private void BindField(object group, Node node, FieldPath path)
    {
        var field = path.Owner;
        if (field.Description.Auto && node is ScalarNode { Text: { } text } scalar && Spelling.MeansAuto(text))
        {
            Autos.Add((scalar, path));
            field.Set(group, null);
            if (!allowAuto)
            {
                errors.Add(node.Place, path, FieldRules.StillAuto);
            }
        }
        else if (Bind(field.Shape, node, path) is { } value)
        {
            field.Set(group, value);
        }
    }
}
