using System.Numerics;
using System.Runtime.CompilerServices;
using Yosetsu.Calculation;
using Yosetsu.Sheets;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Standards.Aisc.AiscTerms;
using Lanes = System.Numerics.Vector<double>;

namespace Yosetsu.Standards.Aisc;

/// <summary>Partial penetration that carries any shear: the resultant, against the strength in shear.</summary>
internal sealed class ShearedGrooveRule(Resultant resultant) : StressRule(resultant.Measure, resultant.Limit)
{
    /// <summary>A shear this small beside the normal stress is rounding.</summary>
    public const double Noise = 1e-12;

    public override bool LimitsShear => true;

    public override (double Normal, double Shear)? Weights => resultant.Weights;

    public override double Stress(in PlaneStress at) =>
        IsSheared(at.Normal, at.ShearSquared) ? resultant.Stress(at) : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes Stress(in StressLanes at)
    {
        var isSheared = Vector.GreaterThan(Vector.SquareRoot(at.ShearSquared), Noise * Vector.Abs(at.Normal));
        return Vector.ConditionalSelect(isSheared, resultant.Stress(at), Lanes.Zero);
    }

    public override Expr Formula(StressSymbols at)
    {
        var isSheared = IsSheared(at.Normal!.Value, at.ShearSquared.Value);
        return isSheared ? resultant.Formula(at) : Sqrt(at.ShearSquared);
    }

    public override Variable Write(Sheet sheet, StressSymbols at) => resultant.Write(sheet, at);

    private static bool IsSheared(double normal, double shearSquared) =>
        Math.Sqrt(shearSquared) > Noise * Math.Abs(normal);
}

/// <summary>Partial penetration across itself. Its greater strength governs only where there is no shear.</summary>
internal sealed class UnshearedGrooveRule(Variable limit) : NormalAlone(GrooveNormal, limit)
{
    public override Variable Write(Sheet sheet, StressSymbols at)
    {
        var normal = base.Write(sheet, at);
        sheet.HoldsWhile(Sqrt(at.ShearSquared), atMost: ShearedGrooveRule.Noise * normal, GrooveIsNowSheared);
        return normal;
    }
}
