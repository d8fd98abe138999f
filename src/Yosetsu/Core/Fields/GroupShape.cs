using System.Reflection;
using Yosetsu.Localization;

namespace Yosetsu.Fields;

/// <summary>A record of fields, a base record's first.</summary>
internal sealed class GroupShape : Shape
{
    private const BindingFlags OwnProperties =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly Type type;
    private readonly Dictionary<string, Field> byKey = [];

    public GroupShape(Type type)
    {
        this.type = type;
        IsPositional = type.IsDefined(typeof(PositionalAttribute));
        var fields = new List<Field>();
        AddFields(type, Create(), fields);
        Fields = fields;
        foreach (var field in fields)
        {
            byKey.Add(Typing.Key(field.Key), field);
        }

        foreach (var field in fields)
        {
            foreach (var name in field.OtherNames)
            {
                byKey.TryAdd(Typing.Key(name), field);
            }
        }
    }

    public IReadOnlyList<Field> Fields { get; }

    public bool IsPositional { get; }

    /// <summary>The field with this key, alias or label, however it is typed.</summary>
    public Field? Find(string typed) =>
        byKey.TryGetValue(typed, out var field) ? field : byKey.GetValueOrDefault(Typing.Key(typed));

    /// <summary>An instance with every default, to be filled through <see cref="Field.Set"/>.</summary>
    public object Create() => Activator.CreateInstance(type, nonPublic: true)!;

    private static void AddFields(Type? type, object blank, List<Field> fields)
    {
        if (type is null)
        {
            return;
        }

        AddFields(type.BaseType, blank, fields);
        foreach (var property in type.GetProperties(OwnProperties))
        {
            if (property.GetCustomAttribute<FieldAttribute>(inherit: false) is { } description)
            {
                fields.Add(new(property, description, blank));
            }
        }
    }
}
