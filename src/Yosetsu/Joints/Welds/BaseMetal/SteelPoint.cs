using System.Runtime.CompilerServices;
using Yosetsu.Calculation;
using Yosetsu.Standards;
using static Yosetsu.Calculation.Functions;
using Lanes = System.Numerics.Vector<double>;

namespace Yosetsu.Welds;

/// <summary>Whose steel a point is in.</summary>
internal enum Owner
{
    /// <summary>The attached part's own section.</summary>
    Member,

    /// <summary>The plate under a lap.</summary>
    Support,

    /// <summary>The steel of either that is sheared right beside the welds.</summary>
    Edge,
}

/// <summary>A stress as one component of the load over the area or modulus that resists it.</summary>
internal sealed record Share(Component Of, Variable Over);

/// <summary>A stress as the resultant of shares that are square to each other, plus shares that add to it.</summary>
internal sealed record StressSum(Share[] Crossed, Share[] Added)
{
    /// <summary>
    /// The share of the edge that stitches hold, through which all passes; null for a continuous weld.
    /// </summary>
    public Variable? Welded { get; init; }

    public static StressSum Of(params Share[] added) => new([], added);

    public double ValueUnder(ReadOnlySpan<double> load)
    {
        var squares = 0.0;
        foreach (var share in Crossed)
        {
            var stress = load[(int)share.Of] / share.Over.Value;
            squares += stress * stress;
        }

        var total = Math.Sqrt(squares);
        foreach (var share in Added)
        {
            total += Math.Abs(load[(int)share.Of]) / share.Over.Value;
        }

        return total / (Welded?.Value ?? 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes ValueUnder(Lanes[] load)
    {
        var squares = Lanes.Zero;
        foreach (var share in Crossed)
        {
            var stress = load[(int)share.Of] / share.Over.Value;
            squares += stress * stress;
        }

        var total = System.Numerics.Vector.SquareRoot(squares);
        foreach (var share in Added)
        {
            total += System.Numerics.Vector.Abs(load[(int)share.Of]) / share.Over.Value;
        }

        return Welded is null ? total : total / Welded.Value;
    }

    public Expr FormulaUnder(Variable[] load)
    {
        var terms = Added.Select(share => Abs(load[(int)share.Of]) / share.Over).ToList();
        if (Crossed.Length > 0)
        {
            var squares = Crossed.Select(share => Square(load[(int)share.Of] / share.Over));
            terms.Add(Sqrt(squares.Aggregate((sum, square) => sum + square)));
        }

        var total = terms.Aggregate((sum, term) => sum + term);
        return Welded is null ? total : total / Welded;
    }
}

/// <summary>A place in the steel that may govern, with its normal stress and its mean shear. One may be null.</summary>
internal sealed record SteelPoint(Owner Owner, Text Place, StressSum? Normal, StressSum? Shear)
{
    /// <summary>
    /// The limit of a place with no shear that breaks before it yields; null for the steel's usual one.
    /// </summary>
    public Variable? Limit { get; init; }

    public SteelPoint ThroughStitches(Variable welded) =>
        this with
        {
            Normal = Normal is null ? null : Normal with { Welded = welded },
            Shear = Shear is null ? null : Shear with { Welded = welded },
        };

    /// <summary>The conditions that the place must meet.</summary>
    public StressRule[] RulesUnder(BaseStrengths strengths)
    {
        if (Normal is null)
        {
            return [new ShearAlone(StressRuleTerms.ShearStress, strengths.Shear)];
        }

        return Shear is null
            ? [new NormalAlone(StressRuleTerms.NormalSize, Limit ?? strengths.Tension)]
            : strengths.Together;
    }
}

/// <summary>What a part's calculation yields. Torsion is given for an open section, where it is not checked.</summary>
internal sealed record PartSteel(IReadOnlyList<SteelPoint> Points, Twisting? OpenTorsion = null);

/// <summary>The component that twists an open section, and J/t: the modulus if it is free to warp.</summary>
internal sealed record Twisting(Component By, double Modulus);
