namespace Yosetsu.Input.Records;

/// <summary>One open file of a record, of whatever format.</summary>
internal abstract class RecordFile : IDisposable
{
    /// <summary>Where its data start.</summary>
    public abstract Place Place { get; }

    /// <summary>The logger or format that it was read as; null if its layout was guessed.</summary>
    public abstract string? Format { get; }

    public abstract RecordColumns Columns { get; }

    /// <summary>Whether it can be read more than once without being opened again.</summary>
    public virtual bool CanReadAgain => false;

    /// <summary>Known once it has been read.</summary>
    public virtual PartedRows Parted => default;

    /// <summary>
    /// Reads columns that are sampled together. <paramref name="take"/> is called for each block in order, and
    /// never on two threads at once.
    /// </summary>
    public abstract void Read(IReadOnlyList<RecordColumn> columns, Action<SampleBlock> take);

    /// <summary>What reading passed over.</summary>
    public abstract IEnumerable<Note> Notes(string title);

    public abstract void Dispose();
}

/// <summary>Some consecutive rows of the columns that were asked for.</summary>
internal abstract class SampleBlock
{
    /// <summary>What stands for a reading past the logger's range, where it may be skipped. A gap is NaN.</summary>
    public const double OverRange = double.PositiveInfinity;

    /// <summary>Far above any reading, and low enough that no power of a range overflows.</summary>
    public const double Largest = 1e15;

    public int Rows { get; protected set; }

    public abstract Span<double> Values(int slot);

    /// <summary>In the unit of the first column's <see cref="Timing"/>; NaN if it cannot be read.</summary>
    public abstract double TimeAt(int row);

    /// <summary>The row's place in its file, in words.</summary>
    public abstract Text Locate(int row);
}
