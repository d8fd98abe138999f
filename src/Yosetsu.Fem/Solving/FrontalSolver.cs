using System.Buffers;
using System.Runtime.InteropServices;

namespace Yosetsu.Fem;

/// <summary>
/// Solves equations whose matrix is a positive definite sum of pieces, by Duff and Reid's multifrontal method. The sum
/// is never formed: each region eliminates its own unknowns in a dense front, and regions are factored side by side.
/// </summary>
internal sealed class FrontalSolver
{
    /// <summary>A region of fewer pieces is not worth sharing among cores.</summary>
    private const int LeastToShare = 200;

    private readonly int[] ranks;
    private readonly CancellationToken cancellation;

    /// <summary>Each at the rank of its first unknown, and null elsewhere.</summary>
    private readonly Front?[] fronts;

    private FrontalSolver(int[] ranks, CancellationToken cancellation)
    {
        this.ranks = ranks;
        this.cancellation = cancellation;
        fronts = new Front?[ranks.Length];
    }

    /// <summary>Every unknown must be in some piece.</summary>
    public static double[] Solve(Piece[] pieces, double[] loads, CancellationToken cancellation)
    {
        var dissection = new Dissection(pieces, loads.Length);
        var solver = new FrontalSolver(dissection.Ranks, cancellation);
        solver.Factor(dissection.Whole);
        return solver.Substitute(loads);
    }

    /// <summary>The ranks that are in either of two rising lists.</summary>
    private static int[] Union(ReadOnlySpan<int> one, ReadOnlySpan<int> other)
    {
        var union = new int[one.Length + other.Length];
        var count = 0;
        var i = 0;
        var j = 0;
        while (i < one.Length || j < other.Length)
        {
            var fromOne = i < one.Length ? one[i] : int.MaxValue;
            var fromOther = j < other.Length ? other[j] : int.MaxValue;
            union[count++] = Math.Min(fromOne, fromOther);
            i += fromOne <= fromOther ? 1 : 0;
            j += fromOther <= fromOne ? 1 : 0;
        }

        return union[..count];
    }

    /// <summary>The ranks that some pieces have, each once.</summary>
    private static int[] Rising(int[][] byPiece)
    {
        List<int> rising = new(byPiece.Length * byPiece[0].Length);
        foreach (var ranksOfPiece in byPiece)
        {
            foreach (var rank in ranksOfPiece)
            {
                var place = CollectionsMarshal.AsSpan(rising).BinarySearch(rank);
                if (rank >= 0 && place < 0)
                {
                    rising.Insert(~place, rank);
                }
            }
        }

        return [.. rising];
    }

    private Front Factor(Region region)
    {
        var front = region.Halves.Length == 0 ? Assemble(region) : JoinHalves(region);
        front.Eliminate(cancellation);
        if (region.OwnUnknowns > 0)
        {
            fronts[region.FirstRank] = front;
        }

        return front;
    }

    private Front Assemble(Region region)
    {
        var byPiece = Array.ConvertAll(region.Pieces, piece => Array.ConvertAll(piece.Unknowns, RankOf));
        var front = new Front(Rising(byPiece), region.OwnUnknowns);
        for (var i = 0; i < byPiece.Length; i++)
        {
            var size = byPiece[i].Length * byPiece[i].Length;
            var matrix = ArrayPool<double>.Shared.Rent(size);
            Array.Clear(matrix, 0, size);
            region.Pieces[i].Write(matrix.AsSpan(0, size));
            front.Add(matrix, byPiece[i]);
            ArrayPool<double>.Shared.Return(matrix);
        }

        return front;
    }

    private Front JoinHalves(Region region)
    {
        var aside = region.Size >= LeastToShare ? Task.Run(() => Factor(region.Halves[1]), cancellation) : null;
        var first = Factor(region.Halves[0]);
        var second = aside is null ? Factor(region.Halves[1]) : aside.GetAwaiter().GetResult();
        var front = new Front(Union(first.Border, second.Border), region.OwnUnknowns);
        front.Take(first);
        front.Take(second);
        return front;
    }

    private int RankOf(int unknown) => unknown == Piece.NoUnknown ? -1 : ranks[unknown];

    private double[] Substitute(double[] loads)
    {
        var values = new double[loads.Length];
        for (var unknown = 0; unknown < loads.Length; unknown++)
        {
            values[ranks[unknown]] = loads[unknown];
        }

        foreach (var front in fronts)
        {
            front?.SubstituteForwards(values);
        }

        for (var rank = fronts.Length - 1; rank >= 0; rank--)
        {
            fronts[rank]?.SubstituteBackwards(values);
        }

        return Array.ConvertAll(ranks, rank => values[rank]);
    }
}
