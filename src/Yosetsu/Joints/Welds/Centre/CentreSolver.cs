using System.Runtime.CompilerServices;
using Yosetsu.Drawing;

namespace Yosetsu.Welds;

/// <summary>
/// A short piece of weld at the breaking load. The place is from the centroid, and the angle from the weld's axis.
/// </summary>
internal readonly record struct Piece(int Line, Point At, Point Force, double Stress, double Angle, bool IsCritical);

/// <summary>
/// The multiple of the load that breaks the group, and how the group then moves: a shift in mm and a turn in radians.
/// </summary>
internal sealed record CentreSolution(double Factor, Planar Motion)
{
    /// <summary>From the centroid; null if the group only slides.</summary>
    public Point? Centre
    {
        get
        {
            var centre = Motion.InPlane.Left / Motion.Z;
            return centre.Length < 1e7 ? centre : null;
        }
    }
}

/// <summary>
/// The instantaneous-centre method on plain doubles: finds the rigid motion whose weld forces lie along the load.
/// </summary>
internal sealed class CentreSolver
{
    /// <summary>
    /// Of points that break together the first is named, and not the one that a system's rounding happens to favour.
    /// </summary>
    private const double Tie = 1e-6;

    /// <summary>Shared among the lines by their lengths.</summary>
    private const int Panels = 64;

    private readonly WeldGroup group;
    private readonly double basicStrength;
    private readonly double gyration;
    private readonly Element[] elements;
    private readonly double[] reductions;

    public CentreSolver(WeldGroup group, double weldMetal)
    {
        this.group = group;
        basicStrength = 0.6 * weldMetal;
        gyration = Math.Sqrt(group.Shear.Ip.Value / group.Shear.Area.Value);
        reductions = [.. group.Lines.Select(line => LongWelds.Factor(group, line)?.Value ?? 1)];
        var totalLength = group.Lines.Sum(line => line.Length.Value);
        elements = [.. group.Lines.SelectMany((line, i) => Divide(line, i, totalLength))];
    }

    public bool HasLongWelds => Array.Exists(reductions, factor => factor < 1);

    /// <summary>The load about the centroid, in N and mm.</summary>
    public Planar Resultant(LoadCase load)
    {
        var arm = load.Place - group.Shear.Centroid ?? default;
        return new(load.Shear.X, load.Shear.Y, load.Mz.NewtonMillimetres + arm.Cross(load.Shear));
    }

    /// <summary>Null if it does not converge. The load must not be zero.</summary>
    public CentreSolution? Solve(Planar load)
    {
        // With the moment divided by the radius of gyration, the elastic motion lies along the load. The search moves
        // square to it.
        var scaled = load with { Z = load.Z / gyration };
        var along = scaled * (1 / scaled.Length);
        var side = along.Cross(Math.Abs(along.Z) < 0.9 ? new(0, 0, 1) : new(1, 0, 0));
        var first = side * (1 / side.Length);
        var second = along.Cross(first);

        Planar Motion(Point at)
        {
            var motion = along + (first * at.X) + (second * at.Y);
            return motion with { Z = motion.Z / gyration };
        }

        Point Miss(Point at)
        {
            var force = Resist(Motion(at), pieces: null).Force;
            return new Point(force.Dot(first), force.Dot(second)) / force.Length;
        }

        if (RootFinder.Find(Miss) is not { } found)
        {
            return null;
        }

        var (resisted, atFracture) = Resist(Motion(found), pieces: null);
        var strength = resisted.Dot(along);
        return strength > 0 ? new(strength / scaled.Length, atFracture) : null;
    }

    public List<Piece> Pieces(CentreSolution solution)
    {
        var pieces = new List<Piece>();
        Resist(solution.Motion, pieces);
        return pieces;
    }

    /// <summary>A long weld's factor along it, 1 across it, and an ellipse between, so that nothing jumps.</summary>
    private static double Reduction(double factor, double sine)
    {
        var along = (1 - (sine * sine)) / (factor * factor);
        return factor == 1 ? 1 : 1 / Math.Sqrt(along + (sine * sine));
    }

    private static double FractureDeformation(double angle, double leg) =>
        Math.Min(1.087 * Math.Pow(angle + 6, -0.65), 0.17) * leg;

    private static double PeakDeformation(double angle, double leg) => 0.209 * Math.Pow(angle + 2, -0.32) * leg;

    // Gauss's two points in each panel. A line's ends carry nothing, but may be the first to break.
    private IEnumerable<Element> Divide(WeldLine line, int index, double totalLength)
    {
        var fewest = line.IsCircle ? 24 : 4;
        var panels = Math.Max(fewest, (int)(Panels * line.Length.Value / totalLength));
        var area = line.Area.Value / (2 * panels);
        var offset = 0.5 / Math.Sqrt(3);
        if (!line.IsCircle)
        {
            yield return ElementAt(line, index, share: 0, area: 0);
        }

        for (var panel = 0; panel < panels; panel++)
        {
            yield return ElementAt(line, index, (panel + 0.5 - offset) / panels, area);
            yield return ElementAt(line, index, (panel + 0.5 + offset) / panels, area);
        }

        if (!line.IsCircle)
        {
            yield return ElementAt(line, index, share: 1, area: 0);
        }
    }

    private Element ElementAt(WeldLine line, int index, double share, double area)
    {
        var centre = line.Centre - group.Shear.Centroid;
        var leg = line.Section.Size!.Value;
        if (line.IsCircle)
        {
            var angle = 360 * share;
            return new(index, centre + Point.Polar(line.Radius, angle), Point.Polar(1, angle + 90), area, leg);
        }

        return new(index, centre + (line.Half * ((2 * share) - 1)), line.Half.Direction, area, leg);
    }

    /// <summary>
    /// The forces once this motion has grown to the first fracture, with the moment over the radius of gyration; and
    /// that motion.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Planar Force, Planar Motion) Resist(Planar motion, List<Piece>? pieces)
    {
        var angles = new double[elements.Length];
        var growth = double.PositiveInfinity;
        var critical = 0;
        for (var i = 0; i < elements.Length; i++)
        {
            var shift = elements[i].Shift(motion);
            angles[i] = elements[i].AngleOf(shift);
            var limit = FractureDeformation(angles[i], elements[i].Leg) / shift.Length;
            if (limit < growth * (1 - Tie))
            {
                critical = i;
            }

            if (limit < growth)
            {
                growth = limit;
            }
        }

        var total = default(Planar);
        for (var i = 0; i < elements.Length; i++)
        {
            var element = elements[i];
            var shift = element.Shift(motion) * growth;
            var slip = shift.Length;
            var sine = slip > 0 ? Math.Abs(shift.Cross(element.Axis)) / slip : 0;
            var p = slip / PeakDeformation(angles[i], element.Leg);
            var byDirection = 1 + (0.5 * sine * Math.Sqrt(sine));
            var byDeformation = Math.Pow(p * (1.9 - (0.9 * p)), 0.3);
            var stress = basicStrength * byDirection * byDeformation * Reduction(reductions[element.Line], sine);
            var force = slip > 0 ? shift * (stress * element.Area / slip) : default;
            total += new Planar(force.X, force.Y, element.At.Cross(force) / gyration);
            pieces?.Add(new(element.Line, element.At, force, stress, angles[i], i == critical));
        }

        return (total, motion * growth);
    }

    private readonly record struct Element(int Line, Point At, Point Axis, double Area, double Leg)
    {
        public Point Shift(Planar motion) => motion.InPlane + (At.Left * motion.Z);

        /// <summary>In degrees from the weld's axis.</summary>
        public double AngleOf(Point shift) =>
            double.RadiansToDegrees(Math.Atan2(Math.Abs(shift.Cross(Axis)), Math.Abs(shift.Dot(Axis))));
    }
}
