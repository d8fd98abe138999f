using Yosetsu.Fatigue;
using Yosetsu.Input.Files;
using Yosetsu.Numbers;
using static Yosetsu.Input.Records.RecordMessages;

namespace Yosetsu.Input.Records;

/// <summary>Counts the files of a record, in one pass for all the series that are sampled together.</summary>
internal sealed class RecordReader(FileSource files, MeasuredRecord record, bool convertsToStress)
{
    private readonly SeriesAdder adder = new();

    /// <summary>The period that the record is to fill, if a life is asked for.</summary>
    private double? Years { get; init; }

    /// <summary>The count that a joint's record needs.</summary>
    public static RecordTally Count(FileSource files, IRecorded joint)
    {
        var record = joint.Record!;
        var series = new Series(record.Terms, new RecordTally("", joint.Cuts));
        new RecordReader(files, record, convertsToStress: true) { Years = joint.Years }.Read(_ => [series]);
        return series.Tally;
    }

    /// <summary>The series are chosen once the first file's columns are known.</summary>
    public IReadOnlyList<Series> Read(Func<RecordColumns, IReadOnlyList<Series>> choose)
    {
        IReadOnlyList<Series>? all = null;
        foreach (var named in record.Files)
        {
            using var file = RecordFiles.Open(files, named, record);
            all ??= choose(file.Columns);
            ReadFile(file, named, all);
        }

        foreach (var series in all!)
        {
            Finish(series);
        }

        return all;
    }

    private void ReadFile(RecordFile file, string named, IReadOnlyList<Series> all)
    {
        var title = Path.GetFileName(named.Replace('\\', '/'));
        var planner = new SeriesPlanner(file, title, record, convertsToStress);
        var waiting = all.Select(planner.Plan).ToList();
        ReadPass(file, TakeSampledTogether(waiting));
        while (waiting.Count > 0)
        {
            var together = TakeSampledTogether(waiting);
            using var again = file.CanReadAgain ? null : RecordFiles.Open(files, named, record);
            ReadPass(again ?? file, together);
        }
    }

    private static List<SeriesPlan> TakeSampledTogether(List<SeriesPlan> waiting)
    {
        var timing = waiting[0].Terms[0].Column.Timing;
        var timeline = waiting[0].Series.Timeline;
        bool IsAlike(SeriesPlan plan) => plan.Terms[0].Column.Timing == timing && plan.Series.Timeline == timeline;
        var together = waiting.FindAll(IsAlike);
        waiting.RemoveAll(IsAlike);
        if (timeline is not null && waiting.Exists(plan => plan.Series.Timeline == timeline))
        {
            throw new InputException(new Place(together[0].Title), RatesPart);
        }

        return together;
    }

    private void ReadPass(RecordFile file, List<SeriesPlan> plans)
    {
        var columns = AssignSlots(plans);
        var timing = columns[0].Timing;
        var timeline = plans[0].Series.Timeline ?? Begin(plans, timing);
        var listsCycles = plans.Exists(plan => plan.Series.Locator is not null);
        timeline.Clock.StartFile(timing, plans[0].Title);
        file.Read(columns, Take);
        plans.ForEach(plan => NoteFile(plan, file));

        void Take(SampleBlock block)
        {
            if (block.Rows == 0)
            {
                return;
            }

            var breaks = timeline.Clock.Examine(block);
            var seconds = listsCycles ? timeline.Elapsed.Of(block, timing) : [];
            foreach (var plan in plans)
            {
                adder.Add(plan, block, breaks, seconds);
            }
        }
    }

    private static List<RecordColumn> AssignSlots(List<SeriesPlan> plans)
    {
        var columns = new List<RecordColumn>();
        foreach (var term in plans.SelectMany(plan => plan.Terms))
        {
            term.Slot = columns.FindIndex(column => column.Index == term.Column.Index);
            if (term.Slot < 0)
            {
                term.Slot = columns.Count;
                columns.Add(term.Column);
            }
        }

        return columns;
    }

    private Timeline Begin(List<SeriesPlan> plans, Timing timing)
    {
        var timeline = new Timeline();
        foreach (var plan in plans)
        {
            plan.Series.Timeline = timeline;
            plan.Series.Tally.Gate = record.Gate;
            plan.Series.Tally.Residue = record.ResidueFor(Years, timing.GivesDuration);
            plan.Series.Tally.IsTimed = timing.GivesDuration;
        }

        return timeline;
    }

    private static void NoteFile(SeriesPlan plan, RecordFile file)
    {
        foreach (var term in plan.Terms)
        {
            if (term.OverflowCode is { } code)
            {
                plan.Series.Note(OverflowCode(code));
                plan.Series.Note(MayBeOverRange(term.Column));
            }

            plan.Series.Tally.Notes.AddRange(term.Watch.Notes(file.Parted, term.Column, plan.Title));
        }

        plan.Series.Tally.Notes.AddRange(file.Notes(plan.Title));
    }

    private void Finish(Series series)
    {
        series.EndStretch();
        var tally = series.Tally;
        var samples = tally.Envelope.Samples;
        if (samples == 0)
        {
            throw new InputException(new Place(record.Files[0]), NoValues(tally.Name));
        }

        var clock = series.Timeline!.Clock;
        tally.Notes.AddRange(clock.Faults.Notes());

        if (clock.Seconds is { } seconds)
        {
            // The time of the rows that were skipped was not measured. Digits past the sixth are the stamps' rounding.
            tally.Seconds = Digits.Round(seconds * samples / series.Rows, digits: 6).Value;
        }

        if (samples < series.Rows)
        {
            tally.Notes.Add(GapsSkipped(series.Rows - samples));
        }

        if (series.OverRanges > 0)
        {
            tally.HasLostPeaks = true;
            tally.Notes.Add(OverRangeSkipped(series.OverRanges, series.FirstOverRange));
        }
    }
}
