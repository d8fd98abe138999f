using Yosetsu.Drawing;
using static Yosetsu.Fem.ShapeFunctions;

namespace Yosetsu.Fem;

/// <summary>
/// A flat nine-node shell: a quadratic membrane, and a Mindlin plate with <see cref="TiedShear"/>. In the plate's axes
/// a node has five freedoms of its own: u and v; w; and the normal's two slopes.
/// </summary>
internal sealed class ShellElement(ShellModel model, Element element)
{
    public const int OwnPerNode = 5;
    public const int OwnFreedoms = OwnPerNode * Element.NodeCount;

    // Where each group starts among a node's own freedoms.
    public const int Shifts = 0;
    public const int Deflection = 2;
    public const int Slopes = 3;

    /// <summary>The own freedoms that are the rows of <see cref="WriteMembrane"/>.</summary>
    public static readonly int[] MembraneFreedoms = OfEachNode(Shifts, Shifts + 1);

    /// <summary>Those that are the rows of <see cref="WriteBending"/>.</summary>
    public static readonly int[] BendingFreedoms = OfEachNode(Deflection, Slopes, Slopes + 1);

    private const double Nu = ShellModel.Poisson;
    private const double PlaneModulus = ShellModel.Modulus / (1 - (Nu * Nu));
    private const double ShearModulus = ShellModel.Modulus / (2 * (1 + Nu));
    private const double ShearCorrection = 5.0 / 6;

    private readonly ElementShape shape = new(model, element);

    /// <summary>For each of a node's own freedoms, the first of the global three it draws on, and its way.</summary>
    public static (int First, Vec Way)[] Directions(Plate plate) =>
        [
            (Freedom.ShiftX, plate.First),
            (Freedom.ShiftX, plate.Second),
            (Freedom.ShiftX, plate.Normal),
            (Freedom.TurnX, plate.Second),
            (Freedom.TurnX, plate.First * -1),
        ];

    /// <summary>On the own freedoms, node by node.</summary>
    public double[,] Stiffness()
    {
        var k = new double[OwnFreedoms, OwnFreedoms];
        void Put(Action<Span<double>> write, int[] freedoms)
        {
            var part = new double[freedoms.Length * freedoms.Length];
            write(part);
            for (var i = 0; i < part.Length; i++)
            {
                k[freedoms[i / freedoms.Length], freedoms[i % freedoms.Length]] = part[i];
            }
        }

        Put(WriteMembrane, MembraneFreedoms);
        Put(WriteBending, BendingFreedoms);
        return k;
    }

    /// <summary>Writes the membrane's stiffness, row by row, over zeros.</summary>
    public void WriteMembrane(Span<double> k)
    {
        Span<Point> gradients = stackalloc Point[Element.NodeCount];
        foreach (var (s, weightS) in Gauss)
        {
            foreach (var (r, weightR) in Gauss)
            {
                var mapping = shape.At(r, s, gradients);
                var area = weightR * weightS * mapping.Jacobian;
                AddPlane(k, perNode: 2, gradients, element.Plate.Thickness * area);
            }
        }

        Mirror(k, MembraneFreedoms.Length);
    }

    /// <summary>The same for bending and transverse shear.</summary>
    public void WriteBending(Span<double> k)
    {
        var t = element.Plate.Thickness;
        Span<Point> gradients = stackalloc Point[Element.NodeCount];
        var shear = new TiedShear(shape);
        var gammaX = new double[TiedShear.Freedoms];
        var gammaY = new double[TiedShear.Freedoms];
        foreach (var (s, weightS) in Gauss)
        {
            foreach (var (r, weightR) in Gauss)
            {
                var mapping = shape.At(r, s, gradients);
                var area = weightR * weightS * mapping.Jacobian;
                AddPlane(k, perNode: 3, gradients, t * t * t / 12 * area);
                shear.Strains(r, s, mapping, gammaX, gammaY);
                AddShear(k, gammaX, gammaY, ShearCorrection * ShearModulus * t * area);
            }
        }

        Mirror(k, TiedShear.Freedoms);
    }

    /// <summary>The stresses at the nodes, extrapolated from the 2 × 2 points, where they are best.</summary>
    public ShellStress[] Stresses(double[] solution)
    {
        var own = OwnValues(solution);
        var stresses = new ShellStress[Element.NodeCount];
        Span<Point> gradients = stackalloc Point[Element.NodeCount];
        ReadOnlySpan<int> sides = [-1, 1];
        foreach (var s in sides)
        {
            foreach (var r in sides)
            {
                shape.At(r * TwoPoint, s * TwoPoint, gradients);
                var membrane = StressOf(own, gradients, Shifts);
                var bending = StressOf(own, gradients, Slopes) * (element.Plate.Thickness / 2);
                for (var a = 0; a < Element.NodeCount; a++)
                {
                    var nodeR = (a % 3) - 1;
                    var nodeS = (a / 3) - 1;
                    var share = (1 + (r * nodeR / TwoPoint)) * (1 + (s * nodeS / TwoPoint)) / 4;
                    stresses[a] += new ShellStress(membrane, bending) * share;
                }
            }
        }

        return stresses;
    }

    private static int[] OfEachNode(params int[] own) =>
        [.. Enumerable.Range(0, OwnFreedoms).Where(freedom => own.Contains(freedom % OwnPerNode))];

    /// <summary>
    /// Plane stress has one form for the shifts and for the slopes, which are the last two of a node's rows. Only the
    /// upper triangle is added to, here and for the shear.
    /// </summary>
    private static void AddPlane(Span<double> k, int perNode, ReadOnlySpan<Point> gradients, double weight)
    {
        var size = perNode * Element.NodeCount;
        var first = perNode - 2;
        for (var a = 0; a < Element.NodeCount; a++)
        {
            var p = gradients[a] * weight;
            var rowX = k.Slice(((perNode * a) + first) * size, size);
            var rowY = k.Slice(((perNode * a) + first + 1) * size, size);
            for (var b = a; b < Element.NodeCount; b++)
            {
                var q = gradients[b];
                var j = (perNode * b) + first;
                rowX[j] += (PlaneModulus * p.X * q.X) + (ShearModulus * p.Y * q.Y);
                rowX[j + 1] += (PlaneModulus * Nu * p.X * q.Y) + (ShearModulus * p.Y * q.X);
                rowY[j] += (PlaneModulus * Nu * p.Y * q.X) + (ShearModulus * p.X * q.Y);
                rowY[j + 1] += (PlaneModulus * p.Y * q.Y) + (ShearModulus * p.X * q.X);
            }
        }
    }

    private static void AddShear(Span<double> k, double[] gammaX, double[] gammaY, double weight)
    {
        for (var i = 0; i < TiedShear.Freedoms; i++)
        {
            var row = k.Slice(i * TiedShear.Freedoms, TiedShear.Freedoms);
            var forceX = weight * gammaX[i];
            var forceY = weight * gammaY[i];
            for (var j = i; j < row.Length; j++)
            {
                row[j] += (forceX * gammaX[j]) + (forceY * gammaY[j]);
            }
        }
    }

    /// <summary>Fills the lower triangle from the upper.</summary>
    private static void Mirror(Span<double> k, int size)
    {
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < i; j++)
            {
                k[(i * size) + j] = k[(j * size) + i];
            }
        }
    }

    private static PlaneStress StressOf(double[] own, ReadOnlySpan<Point> gradients, int first)
    {
        var du = default(Point);
        var dv = default(Point);
        for (var a = 0; a < Element.NodeCount; a++)
        {
            du += gradients[a] * own[(OwnPerNode * a) + first];
            dv += gradients[a] * own[(OwnPerNode * a) + first + 1];
        }

        var xx = PlaneModulus * (du.X + (Nu * dv.Y));
        var yy = PlaneModulus * (dv.Y + (Nu * du.X));
        var xy = ShearModulus * (du.Y + dv.X);
        return new(xx, yy, xy);
    }

    private double[] OwnValues(double[] solution)
    {
        var directions = Directions(element.Plate);
        var own = new double[OwnFreedoms];
        for (var i = 0; i < OwnFreedoms; i++)
        {
            var (first, way) = directions[i % OwnPerNode];
            own[i] = way.Dot(Freedom.Triple(solution, element.Nodes[i / OwnPerNode], first));
        }

        return own;
    }
}
