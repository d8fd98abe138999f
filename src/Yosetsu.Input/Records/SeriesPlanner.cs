using Yosetsu.Fatigue;
using static Yosetsu.Input.Records.RecordMessages;

namespace Yosetsu.Input.Records;

/// <summary>Finds a series' columns in one file and the factors on them, and notes where they come from.</summary>
internal sealed class SeriesPlanner(RecordFile file, string title, MeasuredRecord record, bool convertsToStress)
{
    public SeriesPlan Plan(Series series)
    {
        var terms = new List<SeriesTerm>();
        foreach (var (key, asked, weight) in series.Terms)
        {
            var column = file.Columns.Choose(asked, key);
            RefuseUnlessPaired(column, terms);
            if (!column.IsChannel)
            {
                series.Note(NotAChannel(column));
            }

            var factor = convertsToStress ? Convert(series, column) : KeepAsRecorded(series, column);
            terms.Add(new SeriesTerm(column, weight * factor));
        }

        return new SeriesPlan(series, terms, title);
    }

    private void RefuseUnlessPaired(RecordColumn column, List<SeriesTerm> others)
    {
        foreach (var other in others)
        {
            if (other.Column.Index == column.Index)
            {
                throw new InputException(file.Place with { Line = 0 }, SameColumnTwice);
            }

            if (!other.Column.Timing.IsSampledWith(column.Timing))
            {
                throw new InputException(file.Place with { Line = 0 }, NotSampledTogether);
            }
        }
    }

    private double KeepAsRecorded(Series series, RecordColumn column)
    {
        series.Tally.Sources.Add(new(RecordLabel, Origin(title, file, column, Text.Empty)));
        if (series.HeadedUnit is { } before && column.Unit is { } unit && unit != before)
        {
            series.Note(UnitsOfFilesDiffer(title));
        }

        series.HeadedUnit = column.Unit ?? series.HeadedUnit;
        return 1;
    }

    private double Convert(Series series, RecordColumn column)
    {
        if ((record.Unit ?? column.Unit) is not { } unit)
        {
            var needed = UnitNeeded(column, file.Columns.LooseUnits);
            throw new InputException(file.Place with { Column = column.Index + 1 }, needed);
        }

        var factor = record.Factor(unit);
        var conversion = factor == 1 ? Text.Empty : Conversion(unit, factor);
        series.Tally.Sources.Add(new(RecordLabel, Origin(title, file, column, conversion)));
        if (column.Unit is { } headed && headed != unit)
        {
            series.Note(UnitDiffers(headed, unit));
        }

        if (Contradiction(column, unit) is { } shown)
        {
            series.Note(UnitContradicted(column, shown, unit));
        }

        return factor;
    }

    /// <summary>
    /// Any unit over the column counts. Those elsewhere, as in a remark, count if none of them is the one used.
    /// </summary>
    private string? Contradiction(RecordColumn column, RecordUnit used)
    {
        bool Differs(string text) => HeadingUnits.Named(text) != used;
        if (column.UnitTexts.Count > 0)
        {
            return column.UnitTexts.LastOrDefault(Differs);
        }

        var loose = file.Columns.LooseUnits;
        return loose.Count > 0 && loose.All(Differs) ? loose[^1] : null;
    }
}
