using Yosetsu.Numbers;
using Yosetsu.Standards;

namespace Yosetsu.Welds;

/// <summary>The stress at a place in the steel, and what is allowed there.</summary>
internal readonly record struct SteelStress(SteelPoint Point, bool IsShear, double Stress, double Allowable)
{
    public double Ratio => Stress / Allowable;

    public Verdict Verdict => Comparison.AtMost(Stress, Allowable) ? Verdict.Ok : Verdict.Ng;

    public Text Place => IsShear && Point.Normal is not null ? BaseMetalTerms.InShear(Point.Place) : Point.Place;
}

/// <summary>Every load case on one part and its support, on plain doubles.</summary>
internal sealed class SteelSolver
{
    private readonly Dictionary<Owner, double> ratios = [];
    private readonly ElasticSolver welds;
    private readonly PartLoads loads;
    private readonly PartSteel steel;
    private readonly StressRule[][] rules;

    public SteelSolver(ElasticSolver welds, PartLoads loads, PartSteel steel, BaseStrengths strengths)
    {
        this.welds = welds;
        this.loads = loads;
        this.steel = steel;
        rules = [.. steel.Points.Select(point => point.RulesUnder(strengths))];
        var byPoint = new double[rules.Length];
        Span<double> components = stackalloc double[PartLoads.Components];
        var worstRatio = double.NegativeInfinity;
        var worstTorsion = 1.0;
        foreach (var i in Candidates(strengths))
        {
            var increase = Load(i, components);
            var ratio = WorstPlace(components, increase, byPoint).Ratio;
            if (Shortlist.Outranks(ratio, worstRatio))
            {
                worstRatio = ratio;
                Governing = i;
            }

            var shear = increase * strengths.Shear.Value;
            var twisting = steel.OpenTorsion is { } open ? Math.Abs(components[(int)open.By]) / open.Modulus : 0;
            if (twisting / shear > worstTorsion)
            {
                worstTorsion = twisting / shear;
                Overtwisted = (i, twisting);
            }
        }

        for (var k = 0; k < byPoint.Length; k++)
        {
            var owner = steel.Points[k].Owner;
            ratios[owner] = Math.Max(ratios.GetValueOrDefault(owner), byPoint[k]);
        }
    }

    public int Governing { get; }

    /// <summary>The largest ratio of each owner's steel, over all load cases.</summary>
    public IReadOnlyDictionary<Owner, double> Ratios => ratios;

    /// <summary>The load case under which an open section's free torsion most exceeds the allowable shear.</summary>
    public (int Load, double Stress)? Overtwisted { get; }

    /// <summary>The worst place under a load case.</summary>
    public SteelStress WorstUnder(int index)
    {
        Span<double> components = stackalloc double[PartLoads.Components];
        var increase = Load(index, components);
        return WorstPlace(components, increase, byPoint: new double[rules.Length]);
    }

    private static SteelStress At(SteelPoint point, StressRule[] rules, ReadOnlySpan<double> load, double increase)
    {
        var tau = point.Shear?.ValueUnder(load) ?? 0;
        var stresses = new PlaneStress(point.Normal?.ValueUnder(load) ?? 0, tau * tau);
        SteelStress By(StressRule rule) =>
            new(point, rule.LimitsShear, rule.Stress(stresses), increase * rule.Limit.Value);
        var worst = By(rules[0]);
        for (var i = 1; i < rules.Length; i++)
        {
            var other = By(rules[i]);
            if (other.Ratio > worst.Ratio * (1 + Comparison.Tolerance))
            {
                worst = other;
            }
        }

        return worst;
    }

    private int[] Candidates(BaseStrengths strengths)
    {
        var count = welds.Cases.Length;
        if (count < Shortlist.LeastToScan)
        {
            return Shortlist.Every(count);
        }

        return LoadFeed.Scan(welds.Source, new SteelScan(loads, steel, strengths).Run);
    }

    /// <summary>Fills in what a case brings to the part, and returns its factor on the strengths.</summary>
    private double Load(int index, Span<double> components)
    {
        loads.Find(welds.Cases[index], components);
        return welds.Group.Joint.Increase(welds.Cases[index]);
    }

    /// <summary>Also raises each place's largest ratio so far.</summary>
    private SteelStress WorstPlace(ReadOnlySpan<double> components, double increase, double[] byPoint)
    {
        var worst = default(SteelStress);
        for (var k = 0; k < rules.Length; k++)
        {
            var stress = At(steel.Points[k], rules[k], components, increase);
            byPoint[k] = Math.Max(byPoint[k], stress.Ratio);
            if (k == 0 || Shortlist.Outranks(stress.Ratio, worst.Ratio))
            {
                worst = stress;
            }
        }

        return worst;
    }
}
