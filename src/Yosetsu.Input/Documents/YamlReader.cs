using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using static Yosetsu.Input.Documents.DocumentMessages;

namespace Yosetsu.Input.Documents;

/// <summary>Reads YAML, and so JSON, into nodes.</summary>
internal sealed class YamlReader
{
    private readonly string text;
    private readonly string file;
    private readonly Parser parser;
    private readonly Dictionary<AnchorName, (Node Node, long Values)> anchors = [];
    private readonly Stack<Place> openBrackets = [];
    private Place lastPlace;
    private long values;

    private YamlReader(string text, string file)
    {
        this.text = IdleTabs.ToSpaces(text);
        this.file = file;
        parser = new Parser(new StringReader(WindowsPaths.Hide(this.text)));
        lastPlace = new Place(file, Line: 1, Column: 1);
    }

    private Place? OpenBracket => openBrackets.Count > 0 ? openBrackets.Peek() : null;

    /// <summary>HasAliases says that a node may stand in several places. Values counts towards the limit.</summary>
    public static (Node Root, bool HasAliases, long Values) Read(string text, string file)
    {
        var reader = new YamlReader(text, file);
        try
        {
            var root = reader.ReadDocument();
            return (root, reader.anchors.Count > 0, reader.values);
        }
        catch (YamlException fault)
        {
            throw reader.Broken(reader.PlaceOf(fault.Start), fault.Message);
        }
        catch (Exception fault) when (IsScannerFault(fault))
        {
            throw reader.Broken(reader.OpenBracket ?? reader.lastPlace);
        }
    }

    /// <summary>The scanner gives up without a position on an unclosed bracket.</summary>
    private static bool IsScannerFault(Exception fault) =>
        fault is InvalidOperationException or ArgumentException or IndexOutOfRangeException;

    private Node ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            throw new InputException(lastPlace, EmptyFile);
        }

        var root = ReadNode(depth: 0);
        parser.Consume<DocumentEnd>();
        while (parser.TryConsume<DocumentStart>(out var next))
        {
            if (ReadNode(depth: 0) is not ScalarNode { Text: null })
            {
                throw new InputException(PlaceOf(next.Start), SecondDocument);
            }

            parser.Consume<DocumentEnd>();
        }

        return root;
    }

    private Node ReadNode(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var place = PlaceOf(start.Start);
        lastPlace = place;
        if (depth > Limits.Nesting)
        {
            throw new InputException(place, NestedTooDeep);
        }

        var valuesBefore = values;
        CountValues(1, place);
        var node = ReadContent(start, place, depth);
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor] = (node, values - valuesBefore);
        }

        return node;
    }

    private Node ReadContent(ParsingEvent start, Place place, int depth)
    {
        var isBracket =
            start is SequenceStart { Style: SequenceStyle.Flow } or MappingStart { Style: MappingStyle.Flow };
        if (isBracket)
        {
            openBrackets.Push(place);
        }

        var node = start switch
        {
            Scalar scalar => ToNode(scalar, place),
            SequenceStart => ReadList(place, depth),
            MappingStart => ReadMap(place, depth),
            AnchorAlias alias => Resolve(alias, place),
            _ => throw Broken(place),
        };
        if (isBracket)
        {
            openBrackets.Pop();
        }

        return node;
    }

    private static ScalarNode ToNode(Scalar scalar, Place place)
    {
        var isEmpty = scalar.Style == ScalarStyle.Plain && scalar.Value is "" or "~" or "null";
        var value = isEmpty ? null : WindowsPaths.Restore(scalar.Value);
        return new ScalarNode(value, place, (int)scalar.Start.Index, (int)scalar.End.Index);
    }

    private ListNode ReadList(Place place, int depth)
    {
        var items = new List<Node>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return new ListNode(items, place);
    }

    private MapNode ReadMap(Place place, int depth)
    {
        var own = new List<Entry>();
        List<Entry>? merged = null;
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var entry = ReadEntry(depth + 1);
            if (MergedBy(entry) is { } entries)
            {
                merged ??= [];
                merged.AddRange(entries);
            }
            else
            {
                own.Add(entry);
            }
        }

        if (merged is null)
        {
            return new MapNode(own, place);
        }

        var inherited = merged.ExceptBy(own.Select(entry => entry.Name), entry => entry.Name);
        return new MapNode([.. inherited, .. own], place);
    }

    private Entry ReadEntry(int depth)
    {
        if (ReadNode(depth) is not ScalarNode key)
        {
            throw new InputException(lastPlace, KeyIsNoWord);
        }

        return new Entry(key, ReadNode(depth));
    }

    /// <summary>The entries that YAML's merge key brings in; null for any other entry.</summary>
    private static IEnumerable<Entry>? MergedBy(Entry entry)
    {
        if (entry.Name != "<<")
        {
            return null;
        }

        var sources = entry.Value is ListNode list ? list.Items : [entry.Value];
        if (!sources.TrueForAll(source => source is MapNode))
        {
            return null;
        }

        return sources.Cast<MapNode>().SelectMany(source => source.Entries);
    }

    private Node Resolve(AnchorAlias alias, Place place)
    {
        if (!anchors.TryGetValue(alias.Value, out var target))
        {
            throw new InputException(place, UnknownAlias(alias.Value.ToString()));
        }

        CountValues(target.Values, place);
        return target.Node;
    }

    private void CountValues(long more, Place place)
    {
        values += more;
        if (values > Limits.Values)
        {
            throw new InputException(place, TooManyValues);
        }
    }

    private Place PlaceOf(Mark mark) => new(file, mark.Line, (int)mark.Column);

    private InputException Broken(Place place, string? parsersWords = null) =>
        SyntaxFault.Explain(text, place, OpenBracket, parsersWords);
}
