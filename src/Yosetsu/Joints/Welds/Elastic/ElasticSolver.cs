using Yosetsu.Drawing;
using Yosetsu.Standards;
using static Yosetsu.Welds.PointStress;

namespace Yosetsu.Welds;

/// <summary>
/// The elastic method on plain doubles, for any load case. <see cref="ElasticScan"/> picks among many of them, and
/// <see cref="StressTrace"/> writes one out.
/// </summary>
internal sealed class ElasticSolver
{
    /// <summary>A moment this small beside the load's other terms is rounding.</summary>
    private const double Noise = 1e-9;

    private readonly WeldGroup group;
    private readonly Line[] lines;

    /// <summary>How far from the origin the welds go.</summary>
    private readonly double reach;

    public ElasticSolver(WeldGroup group, WeldStrengths strengths)
    {
        this.group = group;
        Cases = [.. group.Joint.Loads];
        Concentric = group.Joint.AsksDirectionalIncrease ? ConcentricGroup.Of(group) : null;
        lines = [.. group.Lines.Select(line => new Line(group, line, strengths.Rules.For(line.Segment.Form)))];
        reach = lines.Max(line => line.Centre.Length + line.Half.Length + line.Radius);
    }

    public WeldGroup Group => group;

    /// <summary>A copy, since a result solves a case when it is read, and the caller's list may have changed.</summary>
    public LoadCase[] Cases { get; }

    /// <summary>The group, where it may gain by its load's direction and that is asked for.</summary>
    public ConcentricGroup? Concentric { get; }

    /// <summary>The factor that a load earns by its direction; null if it earns none.</summary>
    public double? Gain(LoadCase load, in StressField field) => Concentric?.Gain(load, field);

    /// <summary>The cases as a scan takes them.</summary>
    public LoadSource Source => new(Cases, group.Shear.Centroid, group.Joint.Rules.Loads);

    /// <summary>The cases that may govern the whole group, in their order.</summary>
    public int[] Candidates()
    {
        var carriesEveryLoad = group.Bending is { Axis: null or { Modulus: not null } };
        Func<LoadCase, double>? gain = carriesEveryLoad && Concentric is null ? null : GainIfCarried;
        return ElasticScan.Candidates(this, Shortlist.Every(lines.Length), gain);
    }

    public StressField Field(LoadCase load)
    {
        var shear = group.Shear;
        var force = load.Shear;
        var axial = load.N.Newtons;
        var at = load.Place ?? shear.Centroid;
        var bendingCentre = (group.Bending ?? shear).Centroid;

        var twist = load.Mz.NewtonMillimetres + (at - shear.Centroid).Cross(force);
        var moment = load.Bending - ((at - bendingCentre).Left * axial) + (force.Left * load.Standoff);
        var noise =
            Noise
            * (
                load.Bending.Length + (Math.Abs(axial) * (reach + at.Length)) + (force.Length * Math.Abs(load.Standoff))
            );
        var intensity = group.Path?.Intensity(force) ?? force / shear.Area.Value;
        var inPlane = new StressField
        {
            Shear = intensity,
            Twist = (twist - (group.Path?.MomentOf(intensity) ?? 0)) / shear.Ip.Value,
            Torque = twist,
            ShearCentre = shear.Centroid,
            BendingCentre = bendingCentre,
            Moment = moment.Length > noise ? moment : default,
            IsCarried = true,
        };
        if (group.Bending is not { } bending)
        {
            return inPlane with { IsCarried = axial == 0 && moment.Length <= noise };
        }

        var normal = axial / bending.Area.Value;
        if (bending.Axis is not { } axis)
        {
            return inPlane with { Normal = normal, Gradient = Gradient(bending, moment) };
        }

        var aboutAxis = moment.Dot(axis.Direction);
        return inPlane with
        {
            Normal = normal,
            Gradient = axis.Direction * (moment.Cross(axis.Direction) / bending.Ip.Value),
            AxisBending = axis.Modulus is { } modulus ? aboutAxis / modulus.Value : 0,
            IsCarried = Math.Abs(aboutAxis) <= noise || axis.Modulus is not null,
        };
    }

    /// <summary>The worst point of the whole group; its stress is infinite if the load is not carried.</summary>
    public PointStress Worst(LoadCase load)
    {
        var field = Field(load);
        var increase = group.Joint.Increase(load) * (Gain(load, field) ?? 1);
        var worst = WorstOf(0, field, increase);
        for (var i = 1; i < lines.Length; i++)
        {
            worst = Worse(worst, WorstOf(i, field, increase));
        }

        return field.IsCarried ? worst : worst with { Stress = double.PositiveInfinity };
    }

    public PointStress WorstOf(int index, in StressField field, double increase)
    {
        ref readonly var line = ref lines[index];
        if (line.Radius == 0)
        {
            var start = At(index, line.Centre - line.Half, field, increase);
            var end = At(index, line.Centre + line.Half, field, increase);
            return Worse(start, end);
        }

        if (line.TakesShearAlong || line.NeedsAxis)
        {
            return SearchCircle(index, field, increase);
        }

        PointStress? worst = null;
        foreach (var rule in line.Rules)
        {
            var (normal, shear) = rule.Weights!.Value;
            var peak = field.PeakOnCircle(line.Centre, line.Radius, line.FillsHole ? 0 : normal, shear);
            var atPeak = At(index, peak, field, increase);
            worst = worst is { } before ? Worse(before, atPeak) : atPeak;
        }

        return worst!.Value;
    }

    public PointStress At(int index, Point at, in StressField field, double increase)
    {
        ref readonly var line = ref lines[index];
        var longFactor = IsReduced(index, field) ? line.LongFactor : 1;
        var shear = line.DirectShear(field.Shear, at, longFactor) + field.TwistAt(at);
        var sigma = line.FillsHole ? 0 : Math.Abs(field.NormalAt(at));
        var stress = new PlaneStress(line.IsFull ? sigma + Math.Abs(field.AxisBending) : sigma, shear.Dot(shear));
        if (line.NeedsAxis)
        {
            var axis = line.AxisAt(at);
            stress = stress with { Along = shear.Dot(axis), Across = shear.Cross(axis) };
        }

        PointStress By(StressRule rule) => new(index, at, rule, rule.Stress(stress), increase * rule.Limit.Value);
        var worst = By(line.Rules[0]);
        for (var i = 1; i < line.Rules.Length; i++)
        {
            worst = Worse(worst, By(line.Rules[i]));
        }

        return worst;
    }

    /// <summary>
    /// A long weld's factor is left out where it would help, by cancelling a twist that runs against it.
    /// </summary>
    public bool IsReduced(int index, in StressField field)
    {
        var centre = lines[index].Centre;
        return IsLong(index) && RaisedAt(index, centre, field).Length >= ShearAt(index, centre, field).Length;
    }

    public bool IsLong(int index) => lines[index].LongFactor != 1;

    public StressRule[] RulesOf(int index) => lines[index].Rules;

    /// <summary>The direction in which a weld runs at a point.</summary>
    public Point AxisAt(int index, Point at) => lines[index].AxisAt(at);

    /// <summary>The shear stress with a long weld's allowance.</summary>
    public Point RaisedAt(int index, Point at, in StressField field) =>
        lines[index].DirectShear(field.Shear, at, lines[index].LongFactor) + field.TwistAt(at);

    /// <summary>The shear stress that is in equilibrium with the load, before a long weld's allowance.</summary>
    public Point ShearAt(int index, Point at, in StressField field) =>
        lines[index].DirectShear(field.Shear, at, longFactor: 1) + field.TwistAt(at);

    /// <summary>No strength is left for a load that is not carried.</summary>
    private double GainIfCarried(LoadCase load)
    {
        var field = Field(load);
        return field.IsCarried ? Gain(load, field) ?? 1 : 0;
    }

    private PointStress SearchCircle(int index, StressField field, double increase)
    {
        var line = lines[index];
        PointStress Towards(double degrees) =>
            At(index, line.Centre + Point.Polar(line.Radius, degrees), field, increase);
        return Towards(CirclePeak.Find(degrees => Towards(degrees).Ratio));
    }

    private static Point Gradient(GroupSection section, Point moment)
    {
        var ix = section.Ix.Value;
        var iy = section.Iy.Value;
        var ixy = section.Ixy?.Value ?? 0;
        var alongX = -((moment.Y * ix) + (moment.X * ixy));
        var alongY = (moment.X * iy) + (moment.Y * ixy);
        return new Point(alongX, alongY) / ((ix * iy) - (ixy * ixy));
    }

    private readonly struct Line(WeldGroup group, WeldLine line, StressRule[] rules)
    {
        public StressRule[] Rules { get; } = rules;

        public bool NeedsAxis { get; } = Array.Exists(rules, rule => rule.Weights is null);

        public Point Centre { get; } = line.Centre;

        public Point Half { get; } = line.Half;

        public double Radius { get; } = line.Radius;

        public bool IsFull { get; } = line.Weld is FullPenetrationWeld;

        public bool FillsHole { get; } = line.Weld.FillsHole;

        public double LongFactor { get; } = LongWelds.Factor(group, line)?.Value ?? 1;

        public bool TakesShearAlong { get; } = group.Path is not null && !line.Weld.FillsHole;

        private Point Wall { get; } = line.IsCircle ? default : line.Segment.Path.WallDirection;

        private Point Axis { get; } = line.IsCircle ? default : line.Half.Direction;

        public Point AxisAt(Point at) => Radius > 0 ? (at - Centre).Left / Radius : Axis;

        /// <summary>A long weld's factor divides the part along it, so that nothing jumps as the load turns.</summary>
        public Point DirectShear(Point intensity, Point at, double longFactor)
        {
            if (!TakesShearAlong && longFactor == 1)
            {
                return intensity;
            }

            var way = Radius > 0 ? (at - Centre).Left / Radius : Wall;
            var along = way * intensity.Dot(way);
            var across = TakesShearAlong ? default : intensity - along;
            return (along / longFactor) + across;
        }
    }
}
