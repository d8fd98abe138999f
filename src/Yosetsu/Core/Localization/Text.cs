using Yosetsu.Localization;

namespace Yosetsu;

/// <summary>A language of reports and messages.</summary>
public enum Language
{
    /// <summary>Japanese.</summary>
    Japanese,

    /// <summary>English.</summary>
    English,
}

/// <summary>The same words in both languages.</summary>
/// <param name="Japanese">The Japanese wording.</param>
/// <param name="English">The English wording.</param>
/// <example>
/// <code>
/// var label = new Text("のど厚", "Throat");
/// Console.WriteLine(label.In(Language.Japanese)); // のど厚
/// </code>
/// </example>
public readonly record struct Text(string Japanese, string English)
{
    /// <summary>The wording in one language.</summary>
    /// <param name="language">The reader's language.</param>
    /// <returns><see cref="Japanese"/> or <see cref="English"/>.</returns>
    public string In(Language language) => language == Language.Japanese ? Japanese : English;

    /// <summary>The English wording.</summary>
    /// <returns><see cref="English"/>, whatever the culture.</returns>
    public override string ToString() => English;

    internal static Text Empty => Same("");

    /// <summary>Interpolates without regard to culture; a nested text takes each side's language.</summary>
    internal static Text Of(JapanesePhrase japanese, EnglishPhrase english) => new(japanese.Finish(), english.Finish());

    /// <summary>A name, a number or the user's own words, which need no translation.</summary>
    internal static Text Same(string words) => new(words, words);

    /// <summary>These words, said of one thing, which follows in brackets.</summary>
    internal Text Of(Text which) => new($"{Japanese}（{which.Japanese}）", $"{English} ({which.English})");

    internal static Text List(IEnumerable<Text> items) => Join(new("、", ", "), items);

    internal static Text Join(Text separator, IEnumerable<Text> items)
    {
        List<string> japanese = [];
        List<string> english = [];
        foreach (var item in items)
        {
            japanese.Add(item.Japanese);
            english.Add(item.English);
        }

        return new(string.Join(separator.Japanese, japanese), string.Join(separator.English, english));
    }
}
