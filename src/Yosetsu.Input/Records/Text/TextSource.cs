using System.Text;

namespace Yosetsu.Input.Records;

/// <summary>A record's lines as bytes, in an encoding that leaves ASCII as it is.</summary>
internal abstract class TextSource : IDisposable
{
    /// <summary>The file, with its sheet if it has any.</summary>
    public abstract Place Place { get; }

    /// <summary>It is lenient, since only headings and messages are decoded.</summary>
    public abstract Encoding Encoding { get; }

    /// <summary>The share that has been read.</summary>
    public abstract double Progress { get; }

    /// <summary>Returns less than there is room for only at the end.</summary>
    public abstract int Fill(Span<byte> into);

    /// <summary>The units that a column has shown so far, other than in its text.</summary>
    public virtual IEnumerable<string> UnitsOf(int column) => [];

    /// <summary>The seconds in the unit of time that a column has shown so far, other than in its text.</summary>
    public virtual double? SecondsOf(int column) => null;

    /// <summary>The column with the units that its cells and its time's cells show.</summary>
    public RecordColumn WithUnits(RecordColumn column)
    {
        var timing = column.Timing;
        if (timing is TextTiming { Stamp: null, SecondsPerUnit: null } numbers)
        {
            timing = numbers with { SecondsPerUnit = SecondsOf(numbers.Column) };
        }

        return column with
        {
            UnitTexts = [.. UnitsOf(column.Index), .. column.UnitTexts],
            Timing = timing,
        };
    }

    public abstract void Dispose();
}
