namespace Yosetsu.Fem;

/// <summary>
/// Some pieces, and the unknowns that no others have: those of its halves, and its own, which are ranked from
/// <see cref="FirstRank"/> on. It has either two halves or a few loose pieces.
/// </summary>
internal sealed record Region(int Size, int FirstRank, int OwnUnknowns, Region[] Halves, Piece[] Pieces);

/// <summary>
/// Orders the unknowns by George's nested dissection: the pieces are cut in two where they share least, and so on, and
/// what a cut crosses is eliminated after both halves.
/// </summary>
internal sealed class Dissection
{
    private const int MostLoosePieces = 4;

    /// <summary>Each half has at least one in so many of the pieces.</summary>
    private const int LeastShare = 8;

    private readonly Piece[] pieces;

    /// <summary>For each coordinate, the pieces in its order. A region has the same stretch of every one.</summary>
    private readonly int[][] orders;

    /// <summary>How many pieces have each unknown; zero once it is ranked.</summary>
    private readonly int[] uses;

    /// <summary>How many of those a sweep has passed, while the unknown is on both sides of it.</summary>
    private readonly int[] passed;
    private readonly bool[] isInFirstHalf;
    private readonly int[] secondHalf;

    /// <summary>Ranks are given from the last down.</summary>
    private int lowestRank;

    public Dissection(Piece[] pieces, int unknowns)
    {
        this.pieces = pieces;
        orders = [.. Enumerable.Range(0, pieces[0].Place.Length).Select(OrderAlong)];
        uses = CountUses(pieces, unknowns);
        passed = new int[unknowns];
        isInFirstHalf = new bool[pieces.Length];
        secondHalf = new int[pieces.Length];
        Ranks = new int[unknowns];
        lowestRank = unknowns;
        Whole = Divide(0, pieces.Length);
    }

    /// <summary>Each unknown's place in the order of elimination.</summary>
    public int[] Ranks { get; }

    public Region Whole { get; }

    private static int[] CountUses(Piece[] pieces, int unknowns)
    {
        var uses = new int[unknowns];
        foreach (var piece in pieces)
        {
            foreach (var unknown in piece.Unknowns)
            {
                if (unknown != Piece.NoUnknown)
                {
                    uses[unknown]++;
                }
            }
        }

        return uses;
    }

    private int[] OrderAlong(int axis) => [.. Enumerable.Range(0, pieces.Length).OrderBy(i => pieces[i].Place[axis])];

    private Region Divide(int start, int count)
    {
        var before = lowestRank;
        if (count <= MostLoosePieces)
        {
            var loose = Array.ConvertAll(orders[0][start..(start + count)], i => pieces[i]);
            foreach (var piece in loose)
            {
                Rank(piece, onlyCrossed: false);
            }

            return new(count, lowestRank, before - lowestRank, Halves: [], loose);
        }

        var cut = BestCut(start, count);
        RankCrossed(orders[cut.Axis].AsSpan(start, cut.Before));
        var firstRank = lowestRank;
        Part(start, count, cut);
        Region[] halves = [Divide(start, cut.Before), Divide(start + cut.Before, count - cut.Before)];
        return new(count, firstRank, before - firstRank, halves, Pieces: []);
    }

    private Cut BestCut(int start, int count)
    {
        var best = new Cut(Axis: 0, Before: 0, double.PositiveInfinity);
        var least = Math.Max(count / LeastShare, 1);
        for (var axis = 0; axis < orders.Length; axis++)
        {
            var crossed = 0;
            for (var before = 1; before <= count; before++)
            {
                crossed += Pass(pieces[orders[axis][start + before - 1]]);
                var after = count - before;
                if (Math.Min(before, after) < least)
                {
                    continue;
                }

                // An uneven cut must cross fewer unknowns to be as good.
                var cost = (crossed + 1.0) / before / after;
                if (cost < best.Cost)
                {
                    best = new(axis, before, cost);
                }
            }
        }

        return best;
    }

    /// <summary>Sweeps past a piece, and returns by how many the unknowns on both sides of the sweep grow.</summary>
    private int Pass(Piece piece)
    {
        var growth = 0;
        foreach (var unknown in piece.Unknowns)
        {
            if (!IsUnranked(unknown))
            {
                continue;
            }

            var before = passed[unknown];
            var after = before + 1 == uses[unknown] ? 0 : before + 1;
            passed[unknown] = after;
            growth += Math.Min(after, 1) - Math.Min(before, 1);
        }

        return growth;
    }

    private void RankCrossed(ReadOnlySpan<int> firstHalf)
    {
        foreach (var i in firstHalf)
        {
            Pass(pieces[i]);
        }

        foreach (var i in firstHalf)
        {
            Rank(pieces[i], onlyCrossed: true);
        }
    }

    private void Rank(Piece piece, bool onlyCrossed)
    {
        foreach (var unknown in piece.Unknowns)
        {
            if (IsUnranked(unknown) && (!onlyCrossed || passed[unknown] > 0))
            {
                Ranks[unknown] = --lowestRank;
                uses[unknown] = 0;
            }
        }
    }

    private bool IsUnranked(int unknown) => unknown != Piece.NoUnknown && uses[unknown] > 0;

    /// <summary>Brings the first half to the front of every order, and keeps each half in that order.</summary>
    private void Part(int start, int count, Cut cut)
    {
        for (var i = 0; i < count; i++)
        {
            isInFirstHalf[orders[cut.Axis][start + i]] = i < cut.Before;
        }

        foreach (var order in orders)
        {
            var first = start;
            var second = 0;
            foreach (var piece in order.AsSpan(start, count))
            {
                if (isInFirstHalf[piece])
                {
                    order[first++] = piece;
                }
                else
                {
                    secondHalf[second++] = piece;
                }
            }

            Array.Copy(secondHalf, 0, order, first, second);
        }
    }

    private readonly record struct Cut(int Axis, int Before, double Cost);
}
