using System.Text;
using Yosetsu.Input.Files;

namespace Yosetsu.Input.Records;

/// <summary>Why a line cannot be read. The line counts from 0 in its block, and the column from 1.</summary>
internal sealed record LineFault(int Line, int Column, Text Message);

/// <summary>
/// Reads the chosen columns of a block. A stretch of regular lines is read on vectors, and any other line by line; a
/// line that is in any way unusual is read again with care.
/// </summary>
internal sealed partial class BlockParser : SampleBlock
{
    private const byte LineFeed = (byte)'\n';

    private readonly RecordLayout layout;
    private readonly Encoding encoding;
    private readonly CarefulReader careful;
    private readonly TextTiming? timing;
    private readonly byte decimalMark;
    private readonly bool[] startsNumber = new bool[256];

    /// <summary>The chosen columns, one after another, each with room for <see cref="capacity"/> rows.</summary>
    private readonly double[] values;
    private readonly int capacity;

    /// <summary>Where each column of the file starts in <see cref="values"/>; negative if it is not chosen.</summary>
    private readonly int[] offsets;

    /// <summary>Where each row starts in the buffer, so that its time can be read if it is needed.</summary>
    private readonly int[] lineStarts;

    private readonly int[] chosenColumns;

    /// <summary>Null where spaces part the cells, since any number of them may.</summary>
    private readonly RegularLines? regular;

    private int skippedLines;
    private int rowsBeforeFooter;
    private int blanksInLastRun;
    private int rowsBeforeLastRun;

    public BlockParser(RecordLayout layout, IReadOnlyList<RecordColumn> chosen, Encoding encoding, bool skipsGaps)
    {
        var columns = chosen.Select(column => column.Index).ToList();
        this.layout = layout;
        this.encoding = encoding;
        careful = new CarefulReader(layout, columns, skipsGaps);
        timing = chosen[0].Timing as TextTiming;
        decimalMark = (byte)(layout.Cells.HasDecimalComma ? ',' : '.');

        // Even an empty cell takes a byte, which bounds the rows of a block.
        var shortestLine = Math.Max(columns.Max() + 1, 2);
        capacity = (BlockReader.Size / shortestLine) + 2;
        values = new double[capacity * columns.Count];
        chosenColumns = [.. columns];
        if (layout.Kinds.Count == 1 || layout.Cells.Delimiter != ' ')
        {
            regular = new(Buffer, layout.Kinds.Count, (byte)layout.Cells.Delimiter, decimalMark);
        }

        lineStarts = new int[capacity];
        offsets = [.. layout.Kinds.Select((_, column) => columns.IndexOf(column) * capacity)];
        foreach (var c in "0123456789+-.")
        {
            startsNumber[c] = true;
        }

        startsNumber[layout.Cells.Delimiter] = layout.Kinds[0] == CellKind.Gap;
        startsNumber['\''] = layout.Kinds[0] == CellKind.Time;
    }

    public byte[] Buffer { get; } = new byte[BlockReader.BufferSize];

    /// <summary>The number in its file of the block's first line.</summary>
    public long FirstLine { get; set; }

    public int Lines => Rows + skippedLines;

    /// <summary>Blank lines in the block.</summary>
    public int Blanks { get; private set; }

    /// <summary>The blank lines that come after the last row.</summary>
    public int TrailingBlanks => rowsBeforeLastRun == Rows ? blanksInLastRun : 0;

    /// <summary>Of each run of blank lines, the rows before it and its last line, from 0 in the block.</summary>
    public List<(int Row, int Line)> BlankRuns { get; } = [];

    /// <summary>The first fault. Reading stops there.</summary>
    public LineFault? Fault { get; private set; }

    /// <summary>The first of the wordy lines that end the block, as the fault that it is if data follow.</summary>
    public LineFault? Footer { get; private set; }

    public int FooterLines { get; private set; }

    public int RecurringLines { get; private set; }

    public override Span<double> Values(int slot) => values.AsSpan(slot * capacity, Rows);

    public override double TimeAt(int row) => timing!.Read(Buffer, lineStarts[row], layout.Cells, encoding);

    public override Text Locate(int row) => RecordMessages.Line(LineOf(row));

    public long LineOf(int row)
    {
        var before = Buffer.AsSpan(BlockReader.Start..lineStarts[row]);
        return FirstLine + before.Count(LineFeed);
    }

    public void Parse(int end, int linesToSkip)
    {
        Rows = 0;
        Blanks = 0;
        BlankRuns.Clear();
        Fault = null;
        Footer = null;
        FooterLines = 0;
        RecurringLines = 0;
        careful.IsAside = false;
        blanksInLastRun = 0;
        skippedLines = linesToSkip;
        var start = BlockReader.Start;
        for (var i = 0; i < linesToSkip; i++)
        {
            start = NextLine(start);
        }

        Array.Clear(Buffer, end, RegularLines.Stride);
        while (start < end && Fault is null)
        {
            var stretchEnd = NextLine(Math.Min(start + (RegularLines.Longest / 2), end) - 1);
            var isRead = !careful.IsAside && TryParseRegularLines(start, stretchEnd);
            start = isRead ? stretchEnd : ParseLines(start, stretchEnd);
        }

        if (Footer is not null && (Rows > rowsBeforeFooter || Fault is not null))
        {
            Fault = Footer;
        }
    }

    /// <summary>Returns the start of the first line that it has not read.</summary>
    private int ParseLines(int start, int end)
    {
        while (Fault is null)
        {
            var unusual = careful.IsAside ? start : ParseUsualLines(start, end);
            if (unusual >= end)
            {
                return unusual;
            }

            start = NextLine(unusual);
            var line = encoding.GetString(Buffer, unusual, start - unusual);
            Take(careful.Read(line.TrimEnd('\n', '\r', TextDecoding.EndOfFile)), unusual);
        }

        return start;
    }

    private int NextLine(int at) => Array.IndexOf(Buffer, LineFeed, at) + 1;

    private void Take(LineRole role, int lineStart)
    {
        switch (role)
        {
            case LineRole.Data:
                AddCarefulRow(lineStart);
                return;
            case LineRole.Faulty:
                Fault = CarefulFault();
                return;
            case LineRole.Blank:
                CountBlankLine();
                break;
            case LineRole.RecurringHeader:
                RecurringLines++;
                break;
            case LineRole.Wordy:
                CountFooterLine();
                break;
        }

        skippedLines++;
    }

    private void AddCarefulRow(int lineStart)
    {
        for (var slot = 0; slot < careful.Values.Length; slot++)
        {
            values[(slot * capacity) + Rows] = careful.Values[slot];
        }

        lineStarts[Rows++] = lineStart;
    }

    private void CountFooterLine()
    {
        if (FooterLines++ == 0)
        {
            Footer = CarefulFault();
            rowsBeforeFooter = Rows;
        }
    }

    private void CountBlankLine()
    {
        if (TrailingBlanks > 0)
        {
            BlankRuns.RemoveAt(BlankRuns.Count - 1);
        }

        BlankRuns.Add((Rows, Lines));
        blanksInLastRun = TrailingBlanks + 1;
        rowsBeforeLastRun = Rows;
        Blanks++;
    }

    private LineFault CarefulFault() => new(Lines, careful.Fault.Column + 1, careful.Fault.Message);
}
