using System.Globalization;

namespace Yosetsu.Numbers;

/// <summary>Reads numbers as engineers write them: <c>98,066.5</c>, <c>1e3</c>, <c>1-1/4</c> or <c>▲20</c>.</summary>
internal static class Numerals
{
    /// <summary>Japanese tables mark a negative number with a black triangle.</summary>
    private const char Triangle = '▲';

    /// <summary>How many characters at the start of a text could belong to a number.</summary>
    public static int Length(string text)
    {
        var end = 0;
        while (end < text.Length && BelongsToNumber(text, end))
        {
            end++;
        }

        return end;
    }

    /// <summary>The number that the whole text spells, or null.</summary>
    public static double? Read(string text)
    {
        if (text.StartsWith('-') || text.StartsWith(Triangle))
        {
            return -ReadUnsigned(text[1..].TrimStart());
        }

        if (text.StartsWith('+'))
        {
            return ReadUnsigned(text[1..].TrimStart());
        }

        return ReadUnsigned(text);
    }

    private static bool BelongsToNumber(string text, int at)
    {
        if (text[at] is 'e' or 'E' && at + 1 < text.Length)
        {
            var next = text[at + 1];
            return char.IsAsciiDigit(next) || next is '+' or '-';
        }

        return char.IsAsciiDigit(text[at]) || text[at] is '+' or '-' or '.' or ',' or '/' or ' ' or Triangle;
    }

    private static double? ReadUnsigned(string text)
    {
        if (!text.Contains('/', StringComparison.Ordinal) || text.Split('/') is not [var top, var bottom])
        {
            return ReadDecimal(text);
        }

        var denominator = ReadWhole(bottom);
        return top.Split(' ', '-') switch
        {
            [var numerator] => ReadWhole(numerator) / denominator,
            [var whole, var numerator] => ReadWhole(whole) + (ReadWhole(numerator) / denominator),
            _ => null,
        };
    }

    private static double? ReadWhole(string text)
    {
        var isWhole = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole);
        return isWhole && whole > 0 ? whole : null;
    }

    private static double? ReadDecimal(string text)
    {
        var style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (text.Contains(',', StringComparison.Ordinal) && IsGroupedInThousands(text))
        {
            style |= NumberStyles.AllowThousands;
        }

        return double.TryParse(text, style, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    // Any other comma may be a decimal comma, and is not guessed at.
    private static bool IsGroupedInThousands(string text)
    {
        var wholePart = text.Split('.')[0];
        var groups = wholePart.Split(',');
        var leadFits = groups[0].Length is >= 1 and <= 3 && groups[0][0] != '0';
        return groups.Length > 1 && leadFits && groups.Skip(1).All(group => group.Length == 3);
    }
}
