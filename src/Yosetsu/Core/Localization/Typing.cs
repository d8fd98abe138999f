using System.Text;
using System.Text.RegularExpressions;

namespace Yosetsu.Localization;

/// <summary>Evens out the ways in which people type the same thing.</summary>
internal static partial class Typing
{
    /// <summary>Longer words get no suggestion, and are cut short when quoted.</summary>
    private const int LongestWord = 60;

    private const int MostQuoted = 10;

    /// <summary>Full-width letters, look-alike dashes and unit ligatures as ASCII, trimmed. Case is kept.</summary>
    public static string Fold(string typed)
    {
        if (Ascii.IsValid(typed))
        {
            return typed.Trim();
        }

        var folded = new StringBuilder(typed.Length);
        foreach (var c in typed)
        {
            if (SpelledOut(c) is { } letters)
            {
                folded.Append(letters);
                continue;
            }

            var followsKana = folded.Length > 0 && folded[^1] >= '\u3040';
            folded.Append(Plain(c, followsKana));
        }

        return folded.ToString().Trim();
    }

    /// <summary>The form in which keys and choices are compared: folded, lower case, one kind of word break.</summary>
    public static string Key(string typed) => Fold(typed).ToLowerInvariant().Replace('-', '_').Replace(' ', '_');

    /// <summary>The candidates nearest to a mistyped word, best first; none if nothing is close.</summary>
    public static IReadOnlyList<string> Nearest(string typed, IEnumerable<string> candidates, int most = 1)
    {
        var key = Key(typed);

        // One letter turns a force into another, so a guess there would be a wrong load.
        if (key.Length > LongestWord || NamesForce().IsMatch(Fold(typed)))
        {
            return [];
        }

        var mostEdits = Math.Max(1, (key.Length + 1) / 3);
        var near = candidates
            .Where(word => !NamesForce().IsMatch(word))
            .Select(word => (Word: word, Edits: EditDistance(key, Key(word))))
            .Where(candidate => candidate.Edits <= mostEdits)
            .OrderBy(candidate => candidate.Edits);
        return [.. near.Take(most).Select(candidate => candidate.Word)];
    }

    /// <summary>"Did you mean …?" with a leading space in English, or nothing.</summary>
    public static Text Suggestion(string typed, IEnumerable<string> candidates, int most = 1)
    {
        var near = Nearest(typed, candidates, most);
        return near.Count == 0 ? Text.Empty : TypingMessages.DidYouMean(near);
    }

    /// <summary>The user's words for a message: quoted, on one line and cut short.</summary>
    public static Text Quote(string typed)
    {
        var line = string.Concat(typed.Take(LongestWord).Select(c => char.IsControl(c) ? ' ' : c));
        if (typed.Length > LongestWord)
        {
            line += "…";
        }

        return TypingMessages.Quoted(line);
    }

    /// <summary>The first few of the user's names, each quoted; a dash if there are none.</summary>
    public static Text QuoteSome(IReadOnlyList<string> names)
    {
        var quoted = names.Take(MostQuoted).Select(Quote).ToList();
        if (names.Count > MostQuoted)
        {
            quoted.Add(TypingMessages.AndMore(names.Count - MostQuoted));
        }

        return names.Count == 0 ? Text.Same("—") : Text.List(quoted);
    }

    /// <summary>Whether a character takes two columns, as kana and kanji do.</summary>
    public static bool IsWide(char c) =>
        c is (>= '\u2E80' and <= '\uD7A3') or (>= '\uF900' and <= '\uFAFF') or (>= '！' and <= '｠');

    /// <summary>The columns that words take in a terminal or a spreadsheet.</summary>
    public static int Width(string words)
    {
        var width = words.Length;
        foreach (var c in words)
        {
            if (!char.IsAscii(c) && IsWide(c))
            {
                width++;
            }
        }

        return width;
    }

    /// <summary>What stands for a character that is not one letter: a ligature, or a mark without width.</summary>
    private static string? SpelledOut(char c) =>
        c switch
        {
            '\u200B' or '\uFEFF' => "",
            '㎜' => "mm",
            '㎝' => "cm",
            '㎟' => "mm2",
            '㎠' => "cm2",
            '㎡' => "m2",
            '㎏' => "kg",
            '㎫' => "MPa",
            _ => null,
        };

    private static char Plain(char c, bool followsKana) =>
        c switch
        {
            >= '！' and <= '～' => (char)(c - '！' + '!'),
            '\u3000' or '\u00A0' or '\u2009' or '\u202F' => ' ',
            '−' or '‐' or '‑' or '–' or '—' or '―' => '-',
            // An input method gives the long-vowel mark for a hyphen; after kana it is what it seems.
            'ー' or 'ｰ' when !followsKana => '-',
            '×' or '✕' => 'x',
            '²' => '2',
            '³' => '3',
            'µ' => 'μ',
            '、' => ',',
            _ => c,
        };

    [GeneratedRegex(
        @"^(?:loads\.)?(?:[NQMVT][xyzXYZ1-3]?|[nqmv][xyz]?|[QMqm]_weak|[FP][xyz]|P)$|せん断力|モーメント|軸方向力|軸力"
    )]
    private static partial Regex NamesForce();

    // A swap of neighbours counts as one edit, being the commonest slip.
    private static int EditDistance(string a, string b)
    {
        // edits[i, j] turns the first i letters of a into the first j of b.
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                edits[i, j] = Fewest(i, j);
            }
        }

        return edits[a.Length, b.Length];

        int Fewest(int i, int j)
        {
            if (i == 0 || j == 0)
            {
                return i + j;
            }

            var byAddingOrDropping = Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1;
            var byReplacing = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            var fewest = Math.Min(byAddingOrDropping, byReplacing);
            var isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            return isSwap ? Math.Min(fewest, edits[i - 2, j - 2] + 1) : fewest;
        }
    }
}
