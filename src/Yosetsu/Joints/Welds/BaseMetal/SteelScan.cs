using System.Runtime.CompilerServices;
using Yosetsu.Standards;
using static System.Numerics.Vector;
using Lanes = System.Numerics.Vector<double>;

namespace Yosetsu.Welds;

/// <summary>Finds on vectors the load cases that may decide anything that <see cref="SteelSolver"/> reports.</summary>
internal sealed class SteelScan
{
    private readonly PartSteel steel;
    private readonly BaseStrengths strengths;
    private readonly SteelPoint[] points;
    private readonly StressRule[][] rules;

    /// <summary>Of each component of the load that reaches the part.</summary>
    private readonly Influence[] influences;

    public SteelScan(PartLoads loads, PartSteel steel, BaseStrengths strengths)
    {
        this.steel = steel;
        this.strengths = strengths;
        points = [.. steel.Points];
        rules = Array.ConvertAll(points, point => point.RulesUnder(strengths));
        influences = [.. Enumerable.Range(0, PartLoads.Components).Select(k => InfluenceOn(loads, k))];
    }

    /// <summary>Lists those that may govern, that load each place most, or that twist an open section most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Shortlist[] Run(LoadFeed feed)
    {
        var governing = new Shortlist(Shortlist.NearTies);
        var overtwisting = new Shortlist(Shortlist.NearTies, floor: 1);

        // Of each place only the ratio is reported, so a tie does not matter.
        var byPoint = Array.ConvertAll(points, _ => new Shortlist(reach: 1));
        var components = new Lanes[PartLoads.Components];
        var loads = default(LoadLanes);
        while (feed.TryRead(ref loads))
        {
            FindComponents(loads, components);
            var worst = Lanes.Zero;
            for (var k = 0; k < byPoint.Length; k++)
            {
                var ratios = RatiosAt(k, components, loads.Increase);
                byPoint[k].Offer(loads.First, ratios);
                worst = Max(worst, ratios);
            }

            governing.Offer(loads.First, worst);
            if (steel.OpenTorsion is { } open)
            {
                var capacity = open.Modulus * strengths.Shear.Value * loads.Increase;
                overtwisting.Offer(loads.First, Abs(components[(int)open.By]) / capacity);
            }
        }

        return [governing, overtwisting, .. byPoint];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FindComponents(in LoadLanes loads, Lanes[] components)
    {
        for (var k = 0; k < influences.Length; k++)
        {
            components[k] = influences[k].Under(loads);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes RatiosAt(int index, Lanes[] components, Lanes increase)
    {
        var point = points[index];
        var sigma = point.Normal is null ? Lanes.Zero : point.Normal.ValueUnder(components);
        var tau = point.Shear is null ? Lanes.Zero : point.Shear.ValueUnder(components);
        var stresses = new StressLanes(sigma, tau * tau);
        var worst = Lanes.Zero;
        foreach (var rule in rules[index])
        {
            worst = Max(worst, rule.Stress(stresses) / (increase * rule.Limit.Value));
        }

        return worst;
    }

    private static Influence InfluenceOn(PartLoads loads, int component) =>
        new(load =>
        {
            Span<double> found = stackalloc double[PartLoads.Components];
            loads.Find(load, found);
            return found[component];
        });
}
