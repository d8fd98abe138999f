using System.Globalization;
using Yosetsu.Fatigue;
using Yosetsu.Localization;
using static Yosetsu.Input.Records.RecordMessages;

namespace Yosetsu.Input.Records;

/// <summary>A column of numbers. The index is from 0.</summary>
internal sealed record RecordColumn(int Index, string Name)
{
    /// <summary>False for a time, a counter or a logger's status.</summary>
    public bool IsChannel { get; init; } = true;

    /// <summary>The other names that it answers to.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>Each unit that its headings show, as written, whether it is a stress or not.</summary>
    public IReadOnlyList<string> UnitTexts { get; init; } = [];

    public Timing Timing { get; init; } = Timing.None;

    /// <summary>The unit of stress or strain that its headings show.</summary>
    public RecordUnit? Unit => UnitTexts.Select(HeadingUnits.Named).LastOrDefault(unit => unit is not null);

    /// <summary>A column of a format that has a place for the unit.</summary>
    public static RecordColumn Of(int index, string name, string unit)
    {
        string?[] units = [HeadingUnits.In(name), HeadingUnits.Stated(unit)];
        return new(index, name) { UnitTexts = [.. units.OfType<string>()] };
    }

    public override string ToString() => Name.Length == 0 ? $"{Index + 1}" : $"{Index + 1}: {Name}";
}

/// <summary>The columns of a record, and the choice of one as the user names it.</summary>
internal sealed class RecordColumns(List<RecordColumn> all, Place place)
{
    public IReadOnlyList<RecordColumn> All => all;

    public IReadOnlyList<RecordColumn> Channels => all.FindAll(column => column.IsChannel);

    /// <summary>Words of the header that cannot be told to belong to any one column.</summary>
    public IReadOnlyList<string> Unsure { get; init; } = [];

    /// <summary>Units that the header or a remark shows, but over no one column.</summary>
    public IReadOnlyList<string> LooseUnits { get; init; } = [];

    /// <summary>The same columns, each with what more is known of it.</summary>
    public RecordColumns With(Converter<RecordColumn, RecordColumn> complete) =>
        new(all.ConvertAll(complete), place) { Unsure = Unsure, LooseUnits = LooseUnits };

    /// <summary>The column of this heading or number; with none, the only channel.</summary>
    public RecordColumn Choose(string? asked, string key)
    {
        var found = asked is null ? Channels : Matching(asked);
        if (found.Count == 1)
        {
            return found[0];
        }

        var candidates = string.Join(", ", found.Count > 1 ? found : All);
        if (asked is null && found.Count == 0 && all.Count > 0)
        {
            throw new InputException(place, NoChannel(key, candidates));
        }

        if (asked is null || found.Count > 1)
        {
            throw new InputException(place, UnclearColumn(key, candidates));
        }

        if (Unsure.Any(heading => IsCalled(heading, asked)))
        {
            throw new InputException(place, UnsureName(asked, key, candidates));
        }

        var hint = Typing.Suggestion(asked, all.Select(column => column.Name).Where(name => name.Length > 0));
        throw new InputException(place, NoSuchColumn(asked, hint, candidates));
    }

    private static bool IsCalled(string heading, string asked)
    {
        var wanted = Typing.Key(asked);
        return Typing.Key(heading) == wanted || Typing.Key(HeadingUnits.WithoutUnit(heading)) == wanted;
    }

    /// <summary>The columns found by the strictest way that finds any.</summary>
    private List<RecordColumn> Matching(string asked)
    {
        var wanted = Typing.Key(asked);
        var isNumber = int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        Predicate<RecordColumn>[] ways =
        [
            column => column.Name == asked,
            column => Typing.Key(column.Name) == wanted,
            column => isNumber && column.Index + 1 == number,
            column => column.Aliases.Append(column.Name).Any(heading => IsCalled(heading, asked)),
        ];
        return ways.Select(all.FindAll).FirstOrDefault(columns => columns.Count > 0) ?? [];
    }
}
