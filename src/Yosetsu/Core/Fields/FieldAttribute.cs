namespace Yosetsu.Fields;

/// <summary>
/// Describes an input, once. The property's type gives the dimension or the choices, its initial value the default, and
/// <c>required</c> whether it may be left out. Binding, messages, the schema, templates and the reference come from it.
/// A field that several records have is described by a class that derives from this.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal class FieldAttribute(
    string key,
    string japanese,
    string english,
    string japaneseHelp = "",
    string englishHelp = ""
) : Attribute
{
    /// <summary>1 km in mm: beyond any joint, and near enough to keep coordinates precise.</summary>
    public const double Farthest = 1e6;

    public string Key { get; } = key;

    public Text Label { get; } = new(japanese, english);

    public Text Help { get; } = new(japaneseHelp, englishHelp);

    /// <summary>Other spellings of the key, separated by spaces.</summary>
    public string Aliases { get; init; } = "";

    /// <summary>The least value, in the unit of bare numbers. On a list it applies to each item.</summary>
    public double Min { get; init; } = double.NegativeInfinity;

    /// <summary>A value that must be exceeded.</summary>
    public double Above { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    public int MinCount { get; init; }

    public int MaxCount { get; init; } = int.MaxValue;

    /// <summary>A file may say <c>auto</c>, which is null in the typed joint.</summary>
    public bool Auto { get; init; }

    /// <summary>The key of a field that, when it is given, stands in for this one; null is then not auto.</summary>
    public string? Unless { get; init; }

    /// <summary>A file may give the list as <c>{file: …}</c>, a table with its items' keys as headings.</summary>
    public bool MayBeTable { get; init; }

    /// <summary>It names a file, from the joint file's folder.</summary>
    public bool IsPath { get; init; }

    /// <summary>A file must give it, although a program need not.</summary>
    public bool Required { get; init; }
}
