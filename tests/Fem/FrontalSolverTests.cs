using CsCheck;
using Yosetsu.Fem;

namespace Yosetsu.Tests.Fem;

public class FrontalSolverTests
{
    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(5, 3, 7)]
    [InlineData(40, 200, 3)]
    [InlineData(60, 70, 37)]
    [InlineData(700, 500, 6)]
    public void It_finds_the_values_from_which_the_loads_were_made(int count, int unknowns, int size)
    {
        var random = new PCG(1, (ulong)count);
        double Any() => Seeded.Between(-1, 1).Generate(random, null, out _);
        var values = Enumerable.Range(0, unknowns).Select(_ => Any()).ToArray();

        // Springs to the ground hold every unknown. The other pieces lie anyhow, and their places tell nothing.
        List<Piece> pieces = [.. Enumerable.Range(0, unknowns).Select(i => new Dense([i], [Any(), i], [1]))];
        while (pieces.Count < unknowns + count)
        {
            var rows = Gen.Int[Piece.NoUnknown, unknowns - 1].Array[size].Generate(random, null, out _).Distinct();
            int[] own = [.. rows];
            var strain = Array.ConvertAll(own, _ => Any());
            pieces.Add(new Dense(own, [Any(), 0], [.. strain.SelectMany(a => strain.Select(b => a * b))]));
        }

        var found = FrontalSolver.Solve([.. pieces], LoadsOf(pieces, values), CancellationToken.None);

        Assert.All(values.Zip(found), pair => Assert.Equal(pair.First, pair.Second, 1e-11));
    }

    [Fact]
    public void A_mechanism_is_refused()
    {
        Piece[] spring = [new Dense([0, 1], [0], [1, -1, -1, 1])];

        Assert.Throws<InvalidOperationException>(() => FrontalSolver.Solve(spring, [1, 0], CancellationToken.None));
    }

    [Fact]
    public void A_square_grid_is_first_cut_straight_across()
    {
        const int Cells = 32;
        const int Side = Cells + 1;
        static Piece Cell(int x, int y)
        {
            var corner = (Side * y) + x;
            return new Dense([corner, corner + 1, corner + Side, corner + Side + 1], [x, y], []);
        }

        Piece[] cells = [.. Enumerable.Range(0, Cells * Cells).Select(i => Cell(i % Cells, i / Cells))];

        var whole = new Dissection(cells, Side * Side).Whole;

        Assert.Equal(Side, whole.OwnUnknowns);
        Assert.All(whole.Halves, half => Assert.Equal(Cells / 2, half.OwnUnknowns));
    }

    private static double[] LoadsOf(List<Piece> pieces, double[] values)
    {
        var loads = new double[values.Length];
        foreach (var piece in pieces)
        {
            var rows = piece.Unknowns;
            var matrix = new double[rows.Length * rows.Length];
            piece.Write(matrix);
            foreach (var (k, stiffness) in matrix.Index())
            {
                var row = rows[k / rows.Length];
                var column = rows[k % rows.Length];
                if (row != Piece.NoUnknown && column != Piece.NoUnknown)
                {
                    loads[row] += stiffness * values[column];
                }
            }
        }

        return loads;
    }

    private sealed class Dense(int[] unknowns, double[] place, double[] entries) : Piece(unknowns, place)
    {
        public override void Write(Span<double> matrix) => entries.CopyTo(matrix);
    }
}
