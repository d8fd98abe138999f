using System.Text;

namespace Yosetsu.Drawing;

internal static class Markup
{
    /// <summary>
    /// Text for HTML or XML, in content or in an attribute. Control characters, which XML bars, become spaces.
    /// </summary>
    public static string Escape(string text)
    {
        if (!HasSpecial(text))
        {
            return text;
        }

        var escaped = new StringBuilder();
        foreach (var c in text)
        {
            if (IsSpecial(c))
            {
                escaped.Append(Replacement(c));
            }
            else
            {
                escaped.Append(c);
            }
        }

        return escaped.ToString();
    }

    private static bool HasSpecial(string text)
    {
        foreach (var c in text)
        {
            if (IsSpecial(c))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsSpecial(char c) => c is '<' or '>' or '&' or '"' or '\'' or < ' ' or >= '\uFFFE';

    private static string Replacement(char special) =>
        special switch
        {
            '<' => "&lt;",
            '>' => "&gt;",
            '&' => "&amp;",
            '"' => "&quot;",
            '\'' => "&#39;",
            _ => " ",
        };
}
