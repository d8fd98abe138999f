using Yosetsu.Fields;
using Yosetsu.Input.Documents;
using Yosetsu.Localization;
using static Yosetsu.Input.Binding.BindingMessages;

namespace Yosetsu.Input.Binding;

/// <summary>Matches a mapping's keys to a group's fields, and refuses the unknown, repeated and missing.</summary>
internal sealed class KeyMatcher(GroupShape shape, FieldPath? path, Entry? tag, int keyCount, BindingErrors errors)
{
    private readonly Dictionary<Field, Entry> seen = new(keyCount);

    /// <summary>The keys that mistyped ones were taken to mean.</summary>
    private HashSet<string>? suggested;

    /// <summary>The field of an entry; null for the variant's tag, and for a key that is refused.</summary>
    public Field? Match(Entry entry)
    {
        if (ReferenceEquals(entry, tag))
        {
            return null;
        }

        if (shape.Find(entry.Name) is not { } field)
        {
            RefuseUnknown(entry);
            return null;
        }

        if (!seen.TryAdd(field, entry))
        {
            RefuseRepeated(entry, seen[field], new FieldPath(path, field));
            return null;
        }

        return field;
    }

    public void RefuseMissing(Place place)
    {
        foreach (var field in shape.Fields)
        {
            // A mistyped key has been reported already; saying that it is missing too would only add noise.
            var wasMistyped = suggested is not null && suggested.Contains(field.Key);
            if (field.IsRequired && !seen.ContainsKey(field) && !wasMistyped)
            {
                errors.Add(place, new FieldPath(path, field), FieldNeeded(field));
            }
        }
    }

    private void RefuseUnknown(Entry entry)
    {
        var keys = shape.Fields.Select(field => field.Key).ToList();
        suggested ??= [];
        suggested.UnionWith(Typing.Nearest(entry.Name, keys));
        if (tag is not null && Typing.Key(tag.Name) == Typing.Key(entry.Name))
        {
            RefuseRepeated(entry, tag, path);
            return;
        }

        errors.Add(entry.Key.Place, path, UnknownKey(entry.Name, HintFor(entry, keys), shape));
    }

    private void RefuseRepeated(Entry entry, Entry first, FieldPath? at) =>
        errors.Add(entry.Key.Place, at, RepeatedKey(entry.Name, first.Key.Place.Line));

    private static Text HintFor(Entry entry, List<string> keys)
    {
        if (FullWidth.Advice(entry.Name) is { } advice)
        {
            return Following(advice);
        }

        // In {Vy: 1,500}, YAML takes 500 for a key with no value.
        if (entry.Value is ScalarNode { Text: null } && entry.Name is [>= '0' and <= '9', ..])
        {
            return QuoteTheNumber;
        }

        if (entry.Name.Contains(':', StringComparison.Ordinal))
        {
            return SpaceAfterColon;
        }

        return Typing.Suggestion(entry.Name, keys);
    }
}
