using Yosetsu.Calculation;
using Yosetsu.Localization;
using Yosetsu.Numbers;

namespace Yosetsu.Fields;

/// <summary>What a field holds, as files, schemas and forms see it.</summary>
internal abstract class Shape;

/// <summary>A value written as one piece of text.</summary>
internal abstract class ScalarShape : Shape
{
    public abstract Parsed<object> Read(string typed);

    public abstract string Write(object value);
}

internal sealed class TextShape : ScalarShape
{
    public const int Longest = 2000;

    public override Parsed<object> Read(string typed)
    {
        if (typed.Length > Longest)
        {
            return FieldMessages.TooLong(Longest);
        }

        return typed.Trim();
    }

    public override string Write(object value) => (string)value;
}

/// <summary>A number or a quantity; <paramref name="make"/> takes its value in N and mm.</summary>
internal sealed class NumberShape(Unit unit, Func<double, object> make, bool isWhole = false) : ScalarShape
{
    public Unit Unit { get; } = unit;

    public bool IsWhole { get; } = isWhole;

    /// <summary>The value in the unit of bare numbers.</summary>
    public static double Shown(object value) =>
        value switch
        {
            IQuantity quantity => quantity.Value / quantity.Unit.Scale,
            int whole => whole,
            _ => (double)value,
        };

    public override Parsed<object> Read(string typed)
    {
        var (value, error) = QuantityParser.Read(typed, Unit);
        if (error is { } fault)
        {
            return fault;
        }

        var fitsAnInt = double.IsInteger(value) && Math.Abs(value) <= int.MaxValue;
        if (IsWhole && !fitsAnInt)
        {
            return FieldMessages.NotWhole(typed);
        }

        return new(make(value), null);
    }

    public override string Write(object value) => Digits.Plain(Shown(value));
}

/// <summary>One of a list. The value is an enum member, a bool, or a variant's type.</summary>
internal sealed record Alternative(string Key, Text Label, object Value, IReadOnlyList<string> Aliases)
{
    public IEnumerable<string> OtherNames => [.. Aliases, Label.Japanese, Label.English];
}

internal sealed class ChoiceShape(IReadOnlyList<Alternative> options) : ScalarShape
{
    public IReadOnlyList<Alternative> Options { get; } = options;

    private Dictionary<string, Alternative> ByName => field ??= IndexByName();

    private Dictionary<object, Alternative> ByValue => field ??= Options.ToDictionary(option => option.Value);

    public Alternative Of(object value) => ByValue[value];

    public override Parsed<object> Read(string typed)
    {
        if (!ByName.TryGetValue(Typing.Key(typed), out var found))
        {
            return FieldMessages.NotAChoice(typed, [.. Options.Select(option => option.Key)]);
        }

        return new(found.Value, null);
    }

    public override string Write(object value) => Of(value).Key;

    // A key wins over another option's alias or label.
    private Dictionary<string, Alternative> IndexByName()
    {
        Dictionary<string, Alternative> byName = [];
        foreach (var option in Options)
        {
            byName.TryAdd(Typing.Key(option.Key), option);
        }

        foreach (var option in Options)
        {
            foreach (var name in option.OtherNames)
            {
                byName.TryAdd(Typing.Key(name), option);
            }
        }

        return byName;
    }
}

/// <summary>See <see cref="INamed"/>.</summary>
internal sealed class NamedShape(
    Func<string, Parsed<object>> read,
    Func<IEnumerable<string>> names,
    GroupShape? spelledOut
) : ScalarShape
{
    public IEnumerable<string> Names => names();

    /// <summary>The fields that may be given in place of a name.</summary>
    public GroupShape? SpelledOut { get; } = spelledOut;

    public override Parsed<object> Read(string typed) => read(typed);

    public override string Write(object value) => value.ToString()!;
}

/// <summary>A list; a file may give a lone item without brackets.</summary>
internal sealed class ListShape(Shape item, Type itemType) : Shape
{
    public Shape Item { get; } = item;

    public object Make(IReadOnlyList<object?> items, ListSource? source = null)
    {
        var array = Array.CreateInstance(itemType, items.Count);
        for (var i = 0; i < items.Count; i++)
        {
            array.SetValue(items[i], i);
        }

        if (source is null)
        {
            return array;
        }

        return Activator.CreateInstance(typeof(SourcedList<>).MakeGenericType(itemType), array, source)!;
    }
}

/// <summary>One of several groups, picked by the key <see cref="Tag"/>.</summary>
internal sealed class VariantShape(string tag, IReadOnlyList<Alternative> options) : Shape
{
    public string Tag { get; } = tag;

    public Text TagLabel =>
        Tag switch
        {
            "kind" => new("種別", "Kind"),
            "shape" => new("形", "Shape"),
            _ => new("種類", "Type"),
        };

    public ChoiceShape Choices { get; } = new(options);

    /// <summary>What is meant where the tag is left out; null if it is needed.</summary>
    public Alternative? Default { get; init; }

    public bool IsTag(string typed)
    {
        var key = Typing.Key(typed);
        return key == Tag || key == TagLabel.Japanese;
    }

    public static GroupShape GroupOf(Alternative option) => Shapes.Group((Type)option.Value);
}
