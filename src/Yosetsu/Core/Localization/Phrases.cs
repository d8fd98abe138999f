using System.Globalization;
using System.Runtime.CompilerServices;
using Yosetsu.Numbers;

namespace Yosetsu.Localization;

/// <summary>The Japanese side of <see cref="Text.Of(JapanesePhrase, EnglishPhrase)"/>.</summary>
[InterpolatedStringHandler]
internal ref struct JapanesePhrase(int literalLength, int formattedCount)
{
    private DefaultInterpolatedStringHandler words = new(literalLength, formattedCount);

    public void AppendLiteral(string literal) => words.AppendLiteral(literal);

    public void AppendFormatted(Text text) => words.AppendLiteral(text.Japanese);

    public void AppendFormatted(object? value, string? format = null) =>
        words.AppendLiteral(Phrase.Format(value, format, Language.Japanese));

    public string Finish() => words.ToStringAndClear();
}

/// <summary>The English side of <see cref="Text.Of(JapanesePhrase, EnglishPhrase)"/>.</summary>
[InterpolatedStringHandler]
internal ref struct EnglishPhrase(int literalLength, int formattedCount)
{
    private DefaultInterpolatedStringHandler words = new(literalLength, formattedCount);

    public void AppendLiteral(string literal) => words.AppendLiteral(literal);

    public void AppendFormatted(Text text) => words.AppendLiteral(text.English);

    public void AppendFormatted(object? value, string? format = null) =>
        words.AppendLiteral(Phrase.Format(value, format, Language.English));

    public string Finish() => words.ToStringAndClear();
}

internal static class Phrase
{
    public static string Format(object? value, string? format, Language language) =>
        value switch
        {
            Text text => text.In(language),
            double number when format is null => Digits.Short(number),
            IFormattable formattable => formattable.ToString(format, CultureInfo.InvariantCulture),
            _ => value?.ToString() ?? "",
        };
}
