using Yosetsu.Drawing;

namespace Yosetsu.Welds;

/// <summary>The load that reaches an attached part, about the centroid of its own welds.</summary>
internal sealed class PartLoads
{
    public const int Components = 6;

    private readonly ElasticSolver solver;
    private readonly WeldGroup group;
    private readonly List<Station> stations;
    private readonly Point centroid;
    private readonly Point shearLine;

    public PartLoads(WeldGroup group, ElasticSolver solver, Attachment attachment)
    {
        this.group = group;
        this.solver = solver;
        IsAboutOwnAxis = attachment.Part.ShearLine is not null;
        TakesAll = attachment.Segments.Count == group.Lines.Count && !IsAboutOwnAxis;
        stations = [.. attachment.Segments.SelectMany(segment => StationsOn(segment.Number - 1))];
        var firstMoment = stations.Aggregate(default(Point), (sum, station) => sum + (station.At * station.Area));
        centroid = IsAboutOwnAxis ? default : firstMoment / stations.Sum(station => station.Area);
        shearLine = attachment.Part.ShearLine ?? centroid;
    }

    /// <summary>An unsymmetric end's centroid is not that of its welds, so its moments are not theirs.</summary>
    public bool IsAboutOwnAxis { get; }

    /// <summary>Whether it takes the group's load as it is. Otherwise it takes what its welds add up to.</summary>
    public bool TakesAll { get; }

    /// <summary>Fills the six components, in the order of <see cref="Component"/>.</summary>
    public void Find(LoadCase load, Span<double> components)
    {
        var field = solver.Field(load);
        if (TakesAll)
        {
            Put(components, load.Shear, load.N.Newtons, field.Moment, field.Torque);
            return;
        }

        Point shear = default;
        Point bending = default;
        var axial = 0.0;
        var twist = 0.0;
        foreach (var (line, at, area) in stations)
        {
            var arm = at - centroid;
            var inPlane = solver.ShearAt(line, at, field) * area;
            var normal = field.NormalAt(at) * area;
            shear += inPlane;
            axial += normal;
            bending -= arm.Left * normal;
            twist += (at - shearLine).Cross(inPlane);
        }

        Put(components, shear, axial, bending, twist);
    }

    private static void Put(Span<double> components, Point shear, double axial, Point bending, double twist)
    {
        components[(int)Component.Vx] = shear.X;
        components[(int)Component.Vy] = shear.Y;
        components[(int)Component.N] = axial;
        components[(int)Component.Mx] = bending.X;
        components[(int)Component.My] = bending.Y;
        components[(int)Component.Mz] = twist;
    }

    // Exact for the stresses here: Gauss's two points on a line, and eight equal steps round a circle.
    private IEnumerable<Station> StationsOn(int index)
    {
        var line = group.Lines[index];
        var area = line.Area.Value;
        if (line.IsCircle)
        {
            return Enumerable
                .Range(0, 8)
                .Select(k => new Station(index, line.Centre + Point.Polar(line.Radius, 45 * k), area / 8));
        }

        var offset = line.Half / Math.Sqrt(3);
        return [new(index, line.Centre - offset, area / 2), new(index, line.Centre + offset, area / 2)];
    }

    private sealed record Station(int Line, Point At, double Area);
}
