using Yosetsu.Calculation;
using Yosetsu.Sheets;
using static Yosetsu.Calculation.Functions;
using Lanes = System.Numerics.Vector<double>;

namespace Yosetsu.Standards;

/// <summary>The stresses at a point: square to the welds' plane, and in it.</summary>
internal readonly record struct PlaneStress(double Normal, double ShearSquared)
{
    /// <summary>The shear along the weld, for a rule that asks for the weld's axis.</summary>
    public double Along { get; init; }

    /// <summary>The shear across the weld, likewise.</summary>
    public double Across { get; init; }
}

/// <summary>The same under several load cases, one in each lane of a vector.</summary>
internal readonly struct StressLanes(Lanes normal, Lanes shearSquared, Lanes along = default, Lanes across = default)
{
    public Lanes Normal { get; } = normal;

    public Lanes ShearSquared { get; } = shearSquared;

    public Lanes Along { get; } = along;

    public Lanes Across { get; } = across;
}

/// <summary>
/// The same on a sheet. The shear's components are square to each other; a plug has no normal stress.
/// </summary>
internal sealed record StressSymbols(Variable? Normal, Variable[] Shears)
{
    public Variable? Along { get; init; }

    public Variable? Across { get; init; }

    public Expr ShearSquared => Shears.Select(shear => Square(shear)).Aggregate((sum, square) => sum + square);
}

/// <summary>The force on a unit length of weld and its resistance, where a code speaks of them.</summary>
internal sealed record PerLength(Term Force, Term Resistance);

/// <summary>
/// One condition on the stresses at a point: a measure that grows in step with the load, and its limit before any
/// load case's factor. The measure stands three times: on doubles, on vectors for a scan of many cases, and as a
/// formula. It must be convex in the stresses, so that a straight weld is worst at an end.
/// </summary>
internal abstract class StressRule(Term measure, Variable limit)
{
    public Term Measure { get; } = measure;

    public Variable Limit { get; } = limit;

    public PerLength? PerLength { get; init; }

    /// <summary>Whether the limit is one of shear.</summary>
    public abstract bool LimitsShear { get; }

    /// <summary>Where the measure's square is Normal·σ² + Shear·τ²; null where it turns on the weld's axis.</summary>
    public abstract (double Normal, double Shear)? Weights { get; }

    public abstract double Stress(in PlaneStress at);

    public abstract Lanes Stress(in StressLanes at);

    public abstract Expr Formula(StressSymbols at);

    public virtual Variable Write(Sheet sheet, StressSymbols at) => sheet.Let(Measure, Formula(at));
}
