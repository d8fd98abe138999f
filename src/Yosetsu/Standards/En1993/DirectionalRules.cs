using System.Numerics;
using System.Runtime.CompilerServices;
using Yosetsu.Calculation;
using Yosetsu.Sheets;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Standards.En1993.En1993Terms;
using Lanes = System.Numerics.Vector<double>;

namespace Yosetsu.Standards.En1993;

/// <summary>√(σ⊥² + 3(τ⊥² + τ∥²)) on a throat at 45°, on the side where τ⊥ is the larger.</summary>
internal sealed class ThroatEquivalentRule(Variable limit) : StressRule(WeldEquivalent, limit)
{
    public override bool LimitsShear => false;

    public override (double Normal, double Shear)? Weights => null;

    public static Expr Combine(Expr normal, Expr across, Expr along) =>
        Sqrt(Square(normal) + (3 * (Square(across) + Square(along))));

    public override double Stress(in PlaneStress at)
    {
        var normal = Math.Abs(at.Normal);
        var across = Math.Abs(at.Across);
        return Math.Sqrt((2 * ((normal * normal) + (normal * across) + (across * across))) + (3 * at.Along * at.Along));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes Stress(in StressLanes at)
    {
        var normal = Vector.Abs(at.Normal);
        var across = Vector.Abs(at.Across);
        var transverse = (normal * normal) + (normal * across) + (across * across);
        return Vector.SquareRoot((2 * transverse) + (3 * at.Along * at.Along));
    }

    // The steps of Write, multiplied out.
    public override Expr Formula(StressSymbols at)
    {
        var transverse = Square(at.Normal!) + Abs(at.Normal! * at.Across!) + Square(at.Across!);
        return Sqrt((2 * transverse) + (3 * Square(at.Along!)));
    }

    public override Variable Write(Sheet sheet, StressSymbols at)
    {
        var sigma = sheet.Let(NormalToThroat, (Abs(at.Normal!) - Abs(at.Across!)) / Sqrt(2));
        var tau = sheet.Let(AcrossThroat, (Abs(at.Normal!) + Abs(at.Across!)) / Sqrt(2));
        return sheet.Let(Measure, Combine(sigma, tau, at.Along!));
    }
}

/// <summary>σ⊥ on a throat at 45°, on the side where it is the larger.</summary>
internal sealed class ThroatNormalRule(Variable limit) : StressRule(LargestNormal, limit)
{
    public override bool LimitsShear => false;

    public override (double Normal, double Shear)? Weights => null;

    public override double Stress(in PlaneStress at) => (Math.Abs(at.Normal) + Math.Abs(at.Across)) / Math.Sqrt(2);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes Stress(in StressLanes at) => (Vector.Abs(at.Normal) + Vector.Abs(at.Across)) / Math.Sqrt(2);

    public override Expr Formula(StressSymbols at) => (Abs(at.Normal!) + Abs(at.Across!)) / Sqrt(2);
}
