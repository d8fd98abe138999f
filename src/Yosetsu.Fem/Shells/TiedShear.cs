using Yosetsu.Drawing;
using static Yosetsu.Fem.ShapeFunctions;

namespace Yosetsu.Fem;

/// <summary>
/// A plate's transverse shear strains, tied at Bucalem and Bathe's MITC9 points so that it does not lock. They are
/// given per unit of each bending freedom: w and the normal's two slopes, node by node.
/// </summary>
internal sealed class TiedShear(ElementShape shape)
{
    public const int Freedoms = 3 * Element.NodeCount;

    /// <summary>Two along the strain's own direction, times three across it.</summary>
    private const int TyingPoints = 6;

    private readonly double[][] alongR = TyingRows(shape, isAlongR: true);
    private readonly double[][] alongS = TyingRows(shape, isAlongR: false);

    /// <summary>Gives the strains along the plate's two axes at a point.</summary>
    public void Strains(double r, double s, Mapping mapping, Span<double> gammaX, Span<double> gammaY)
    {
        var (byR, byS) = mapping;
        var jacobian = mapping.Jacobian;
        Interpolate(alongR, along: r, across: s, into: gammaX);
        Interpolate(alongS, along: s, across: r, into: gammaY);

        // From r and s to the plate's axes.
        for (var i = 0; i < Freedoms; i++)
        {
            var gammaR = gammaX[i];
            var gammaS = gammaY[i];
            gammaX[i] = ((byS.Y * gammaR) - (byR.Y * gammaS)) / jacobian;
            gammaY[i] = ((byR.X * gammaS) - (byS.X * gammaR)) / jacobian;
        }
    }

    /// <summary>A shear strain is linear along its own direction and quadratic across it.</summary>
    private static void Interpolate(double[][] rows, double along, double across, Span<double> into)
    {
        into.Clear();
        for (var point = 0; point < TyingPoints; point++)
        {
            var towardsPoint = point % 2 == 0 ? -along : along;
            var linear = (1 + (towardsPoint / TwoPoint)) / 2;
            var quadratic = Quadratic(point / 2, across / Gauss[2].At);
            var share = linear * quadratic;
            if (share == 0)
            {
                continue;
            }

            var row = rows[point];
            for (var i = 0; i < row.Length; i++)
            {
                into[i] += share * row[i];
            }
        }
    }

    private static double[][] TyingRows(ElementShape shape, bool isAlongR)
    {
        var rows = new double[TyingPoints][];
        for (var point = 0; point < TyingPoints; point++)
        {
            var along = point % 2 == 0 ? -TwoPoint : TwoPoint;
            var across = Gauss[point / 2].At;
            rows[point] = isAlongR
                ? StrainRow(shape, along, across, isAlongR)
                : StrainRow(shape, across, along, isAlongR);
        }

        return rows;
    }

    /// <summary>The strain along r or s that the displacements themselves give at a point.</summary>
    private static double[] StrainRow(ElementShape shape, double r, double s, bool isAlongR)
    {
        Span<Point> gradients = stackalloc Point[Element.NodeCount];
        var mapping = shape.At(r, s, gradients);
        var tangent = isAlongR ? mapping.ByR : mapping.ByS;
        var row = new double[Freedoms];
        for (var a = 0; a < Element.NodeCount; a++)
        {
            var share = Quadratic(a % 3, r) * Quadratic(a / 3, s);
            row[3 * a] = gradients[a].Dot(tangent);
            row[(3 * a) + 1] = share * tangent.X;
            row[(3 * a) + 2] = share * tangent.Y;
        }

        return row;
    }
}
