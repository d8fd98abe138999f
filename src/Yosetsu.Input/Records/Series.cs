using Yosetsu.Fatigue;

namespace Yosetsu.Input.Records;

/// <summary>A history to count: the weighted sum of some columns, each named as the user did.</summary>
internal sealed record Series(IReadOnlyList<(string Key, string? Column, double Weight)> Terms, RecordTally Tally)
{
    /// <summary>Set where each cycle is to be listed with its position.</summary>
    public CycleLocator? Locator { get; init; }

    /// <summary>Shared by the series that are sampled together.</summary>
    public Timeline? Timeline { get; set; }

    /// <summary>The unit that the last file's heading showed.</summary>
    public RecordUnit? HeadedUnit { get; set; }

    /// <summary>The rows so far, with those that were skipped.</summary>
    public long Rows { get; set; }

    public long OverRanges { get; set; }

    public Text FirstOverRange { get; set; }

    /// <summary>Ends a stretch, so that no range joins what came before to what follows.</summary>
    public void EndStretch()
    {
        Tally.EndStretch();
        Locator?.Finish(Tally.Residue);
    }

    /// <summary>Many files may give the same note.</summary>
    public void Note(Note note)
    {
        if (!Tally.Notes.Exists(other => other.Id == note.Id && other.Text == note.Text))
        {
            Tally.Notes.Add(note);
        }
    }
}

/// <summary>What follows the time of some series from file to file.</summary>
internal sealed class Timeline
{
    public Clock Clock { get; } = new();

    public ElapsedTime Elapsed { get; } = new();
}

/// <summary>A column of one file, and the factor on its values in a series.</summary>
internal sealed record SeriesTerm(RecordColumn Column, double Factor)
{
    /// <summary>Its place among the columns that are read.</summary>
    public int Slot { get; set; }

    /// <summary>A peak that is one of the numbers which loggers write for a reading out of range.</summary>
    public double? OverflowCode { get; set; }

    public SummaryWatch Watch { get; } = new();
}

/// <summary>A series in one file.</summary>
internal sealed record SeriesPlan(Series Series, List<SeriesTerm> Terms, string Title);
