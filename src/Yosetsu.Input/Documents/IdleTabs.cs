using System.Text.RegularExpressions;

namespace Yosetsu.Input.Documents;

/// <summary>
/// The parser refuses a tab even on a line that holds nothing, or only a comment, where no one can see it.
/// </summary>
internal static partial class IdleTabs
{
    /// <summary>Turns each into one space, so that every offset stays as it is.</summary>
    public static string ToSpaces(string text)
    {
        if (!text.Contains('\t', StringComparison.Ordinal))
        {
            return text;
        }

        return IdleIndent().Replace(text, indent => new string(' ', indent.Length));
    }

    [GeneratedRegex(@"^(?>[ \t]+)(?=[#\r]|$)", RegexOptions.Multiline)]
    private static partial Regex IdleIndent();
}
