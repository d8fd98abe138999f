using Yosetsu.Localization;

namespace Yosetsu.Cli.Usage;

/// <summary>Breaks words into lines for a terminal, where kana and kanji take two columns.</summary>
internal static class Lines
{
    private const int NarrowestRoom = 20;
    private const string NeverFirst = "、。）」・ー";
    private const string NeverLast = "（「";

    public static IEnumerable<string> Wrap(string words, int columns)
    {
        var room = Math.Max(columns, NarrowestRoom);
        var line = "";
        foreach (var piece in Unbreakable(words))
        {
            if (line.Length > 0 && Typing.Width(line + piece.TrimEnd()) > room)
            {
                yield return line.TrimEnd();
                line = "";
            }

            line += piece;
        }

        yield return line;
    }

    private static IEnumerable<string> Unbreakable(string words)
    {
        var start = 0;
        for (var i = 1; i < words.Length; i++)
        {
            if (MayBreak(words[i - 1], words[i]))
            {
                yield return words[start..i];
                start = i;
            }
        }

        yield return words[start..];
    }

    private static bool MayBreak(char before, char after)
    {
        if (after == ' ' || NeverFirst.AsSpan().Contains(after) || NeverLast.AsSpan().Contains(before))
        {
            return false;
        }

        return before == ' ' || Typing.IsWide(before) || Typing.IsWide(after);
    }
}
