using System.Numerics;
using System.Runtime.CompilerServices;
using Yosetsu.Calculation;
using static Yosetsu.Calculation.Functions;
using Lanes = System.Numerics.Vector<double>;

namespace Yosetsu.Standards;

/// <summary>√(σ² + τ²) against a limit of shear.</summary>
internal sealed class Resultant(Term measure, Variable limit) : StressRule(measure, limit)
{
    public override bool LimitsShear => true;

    public override (double Normal, double Shear)? Weights => (1, 1);

    public override double Stress(in PlaneStress at) => Math.Sqrt((at.Normal * at.Normal) + at.ShearSquared);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes Stress(in StressLanes at) => Vector.SquareRoot((at.Normal * at.Normal) + at.ShearSquared);

    public override Expr Formula(StressSymbols at)
    {
        if (at.Normal is null)
        {
            return Sqrt(at.ShearSquared);
        }

        return Sqrt(at.Shears.Aggregate(Square(at.Normal), (sum, shear) => sum + Square(shear)));
    }
}

/// <summary>√(σ² + 3τ²) against a limit of tension.</summary>
internal sealed class VonMises(Term measure, Variable limit) : StressRule(measure, limit)
{
    public override bool LimitsShear => false;

    public override (double Normal, double Shear)? Weights => (1, 3);

    public override double Stress(in PlaneStress at) => Math.Sqrt((at.Normal * at.Normal) + (3 * at.ShearSquared));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes Stress(in StressLanes at) =>
        Vector.SquareRoot((at.Normal * at.Normal) + (3 * at.ShearSquared));

    public override Expr Formula(StressSymbols at) => Sqrt(Square(at.Normal!) + (3 * at.ShearSquared));
}

/// <summary>τ against a limit of shear.</summary>
internal sealed class ShearAlone(Term measure, Variable limit) : StressRule(measure, limit)
{
    public override bool LimitsShear => true;

    public override (double Normal, double Shear)? Weights => (0, 1);

    public override double Stress(in PlaneStress at) => Math.Sqrt(at.ShearSquared);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes Stress(in StressLanes at) => Vector.SquareRoot(at.ShearSquared);

    public override Expr Formula(StressSymbols at) => Sqrt(at.ShearSquared);
}

/// <summary>σ against a limit of tension.</summary>
internal class NormalAlone(Term measure, Variable limit) : StressRule(measure, limit)
{
    public override bool LimitsShear => false;

    public override (double Normal, double Shear)? Weights => (1, 0);

    public override double Stress(in PlaneStress at) => Math.Abs(at.Normal);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes Stress(in StressLanes at) => Vector.Abs(at.Normal);

    public override Expr Formula(StressSymbols at) => Abs(at.Normal!);
}

/// <summary>
/// (σ/ft)² + (τ/fs)² ≤ bound, solved for ft, so that the ratio grows in step with the load as all others do.
/// </summary>
internal sealed class Interaction(Term measure, Variable tension, Variable shear, double bound = 1)
    : StressRule(measure, tension)
{
    private readonly double shearWeight = Math.Pow(tension.Value / shear.Value, 2);

    public override bool LimitsShear => false;

    public override (double Normal, double Shear)? Weights => (1 / bound, shearWeight / bound);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes Stress(in StressLanes at) =>
        Vector.SquareRoot(((at.Normal * at.Normal) + (shearWeight * at.ShearSquared)) / bound);

    public override double Stress(in PlaneStress at) =>
        Math.Sqrt(((at.Normal * at.Normal) + (shearWeight * at.ShearSquared)) / bound);

    public override Expr Formula(StressSymbols at)
    {
        var squares = Square(at.Normal!) + (Square(Limit / shear) * at.ShearSquared);
        return Sqrt(bound == 1 ? squares : squares / bound);
    }
}
