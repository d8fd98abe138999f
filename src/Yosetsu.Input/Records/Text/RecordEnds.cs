namespace Yosetsu.Input.Records;

/// <summary>
/// Finds the rows at the head and foot of the data that stand apart, by having no time or by a blank line. It looks
/// at only a few rows of each block.
/// </summary>
internal sealed class RecordEnds(int firstLine, bool hasTimes)
{
    private const int RowsLookedAt = 32;

    /// <summary>A logger may stamp only one row in many. Two stamped rows together show that it does not.</summary>
    private const int TimedNeighbours = 2;

    /// <summary>The rows before each run of blank lines, and the line after it.</summary>
    private readonly List<(long Row, long Line)> partings = [];
    private long rows;
    private int timedInARow;
    private EndRows untimedHead;
    private EndRows untimedFoot;

    /// <summary>Without the ends that are told of for having no time.</summary>
    public PartedRows Parted
    {
        get
        {
            var inner = partings.FindAll(parting => parting.Row > 0 && parting.Row < rows);
            var isDoubleSpaced = partings.Count > SummaryWatch.MostRows || 3 * inner.Count > rows;
            if (isDoubleSpaced)
            {
                return default;
            }

            var head = inner.FindLast(parting => IsFew(parting.Row));
            var foot = inner.Find(parting => IsFew(rows - parting.Row));
            var headRows = untimedHead.Count > 0 ? 0 : head.Row;
            var footRows = untimedFoot.Count > 0 || foot.Row == 0 ? 0 : rows - foot.Row;
            return new PartedRows(new EndRows((int)headRows, firstLine), new EndRows((int)footRows, foot.Line));
        }
    }

    public void Follow(BlockParser block)
    {
        foreach (var (row, line) in block.BlankRuns)
        {
            if (!TimeRunsOn(block, row))
            {
                AddParting(rows + row, block.FirstLine + line + 1);
            }
        }

        if (hasTimes)
        {
            FollowHead(block);
            FollowFoot(block);
        }

        rows += block.Rows;
    }

    public IEnumerable<Note> Notes(string title)
    {
        if (untimedHead.Count > 0)
        {
            yield return EndMessages.Untimed(title, untimedHead);
        }

        if (untimedFoot.Count > 0)
        {
            yield return EndMessages.Untimed(title, untimedFoot);
        }
    }

    private static bool IsTimed(BlockParser block, int row) => row < block.Rows && !double.IsNaN(block.TimeAt(row));

    private bool TimeRunsOn(BlockParser block, int row) =>
        hasTimes && row > 0 && row < block.Rows && block.TimeAt(row) > block.TimeAt(row - 1);

    private bool IsFew(long count) => count <= SummaryWatch.MostRows && 2 * count < rows;

    private void AddParting(long row, long line)
    {
        // A run of blank lines may go on in the next block.
        if (partings.Count > 0 && partings[^1].Row == row)
        {
            partings[^1] = (row, line);
        }
        else if (partings.Count <= SummaryWatch.MostRows)
        {
            partings.Add((row, line));
        }
    }

    private void FollowHead(BlockParser block)
    {
        if (rows > 0)
        {
            return;
        }

        var count = 0;
        while (count < RowsLookedAt && !IsTimed(block, count))
        {
            count++;
        }

        if (count > 0 && IsTimed(block, count) && IsTimed(block, count + 1))
        {
            untimedHead = new EndRows(count, block.LineOf(0));
        }
    }

    private void FollowFoot(BlockParser block)
    {
        var start = Math.Max(block.Rows - RowsLookedAt, 0);
        if (start > 0)
        {
            timedInARow = 0;
            untimedFoot = default;
        }

        for (var row = start; row < block.Rows; row++)
        {
            if (IsTimed(block, row))
            {
                timedInARow++;
                untimedFoot = default;
            }
            else if (double.IsFinite(block.Values(0)[row]))
            {
                AddUntimed(block, row);
            }
        }
    }

    private void AddUntimed(BlockParser block, int row)
    {
        if (timedInARow >= TimedNeighbours)
        {
            untimedFoot = new EndRows(Count: 1, block.LineOf(row));
        }
        else if (untimedFoot.Count > 0)
        {
            untimedFoot = untimedFoot with { Count = untimedFoot.Count + 1 };
        }

        timedInARow = 0;
    }
}
