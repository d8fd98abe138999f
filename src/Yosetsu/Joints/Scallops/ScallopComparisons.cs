using Yosetsu.Calculation;
using Yosetsu.Fatigue;
using Yosetsu.Sheets;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Scallops.ScallopMessages;
using static Yosetsu.Scallops.ScallopTerms;

namespace Yosetsu.Scallops;

/// <summary>What a scallop's sheet shows for reference. None of it decides the verdict.</summary>
internal static class ScallopComparisons
{
    /// <summary>In mm, between the rows of the table of radii.</summary>
    private const double RadiusStep = 5;

    /// <summary>The damage at the stress that a solid model gives in pure bending.</summary>
    public static void WriteLowReading(Sheet sheet, SnCurve curve, Variable nominal, Variable cycles, DamageSum sum)
    {
        var range = sheet.Let(SolidRange, ScallopRules.SolidFactor * nominal);
        var isHarmless = SpectrumLoading.OfOne(range, cycles).DamageOn(curve) == 0;
        var damage = sheet.Let(SolidDamage, isHarmless ? 0 : cycles / curve.Life(range));
        sheet.Warn(MayReadLow(range, damage, sum.Passes(damage.Value)));
    }

    /// <summary>Shells read low, and the formula does not always make up for it.</summary>
    public static void WarnIfSolidsWouldFail(
        Sheet sheet,
        SnCurve curve,
        Variable byShell,
        Variable cycles,
        DamageSum sum
    )
    {
        var raised = HotSpotRange.Let(ScallopRules.SolidOverShell * byShell);
        if (!sum.Passes(SpectrumLoading.OfOne(raised, cycles).DamageOn(curve)))
        {
            sheet.Warn(NoMarginForSolids(raised));
        }
    }

    /// <summary>What other radii would give, where there are loads for the formula.</summary>
    public static void WriteRadii(Sheet sheet, SnCurve curve, ScallopFormula? formula)
    {
        if (formula is null)
        {
            sheet.Note(NoNominal);
            return;
        }

        if (formula.Gradient is not { } gradient)
        {
            return;
        }

        sheet.Section(ReferenceHeading);
        var radii = Column.Of(TrialRadius);
        var factors = Column.Of(TrialConcentration);
        var ranges = Column.Of(TrialRange);
        var lives = Column.Of(TrialLife);
        var gains = Column.Of(RelativeLife);

        sheet.Table(RadiiCaption, [radii, factors, ranges, lives, gains], Rows());

        IEnumerable<Cell[]> Rows()
        {
            var present = ScallopRules.Concentration(formula.Radius, formula.Flange, gradient);
            for (var trial = ScallopRules.SmallestRadius; trial <= ScallopRules.LargestRadius; trial += RadiusStep)
            {
                var radius = radii.Found(trial);
                var factor = factors.Let(ScallopRules.Concentration(radius, formula.Flange, gradient));
                var range = ranges.Let(factor * formula.Nominal);
                var life = lives.Let(curve.Life(range));
                var gain = gains.Let(Pow(present / factor, curve.Slope));
                yield return [radius, factor, range, life, gain];
            }
        }
    }
}
