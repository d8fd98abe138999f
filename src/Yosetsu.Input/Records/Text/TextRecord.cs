using System.Runtime.ExceptionServices;
using Yosetsu.Fatigue;
using Yosetsu.Input.Files;
using static Yosetsu.Input.Records.RecordMessages;

namespace Yosetsu.Input.Records;

/// <summary>A record in lines of text. Blocks are parsed on several cores, and handed over in their order.</summary>
internal sealed class TextRecord : RecordFile
{
    private const int MostThreads = 4;
    private const int SpinsBeforeSleep = 50;

    /// <summary>More wordy lines than this at the end are broken data, and no footer.</summary>
    private const int MostFooterLines = 100;

    private readonly TextSource source;
    private readonly BlockReader blocks;
    private readonly RecordLayout layout;
    private readonly FileSource files;
    private readonly bool skipsGaps;
    private readonly Lock reading = new();
    private readonly object turns = new();
    private long blocksTaken;
    private long blocksHandedOver;
    private long linesHandedOver;

    /// <summary>Blank lines after the last row so far, which count only if another row follows.</summary>
    private long pendingBlanks;

    /// <summary>Blank lines between rows of data.</summary>
    private long blanks;
    private long recurringLines;
    private long footerLines;
    private (Place Place, Text Fault)? footer;
    private bool hasTimes;
    private RecordEnds? ends;
    private ExceptionDispatchInfo? failure;

    public TextRecord(TextSource source, FileSource files, MeasuredRecord options)
    {
        this.source = source;
        this.files = files;
        skipsGaps = options.SkipsGaps;
        blocks = new BlockReader(source);
        layout = RecordLayout.Detect(blocks.Head(), options, source.Place);
        Columns = layout.Columns.With(source.WithUnits);
    }

    public override Place Place => source.Place with { Line = layout.FirstLine };

    public override string? Format => layout.Maker;

    public override RecordColumns Columns { get; }

    public override PartedRows Parted => ends!.Parted;

    private bool HasFailed => Volatile.Read(ref failure) is not null;

    public override void Read(IReadOnlyList<RecordColumn> columns, Action<SampleBlock> take)
    {
        void Work() => ReadBlocks(new BlockParser(layout, columns, source.Encoding, skipsGaps), take);

        hasTimes = columns[0].Timing.HasTimes;
        ends = new RecordEnds(layout.FirstLine, hasTimes);
        var threads = blocks.HasOneBlock ? 1 : Math.Min(Environment.ProcessorCount, MostThreads);
        var helpers = Enumerable.Range(0, threads - 1).Select(_ => new Thread(Work)).ToList();
        helpers.ForEach(helper => helper.Start());
        Work();
        helpers.ForEach(helper => helper.Join());
        failure?.Throw();
    }

    public override IEnumerable<Note> Notes(string title)
    {
        if (layout.Doubtful.Count > 0)
        {
            yield return EndMessages.TakenForHeader(title, layout.Doubtful);
        }

        foreach (var note in ends!.Notes(title))
        {
            yield return note;
        }

        if (blanks > 0 && recurringLines == 0)
        {
            // In a file of one column, a blank line may be a gap.
            yield return BlankLines(title, blanks, isWarning: layout.Kinds.Count == 1);
        }

        if (recurringLines > 0)
        {
            yield return HeaderRecurs(title, recurringLines, hasTimes);
        }

        if (footer is var (place, _))
        {
            yield return FooterSkipped(title, place.Line, footerLines);
        }
    }

    public override void Dispose() => source.Dispose();

    private void ReadBlocks(BlockParser parser, Action<SampleBlock> take)
    {
        try
        {
            while (!HasFailed && TakeNext(parser) is { } block)
            {
                var headerLines = block.Number == 0 ? layout.FirstLine - 1 : 0;
                parser.Parse(Math.Max(block.End, BlockReader.Start), headerLines);
                if (!WaitForTurn(block.Number))
                {
                    return;
                }

                parser.FirstLine = linesHandedOver + 1;
                RefuseFaults(block, parser);
                FollowFooter(parser);
                CountLines(parser);
                ends!.Follow(parser);
                take(parser);
                files.Progress?.Invoke(source.Place.File, block.Progress);
                PassTurn();
            }
        }
        catch (IOException fault)
        {
            StopAll(new InputException(source.Place, ReadingFailed(fault.Message)));
        }
        catch (Exception fault)
        {
            StopAll(fault);
        }
    }

    /// <summary>Keeps the first fault of any thread, for the caller's thread to throw.</summary>
    private void StopAll(Exception fault)
    {
        lock (turns)
        {
            failure ??= ExceptionDispatchInfo.Capture(fault);
            Monitor.PulseAll(turns);
        }
    }

    private void PassTurn()
    {
        lock (turns)
        {
            blocksHandedOver++;
            Monitor.PulseAll(turns);
        }
    }

    /// <summary>Reads a block into the parser's buffer; null at the end of the file.</summary>
    private Block? TakeNext(BlockParser parser)
    {
        lock (reading)
        {
            files.Cancellation.ThrowIfCancellationRequested();
            var end = blocks.Read(parser.Buffer);
            if (end == BlockReader.Start)
            {
                return null;
            }

            var progress = files.Progress is null ? 0 : source.Progress;
            return new Block(blocksTaken++, end, progress);
        }
    }

    /// <summary>False if another thread has failed, so that the turn will never come.</summary>
    private bool WaitForTurn(long number)
    {
        // The turn usually comes sooner than a thread that sleeps could be woken.
        var spinner = default(SpinWait);
        while (Volatile.Read(ref blocksHandedOver) != number && spinner.Count < SpinsBeforeSleep)
        {
            spinner.SpinOnce(sleep1Threshold: -1);
        }

        lock (turns)
        {
            while (blocksHandedOver != number && failure is null)
            {
                Monitor.Wait(turns);
            }

            return failure is null;
        }
    }

    private void RefuseFaults(Block block, BlockParser parser)
    {
        if (footer is var (place, wordy) && (parser.Rows > 0 || parser.Fault is not null))
        {
            throw new InputException(place, wordy);
        }

        if (block.End == BlockReader.TooLong)
        {
            throw new InputException(
                source.Place with
                {
                    Line = parser.FirstLine,
                },
                LineTooLong(BlockReader.Size / 1024)
            );
        }

        if (parser.Fault is { } fault)
        {
            throw new InputException(PlaceOf(fault, parser), fault.Message);
        }
    }

    private void FollowFooter(BlockParser parser)
    {
        if (parser.Footer is not { } first)
        {
            return;
        }

        footer ??= (PlaceOf(first, parser), first.Message);
        footerLines += parser.FooterLines;
        if (footerLines > MostFooterLines)
        {
            throw new InputException(footer.Value.Place, footer.Value.Fault);
        }
    }

    private Place PlaceOf(LineFault fault, BlockParser parser) =>
        source.Place with
        {
            Line = parser.FirstLine + fault.Line,
            Column = fault.Column,
        };

    private void CountLines(BlockParser parser)
    {
        linesHandedOver += parser.Lines;
        recurringLines += parser.RecurringLines;
        pendingBlanks += parser.Blanks;
        if (parser.Rows > 0)
        {
            blanks += pendingBlanks - parser.TrailingBlanks;
            pendingBlanks = parser.TrailingBlanks;
        }
    }

    private readonly record struct Block(long Number, int End, double Progress);
}
