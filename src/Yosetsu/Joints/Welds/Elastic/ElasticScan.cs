using System.Runtime.CompilerServices;
using Yosetsu.Drawing;
using Yosetsu.Standards;
using static System.Numerics.Vector;
using Lanes = System.Numerics.Vector<double>;

namespace Yosetsu.Welds;

/// <summary>
/// Finds on vectors the load cases that may govern some weld lines. It takes the stresses at a line's ends, or at
/// points round a circle, from what <see cref="ElasticSolver"/> gives there for unit loads.
/// </summary>
internal sealed class ElasticScan
{
    private const int PointsOnCircle = 24;

    /// <summary>In degrees. No symmetry puts a special point here, such as one where the shear vanishes.</summary>
    private const double FirstDirection = 180 / Math.PI;

    private readonly Probe[] probes;

    public ElasticScan(ElasticSolver solver, IEnumerable<int> lines)
    {
        probes = [.. lines.SelectMany(index => ProbesOn(solver, index))];

        // Round a circle the stresses are sines and cosines of θ and 2θ. So at an angle δ from its peak, any norm of
        // them is still cos 2δ of that peak (M. Riesz's lemma), and no peak is more than half a step from a probe.
        var hasCircle = lines.Any(index => solver.Group.Lines[index].IsCircle);
        Reach = Shortlist.NearTies * (hasCircle ? double.CosPi(2.0 / PointsOnCircle) : 1);
    }

    /// <summary>The least share of a case's true ratio that the scan finds.</summary>
    public double Reach { get; }

    /// <summary>The cases that may govern, in their order.</summary>
    public static int[] Candidates(ElasticSolver solver, int[] lines, Func<LoadCase, double>? gain = null)
    {
        if (solver.Cases.Length < Shortlist.LeastToScan)
        {
            return Shortlist.Every(solver.Cases.Length);
        }

        return LoadFeed.Scan(solver.Source with { Gain = gain }, new ElasticScan(solver, lines).Run);
    }

    /// <summary>The largest ratio at any probe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes Ratios(in LoadLanes loads)
    {
        var worst = Lanes.Zero;
        foreach (var probe in probes)
        {
            var stresses = probe.StressesUnder(loads);
            foreach (var rule in probe.Rules)
            {
                worst = Max(worst, rule.Stress(stresses) / rule.Limit.Value);
            }
        }

        return worst / loads.Increase;
    }

    private static IEnumerable<Probe> ProbesOn(ElasticSolver solver, int index)
    {
        var line = solver.Group.Lines[index];
        if (!line.IsCircle)
        {
            return [new(solver, index, line.Centre - line.Half), new(solver, index, line.Centre + line.Half)];
        }

        Point OnCircle(int k) => line.Centre + Point.Polar(line.Radius, FirstDirection + (360.0 * k / PointsOnCircle));
        return Enumerable.Range(0, PointsOnCircle).Select(k => new Probe(solver, index, OnCircle(k)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Shortlist[] Run(LoadFeed feed)
    {
        var shortlist = new Shortlist(Reach);
        var loads = default(LoadLanes);
        while (feed.TryRead(ref loads))
        {
            shortlist.Offer(loads.First, Ratios(loads));
        }

        return [shortlist];
    }

    /// <summary>A point of a weld, with the steps of <see cref="ElasticSolver.At"/> that are not linear.</summary>
    private sealed class Probe
    {
        private readonly Influence normal;
        private readonly ShearInfluence shear;

        /// <summary>Null but on full penetration in a group that lies on one line.</summary>
        private readonly Influence? axisBending;

        /// <summary>Null unless the weld is a long one.</summary>
        private readonly LongWeld? longWeld;

        public Probe(ElasticSolver solver, int index, Point at)
        {
            var line = solver.Group.Lines[index];
            Rules = solver.RulesOf(index);
            normal = new(load => line.Weld.FillsHole ? 0 : solver.Field(load).NormalAt(at));
            if (line.Weld is FullPenetrationWeld && solver.Group.Bending?.Axis is not null)
            {
                axisBending = new(load => solver.Field(load).AxisBending);
            }

            var axis = solver.AxisAt(index, at);
            ShearInfluence Plain(Point point) => new(load => solver.ShearAt(index, point, solver.Field(load)), axis);
            ShearInfluence Raised(Point point) => new(load => solver.RaisedAt(index, point, solver.Field(load)), axis);
            shear = Plain(at);
            if (solver.IsLong(index))
            {
                longWeld = new(Raised(at), Raised(line.Centre), Plain(line.Centre));
            }
        }

        public StressRule[] Rules { get; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public StressLanes StressesUnder(in LoadLanes loads)
        {
            var sigma = Abs(normal.OutOfPlane(loads));
            if (axisBending is not null)
            {
                sigma += Abs(axisBending.OutOfPlane(loads));
            }

            var along = shear.Along.InPlane(loads);
            var across = shear.Across.InPlane(loads);
            if (longWeld is not null)
            {
                var isReduced = longWeld.IsReduced(loads);
                along = ConditionalSelect(isReduced, longWeld.Raised.Along.InPlane(loads), along);
                across = ConditionalSelect(isReduced, longWeld.Raised.Across.InPlane(loads), across);
            }

            return new(sigma, (along * along) + (across * across), along, across);
        }
    }

    /// <summary>The shear at a point, in the weld's axes.</summary>
    private sealed class ShearInfluence(Func<LoadCase, Point> shearOf, Point axis)
    {
        public Influence Along { get; } = new(load => shearOf(load).Dot(axis));

        public Influence Across { get; } = new(load => shearOf(load).Cross(axis));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Lanes SquaredUnder(in LoadLanes loads)
        {
            var along = Along.InPlane(loads);
            var across = Across.InPlane(loads);
            return (along * along) + (across * across);
        }
    }

    /// <summary>The shear with a long weld's allowance, which counts unless it helps at the line's centre.</summary>
    private sealed record LongWeld(ShearInfluence Raised, ShearInfluence RaisedAtCentre, ShearInfluence PlainAtCentre)
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Lanes IsReduced(in LoadLanes loads) =>
            GreaterThanOrEqual<double>(RaisedAtCentre.SquaredUnder(loads), PlainAtCentre.SquaredUnder(loads));
    }
}
