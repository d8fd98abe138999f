using Yosetsu.Localization;
using static Yosetsu.Input.Records.HeadingUnits;

namespace Yosetsu.Input.Records;

/// <summary>Guesses from the lines above a record's data each column's name and unit, and which is the time.</summary>
internal sealed class RecordHeadings
{
    private static readonly string[] PartsOfChannelNames = "strain stress gauge gage ch sg ひずみ 歪 応力 ゲージ".Split(
        ' '
    );

    private readonly HeaderTable header;
    private readonly DataSample sample;
    private readonly int width;
    private readonly List<int> numberColumns;
    private readonly HeaderRow? names;

    public RecordHeadings(List<string> lines, List<CellKind> kinds, DataSample sample, Cells cells)
    {
        this.sample = sample;
        width = Cells.UsedColumns(kinds);
        numberColumns = [.. Enumerable.Range(0, width).Where(i => kinds[i] == CellKind.Number)];
        header = new HeaderTable(lines, width, cells);

        // With one or two columns, a title or a "key, value" line looks like names too, and the real ones come last.
        var candidates = header.Runs().Select(run => width <= 2 ? run.FindLast(IsNames) : run.Find(IsNames));
        names = candidates.FirstOrDefault(row => row is not null) ?? header.Aligned.LastOrDefault();
    }

    /// <summary>The lines that say what the columns mean.</summary>
    public List<int> BindingLines => [.. header.Aligned.Where(IsBinding).Select(row => row.Line)];

    /// <summary>The remarks are the words among the first rows of data.</summary>
    public RecordColumns Columns(Place place, IEnumerable<string> remarks)
    {
        var stamps = sample.Stamps([.. Enumerable.Range(0, width).Select(NameOf)]);
        var timing = TimingOf(stamps);
        var columns = numberColumns.ConvertAll(i => Column(i, stamps) with { Timing = timing });
        var aligned = header.Aligned.SelectMany(row => row.Cells);
        var loose = header.Loose.SelectMany(row => row.Cells).ToList();
        var prose = loose.Concat(Titles()).Concat(header.Aligned.SelectMany(RemarksIn)).Concat(remarks);
        return new RecordColumns(columns, place)
        {
            Unsure = [.. loose, .. aligned.Except(names?.Cells ?? [])],
            LooseUnits = [.. prose.Distinct().SelectMany(Mentioned).Distinct()],
        };
    }

    private string NameOf(int column) => names?.Cells[column] ?? "";

    private List<string> HeadingsOf(int column) => header.Aligned.ConvertAll(row => row.Cells[column]);

    /// <summary>A title may fill a line of its own that is padded to the columns.</summary>
    private IEnumerable<string> Titles() =>
        header.Aligned.Where(row => row != names && row.Filled == 1).Select(row => row.Cells[0]);

    /// <summary>A line of remarks, or else the cells that stand over no column of numbers.</summary>
    private IEnumerable<string> RemarksIn(HeaderRow row)
    {
        if (IsRemarkName(row.Cells[0]))
        {
            return row.Cells;
        }

        return row.Cells.Where((_, column) => !numberColumns.Contains(column));
    }

    private RecordColumn Column(int index, TextTiming? stamps)
    {
        var isChannel = IsChannel(index, stamps);
        var units = UnitsOf(index);

        // Over a time or a counter stand the labels of the header's lines, which are no names.
        return new RecordColumn(index, NameOf(index))
        {
            IsChannel = isChannel,
            Aliases = isChannel ? HeadingsOf(index).FindAll(header.IsWord) : [],
            UnitTexts = units.Count == 0 && isChannel ? UnitOfAll() : units,
        };
    }

    private bool IsChannel(int column, TextTiming? stamps)
    {
        if (width > 1)
        {
            return !(stamps?.Covers(column) == true || IsTime(column) || IsCounter(column));
        }

        // The only column is a channel unless its heading says otherwise. Values that swing are no t and no counter.
        var name = NameOf(column);

        // If the channels beside the time are empty, the headings are wider than the data.
        var isUnderWiderTime = names is null && header.Loose is [.., var last] && IsTimeName(last.Cells[0]);
        var isPlainlyTime = IsTimeName(name) && (MayBeTimeName(name) || SecondsOf(column) is not null);
        var risesAsNamed = (IsTime(column) || IsCounterName(name) || isUnderWiderTime) && sample.Rises(column);
        return UnitsOf(column).Count > 0 || !(isPlainlyTime || risesAsNamed);
    }

    private List<string> UnitsOf(int column)
    {
        var rows = header.Aligned.Where(row => !IsRemarkName(row.Cells[0]) || StatesUnit(row.Cells[column]));
        return [.. rows.Select(row => In(row.Cells[column])).OfType<string>()];
    }

    /// <summary>A remark such as "jack at 20 MPa" ends in a unit, but not in the column's.</summary>
    private static bool StatesUnit(string remark) => HeadingUnits.Named(remark) is not null || HasUnitLabel(remark);

    private static bool HasUnitLabel(string line) => Typing.Key(line).Split('_', ':', '=', '(').Any(IsUnitLabel);

    /// <summary>The one unit of a line such as "単位: με".</summary>
    private List<string> UnitOfAll()
    {
        var lines = header.Loose.Select(row => string.Join(' ', row.Cells)).Concat(Titles());
        var labelled = lines.Where(HasUnitLabel);
        var units = labelled.SelectMany(Among).Distinct().ToList();
        return units.Count == 1 ? units : [];
    }

    private static bool IsUnitLabel(string word) => word is "unit" or "units" or "単位";

    private double? SecondsOf(int column) =>
        HeadingsOf(column).Select(SecondsIn).LastOrDefault(unit => unit is not null);

    private bool IsTime(int column)
    {
        if (IsTimeName(NameOf(column)))
        {
            return true;
        }

        var mayBeTime = MayBeTimeName(NameOf(column)) || SecondsOf(column) is not null;
        return mayBeTime && UnitsOf(column).Count == 0 && sample.Rises(column);
    }

    /// <summary>
    /// A first column that rises evenly counts the rows, unless its heading says that it is a channel.
    /// </summary>
    private bool IsCounter(int column)
    {
        if (IsCounterName(NameOf(column)))
        {
            return true;
        }

        if (column != numberColumns[0] || UnitsOf(column).Count > 0)
        {
            return false;
        }

        if (IsUnnamed(column))
        {
            return column == 0 && sample.RisesEvenly(column);
        }

        // A label such as "CH名称" over the time has more labels above or below it.
        var name = Typing.Key(NameOf(column));
        var isLabel = HeadingsOf(column).Count(header.IsWord) > 1;
        var isChannelName =
            !isLabel && PartsOfChannelNames.Any(part => name.StartsWith(part, StringComparison.Ordinal));
        return column == 0 && !isChannelName && sample.RisesEvenly(column);
    }

    private bool IsUnnamed(int column) => NameOf(column).Length == 0;

    /// <summary>The best witness of the time: a clock, an elapsed time, a date, or else a counter.</summary>
    private Timing TimingOf(TextTiming? stamps)
    {
        if (stamps is { Stamp.TimeNumbers: > 0 })
        {
            return stamps;
        }

        var others = width == 1 ? [] : numberColumns;
        var times = others.Where(column => IsTime(column) && sample.Rises(column)).ToList();
        if (times.Count > 0)
        {
            var finest = times.MinBy(column => SecondsOf(column) ?? double.MaxValue);
            return TextTiming.OfNumbers(finest, SecondsOf(finest));
        }

        if (TimeWithUnits() is { } withUnits)
        {
            return withUnits;
        }

        // A counter with a name that is not known may yet be a channel, whose turns are no gaps.
        bool IsSureCounter(int column) => IsCounterName(NameOf(column)) || IsUnnamed(column);
        var counter = others.FindIndex(column => IsSureCounter(column) && IsCounter(column) && sample.Rises(column));
        return counter >= 0 ? TextTiming.OfNumbers(others[counter], secondsPerUnit: null) : stamps ?? Timing.None;
    }

    /// <summary>A column of cells such as "0.5 s".</summary>
    private TextTiming? TimeWithUnits()
    {
        for (var column = 0; column < width; column++)
        {
            if (!numberColumns.Contains(column) && sample.RisesInSeconds(column))
            {
                return TextTiming.OfNumbersWithUnits(column);
            }
        }

        return null;
    }

    private bool IsBinding(HeaderRow row) => row == names || numberColumns.Exists(i => In(row.Cells[i]) is not null);

    private bool IsNames(HeaderRow row)
    {
        // A first column of times may have no name.
        var named = numberColumns is [0, _, ..] ? numberColumns[1..] : numberColumns;
        var texts = named.ConvertAll(i => row.Cells[i]);
        var areWords = texts.TrueForAll(name =>
            header.IsWord(name) && In(name) != Typing.Fold(name).Trim('(', '[', ')', ']')
        );
        return areWords && texts.Distinct().Count() == texts.Count;
    }
}
