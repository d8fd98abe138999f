using Yosetsu.Drawing;
using Yosetsu.Fem;
using static Yosetsu.Fem.Freedom;

namespace Yosetsu.Tests.Fem;

public class ShellElementTests
{
    private const double E = ShellModel.Modulus;
    private const double Nu = ShellModel.Poisson;
    private const int Size = ShellElement.OwnFreedoms;

    [Theory]
    [InlineData(0.01)]
    [InlineData(2)]
    public void A_patch_of_distorted_elements_has_constant_stress_and_curvature(double thickness)
    {
        const double Strain = 1e-3;
        var plate = new Plate("", Vec.UnitX, Vec.UnitY, thickness);
        var model = MacNealAndHardersPatch(plate);
        foreach (var node in model.NodesWhere(at => at.X is 0 or 24 || at.Y is 0 or 12))
        {
            var (x, y, _) = model.Nodes[node];
            model.Supports[Index(node, ShiftX)] = Strain * (x + (y / 2));
            model.Supports[Index(node, ShiftY)] = Strain * (y + (x / 2));
            model.Supports[Index(node, ShiftZ)] = Strain * ((x * x) + (x * y) + (y * y)) / 2;
            model.Supports[Index(node, TurnX)] = Strain * (y + (x / 2));
            model.Supports[Index(node, TurnY)] = Strain * (-x - (y / 2));
        }

        var solution = new ShellSolution(model);

        var normal = Strain * E / (1 - Nu);
        var shear = Strain * E / (2 * (1 + Nu));
        var membrane = new PlaneStress(normal, normal, shear);
        for (var node = 0; node < model.Nodes.Count; node++)
        {
            var stress = solution.Stress(plate, node);
            AssertSame(membrane, stress.Membrane);
            AssertSame(membrane * (-thickness / 2), stress.Bending);
        }
    }

    [Fact]
    public void Only_the_six_rigid_motions_need_no_force()
    {
        static Vec Distorted(double u, double v) => new(5, (10 * u) + (3 * v) + (2 * u * v), (8 * v) + u + (u * u));

        var model = new ShellModel();
        model.AddGrid([0, 1], [0, 1], Distorted, _ => new("", Vec.UnitY, Vec.UnitZ, 1));
        var k = new ShellElement(model, model.Elements[0]).Stiffness();

        foreach (var axis in new[] { Vec.UnitX, Vec.UnitY, Vec.UnitZ })
        {
            AssertNeedsNoForce(k, RigidMotion(model, shift: axis, turn: default));
            AssertNeedsNoForce(k, RigidMotion(model, shift: default, turn: axis));
        }

        Assert.Equal(Size - 6, Rank(k));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(5)]
    public void A_clamped_plate_deflects_as_Timoshenko_gives_however_thin(double thickness)
    {
        static Vec Wavy(double x, double z) => new(x + (30 * double.SinPi(x / 500) * double.SinPi(z / 1000)), 0, z);

        var model = new ShellModel();
        var plate = new Plate("", Vec.UnitX, Vec.UnitZ * -1, thickness);
        var stations = Divide(1000, parts: 12);
        model.AddGrid(stations, stations, Wavy, _ => plate);
        Hold(model, at => at.X is 0 or 1000 || at.Z is 0 or 1000, ShiftX, ShiftY, ShiftZ, TurnX, TurnZ);
        var centre = model.NodeAt(new(500, 0, 500));
        model.Load(centre, ShiftY, 1);

        var deflection = new ShellSolution(model).Shift(centre).Y;

        var rigidity = E * Math.Pow(thickness, 3) / (12 * (1 - (Nu * Nu)));
        Near(0.005612 * 1000 * 1000 / rigidity, deflection, 0.02);
    }

    [Theory]
    [InlineData(ShiftY, 20, 4)]
    [InlineData(ShiftZ, 4, 20)]
    public void A_cantilever_bends_as_a_beam_in_its_plane_and_out_of_it(int axis, double depth, double breadth)
    {
        var model = new ShellModel();
        var plate = new Plate("", Vec.UnitX, Vec.UnitY, 4);
        model.AddGrid(Divide(400, parts: 20), [0, 10, 20], (x, y) => new(x, y, 0), _ => plate);
        Hold(model, at => at.X == 0, ShiftX, ShiftY, ShiftZ, TurnX, TurnY);
        LoadEdge(model, at => at.X == 400, axis, perLength: 1 / 20.0);

        var solution = new ShellSolution(model);

        var inertia = breadth * Math.Pow(depth, 3) / 12;
        var byBending = Math.Pow(400, 3) / (3 * E * inertia);
        var byShear = 1.2 * 400 * 2 * (1 + Nu) / (E * breadth * depth);
        var tip = model.NodeAt(new(400, 10, 0));
        Near(byBending + byShear, solution.Shift(tip)[axis], 0.008);

        var halfway = model.NodeAt(new(200, axis == ShiftY ? 20 : 10, 0));
        Near(-200 * depth / 2 / inertia, solution.Stress(plate, halfway).Front.Xx, 0.005);

        var reactions = solution.Reactions().Where(reaction => KindOf(reaction.Key) == axis);
        Near(-1, reactions.Sum(reaction => reaction.Value), 1e-6);
    }

    [Fact]
    public void A_hole_in_a_wide_plate_trebles_the_stress()
    {
        // A quarter of a square plate, 60 from the centre to each side, round a hole of radius 1.
        static Vec Place(double angle, double ring)
        {
            var toSide = 60 / Math.Max(double.CosPi(angle / 180), double.SinPi(angle / 180));
            return HalfGirder.InWeb(Point.Polar(double.Lerp(1, toSide, ring), angle));
        }

        var model = new ShellModel();
        var plate = new Plate("", Vec.UnitX, Vec.UnitY, 1);
        var rings = Stations.Graded(d => 0.06 * (1 + (3 * d)), 0, 59).ConvertAll(d => d / 59);
        model.AddGrid(Divide(90, parts: 16), rings, Place, _ => plate);
        Hold(model, _ => true, ShiftZ, TurnX, TurnY);
        Hold(model, at => at.X == 0, ShiftX);
        Hold(model, at => at.Y == 0, ShiftY);
        LoadEdge(model, at => at.X > 60 - 1e-9, ShiftX, perLength: 1);

        var solution = new ShellSolution(model);

        Near(3, solution.Stress(plate, model.NodeAt(new(0, 1, 0))).Membrane.Xx, 0.01);
        Near(-1, solution.Stress(plate, model.NodeAt(new(1, 0, 0))).Membrane.Yy, 0.02);
    }

    /// <summary>Four elements round a fifth.</summary>
    private static ShellModel MacNealAndHardersPatch(Plate plate)
    {
        Point[] outer = [new(0, 0), new(24, 0), new(24, 12), new(0, 12)];
        Point[] inner = [new(4, 2), new(18, 3), new(16, 8), new(8, 8)];
        var model = new ShellModel();
        for (var i = 0; i < 4; i++)
        {
            var next = (i + 1) % 4;
            AddQuadrilateral(model, plate, [outer[i], outer[next], inner[next], inner[i]]);
        }

        AddQuadrilateral(model, plate, inner);
        return model;
    }

    private static void AddQuadrilateral(ShellModel model, Plate plate, Point[] corners)
    {
        Vec Place(double u, double v)
        {
            var bottom = (corners[0] * (1 - u)) + (corners[1] * u);
            var top = (corners[3] * (1 - u)) + (corners[2] * u);
            return HalfGirder.InWeb((bottom * (1 - v)) + (top * v));
        }

        model.AddGrid([0, 1], [0, 1], Place, _ => plate);
    }

    private static double[] Divide(double length, int parts) =>
        [.. Enumerable.Range(0, parts + 1).Select(i => i * length / parts)];

    private static void Hold(ShellModel model, Func<Vec, bool> isHeld, params int[] freedoms)
    {
        foreach (var node in model.NodesWhere(isHeld))
        {
            model.Hold(node, freedoms);
        }
    }

    private static void LoadEdge(ShellModel model, Func<Vec, bool> isOn, int freedom, double perLength)
    {
        foreach (var (node, share) in model.Spread((_, at) => isOn(at), (_, _) => perLength))
        {
            model.Load(node, freedom, share);
        }
    }

    /// <summary>The own freedoms of a model's only element.</summary>
    private static List<double> RigidMotion(ShellModel model, Vec shift, Vec turn)
    {
        var element = model.Elements.Single();
        var motion = new List<double>();
        foreach (var node in element.Nodes)
        {
            var moved = shift + turn.Cross(model.Nodes[node]);
            foreach (var (first, way) in ShellElement.Directions(element.Plate))
            {
                motion.Add(way.Dot(first == ShiftX ? moved : turn));
            }
        }

        return motion;
    }

    /// <summary>By elimination on the largest pivot, which uses the matrix up.</summary>
    private static int Rank(double[,] k)
    {
        for (var rank = 0; rank < Size; rank++)
        {
            var pivot = Enumerable.Range(0, Size).MaxBy(i => k[i, i]);
            if (k[pivot, pivot] is not > 1e-4)
            {
                return rank;
            }

            var row = Enumerable.Range(0, Size).Select(j => k[pivot, j]).ToArray();
            for (var i = 0; i < Size; i++)
            {
                for (var j = 0; j < Size; j++)
                {
                    k[i, j] -= row[i] * row[j] / row[pivot];
                }
            }
        }

        return Size;
    }

    private static void AssertNeedsNoForce(double[,] k, List<double> motion)
    {
        for (var i = 0; i < Size; i++)
        {
            var force = motion.Select((value, j) => k[i, j] * value).Sum();
            Assert.Equal(0, force, 1e-6);
        }
    }

    private static void AssertSame(PlaneStress expected, PlaneStress actual)
    {
        Near(expected.Xx, actual.Xx, 1e-6);
        Near(expected.Yy, actual.Yy, 1e-6);
        Near(expected.Xy, actual.Xy, 1e-6);
    }
}
