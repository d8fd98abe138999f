namespace Yosetsu.Input.Documents;

/// <summary>
/// Cuts the block list under a top-level key into small documents, which can be parsed apart. It looks only at
/// indentation: a cut through a quotation or a bracket leaves a piece that does not parse.
/// </summary>
internal sealed class YamlPieces
{
    private const string LineBreaks = "\n\r\u0085\u2028\u2029";

    private readonly string text;
    private readonly string keyLine;

    /// <summary>Where each item's first line starts, and then where the list ends.</summary>
    private readonly List<int> bounds;

    /// <summary>Of all the pieces that have been read.</summary>
    private long values;

    private YamlPieces(string text, string keyLine, int keyStart, List<int> bounds)
    {
        this.text = text;
        this.keyLine = keyLine;
        this.bounds = bounds;
        KeyStart = keyStart;
    }

    /// <summary>The key's offset in the text.</summary>
    public int KeyStart { get; }

    public int ItemCount => bounds.Count - 1;

    /// <summary>Null if no line starts with the key, or if no block list follows it.</summary>
    public static YamlPieces? Find(string text, string key)
    {
        var opening = $"{key}:";
        var start = 0;
        while (start < text.Length && !text.AsSpan(start).StartsWith(opening))
        {
            start = NextLine(text, start);
        }

        var bounds = BoundsOfItems(text, NextLine(text, start));
        if (bounds.Count < 2)
        {
            return null;
        }

        return new(text, text[start..NextLine(text, start)], start, bounds);
    }

    /// <summary>The document with only the list's first item; null if it cannot stand for the whole.</summary>
    public Node? TryReadFrame() => TryRead(string.Concat(text.AsSpan(0, bounds[1]), text.AsSpan(bounds[^1])), KeyStart);

    /// <summary>A document of the key and some of its items; null if they cannot be read apart.</summary>
    public Node? TryReadPiece(int first, int count) =>
        TryRead(string.Concat(keyLine, text.AsSpan(bounds[first]..bounds[first + count])), keyStart: 0);

    private static List<int> BoundsOfItems(string text, int start)
    {
        List<int> bounds = [];
        int? listIndent = null;
        while (start < text.Length)
        {
            var next = NextLine(text, start);
            var line = text.AsSpan(start..next).TrimEnd(LineBreaks);
            var content = line.TrimStart(' ');
            if (content.TrimStart(" \t") is not ([] or ['#', ..]))
            {
                var indent = line.Length - content.Length;
                listIndent ??= indent;
                if (indent == listIndent && content is ['-'] or ['-', ' ', ..])
                {
                    bounds.Add(start);
                }
                else if (indent <= listIndent)
                {
                    break;
                }
            }

            start = next;
        }

        bounds.Add(start);
        return bounds;
    }

    private static int NextLine(string text, int start)
    {
        var length = text.AsSpan(start).IndexOfAny(LineBreaks);
        return length < 0 ? text.Length : start + length + 1;
    }

    private Node? TryRead(string piece, int keyStart)
    {
        try
        {
            var read = YamlReader.Read(piece, "");
            var isWithinLimit = Interlocked.Add(ref values, read.Values) <= Limits.Values;

            // The key's line could also stand within a quotation.
            var isCutAtKey = read.Root is MapNode root && root.Entries.Exists(entry => entry.Key.Start == keyStart);
            return isWithinLimit && isCutAtKey && !read.HasAliases ? read.Root : null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
