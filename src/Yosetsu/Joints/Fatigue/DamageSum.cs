using Yosetsu.Calculation;
using Yosetsu.Drawing;
using Yosetsu.Numbers;
using Yosetsu.Sheets;
using Yosetsu.Standards.Jssc;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Fatigue.DoubtMessages;
using static Yosetsu.Fatigue.FatigueMessages;
using static Yosetsu.Fatigue.FatigueTerms;

namespace Yosetsu.Fatigue;

/// <summary>The damage of a loading on a curve, its checks, and the life that they leave.</summary>
internal sealed class DamageSum
{
    private readonly Sheet sheet;
    private readonly Loading loading;
    private readonly Variable? served;

    /// <summary>Those that hold for every path of cracking.</summary>
    private readonly List<Doubt> commonDoubts;

    /// <summary>Of each path so far, unless it was extrapolated.</summary>
    private readonly List<Variable> damages = [];

    /// <summary>Writes the ranges, and opens the check's section with the damage allowed.</summary>
    public DamageSum(Sheet sheet, CyclicJoint joint, SnCurve curve, Loading loading)
    {
        this.sheet = sheet;
        Curve = curve;
        this.loading = loading;

        sheet.Publish("strength", curve.Strength);
        sheet.Section(RangesHeading);
        Largest = loading.WriteRanges(sheet);
        Period = loading.WritePeriod(sheet, joint.Years);
        served = joint.Age is { } age ? sheet.Given(YearsServed, age) : null;
        commonDoubts = [.. loading.Doubts, .. WriteLimits()];

        sheet.Section(CheckHeading);
        Allowed = sheet.Let(AllowedDamage.Citing(Source), curve.DamageLimit);
    }

    public SnCurve Curve { get; }

    public Variable Largest { get; }

    /// <summary>In years, where the loading knows it.</summary>
    public Expr? Period { get; }

    /// <summary>On the joint's own curve, once that has been checked.</summary>
    public Variable Damage => damages[0];

    /// <summary>Whether a check so far can give no OK.</summary>
    public bool IsInDoubt { get; private set; }

    public Variable Allowed { get; }

    /// <summary>It names the stress, where that is not the nominal one.</summary>
    public Text LowestLabel { get; init; } = LowestClassLabel;

    private Citation Source => Curve.Rules.Source;

    public bool Passes(double damage) => Comparison.AtMost(damage, Allowed.Value);

    /// <summary>The check <c>damage</c>, of the loading on the joint's own curve.</summary>
    public void Check(Doubt? doubt)
    {
        var path = new DamagePath(DamageCheck.Citing(Source), TotalDamage.Citing(Source), Curve, loading, Largest);
        sheet.Figure("sn-curve", CurveCaption, () => SnPlot.Draw(Curve, loading));
        var sums = WriteSums(path);
        var damage = sheet.Let(path.Damage, sums.Damage);
        Decide(path.Criterion, damage, doubt);
        WriteEquivalentRange(damage, sums.Cycles);
        WriteHistogram(damage);
    }

    /// <summary>A further path, which the detail must pass too.</summary>
    public void CheckAlso(DamagePath path) => Decide(path.Criterion, WriteDamage(path), ownDoubt: null);

    /// <summary>A further path that the input does not describe.</summary>
    public void LeaveUnchecked(Criterion criterion, Text reason)
    {
        sheet.NotChecked(criterion, reason);
        IsInDoubt = true;
    }

    /// <summary>The damage of a path, with no verdict.</summary>
    public Variable WriteDamage(DamagePath path) => sheet.Let(path.Damage, WriteSums(path).Damage);

    /// <summary>The damage of the same loading on another curve, with no verdict.</summary>
    public Variable WriteDamageOn(SnCurve other, Term damage) =>
        WriteDamage(new(DamageCheck, damage, other, loading, Largest));

    /// <summary>The life on the worst path. It comes after every check.</summary>
    public void WriteLife()
    {
        if (IsInDoubt)
        {
            // A life or a class would read as a pass.
            FailIfPastLife();
            return;
        }

        if (Period is { } period)
        {
            WriteYears(period);
        }

        // No class of the first path would mend a failure of another.
        if (damages.Skip(1).All(damage => Passes(damage.Value)))
        {
            LowestClass.Write(sheet, LowestLabel, Curve, loading, Allowed);
        }
    }

    private List<Doubt> WriteLimits()
    {
        var doubts = new List<Doubt>();
        var safety = Curve.Request.Safety;
        var least = Curve.Rules.LeastSafetyFactor;
        if (Comparison.AtMost(least, safety.Value))
        {
            sheet.HoldsWhile(least, atMost: safety, LeftTheLimits(least));
        }
        else
        {
            doubts.Add(new(SafetyFactorTooLow(safety, least), JsscRules.Limits));
        }

        if (Comparison.AtMost(Largest.Value, JsscRules.LargestRange))
        {
            sheet.HoldsWhile(Largest, atMost: Number(JsscRules.LargestRange, Unit.Stress), LeftTheLimits(least));
        }
        else
        {
            doubts.Add(new(BeyondElastic(Largest), JsscRules.Limits));
        }

        return doubts;
    }

    /// <summary>There is no damage at all unless a range, times γ, exceeds the constant-amplitude cut-off.</summary>
    private Sums WriteSums(DamagePath path)
    {
        if (path.Curve.ConstantCutoff is not { } cutoff)
        {
            return path.Loading.WriteSums(sheet, path.Curve);
        }

        var factor = path.Curve.RangeFactor;
        var factored = factor is null ? path.Largest : sheet.Let(FactoredRange, factor * path.Largest);
        var subject = factor is null ? PlainLargest : FactoredLargest;
        if (Comparison.AtMost(factored.Value, cutoff.Value))
        {
            sheet.Say(WithinCutoff(subject, factored, cutoff));
            sheet.HoldsWhile(factored, atMost: cutoff, CrossedConstantCutoff);
            if (path.Curve.IfWithinCutoff is { } caution)
            {
                sheet.Warn(caution);
            }

            return Sums.Zero;
        }

        sheet.Say(() => AboveCutoff(subject, factored, cutoff));
        sheet.HoldsWhile(cutoff, atMost: factored, CrossedConstantCutoff, strict: true);
        return path.Loading.WriteSums(sheet, path.Curve);
    }

    private void Decide(Criterion criterion, Variable damage, Doubt? ownDoubt)
    {
        List<Doubt> doubts = ownDoubt is null ? [.. commonDoubts] : [ownDoubt, .. commonDoubts];
        var isExtrapolated = ownDoubt is { IsExtrapolated: true };
        var failsAnyway = !isExtrapolated && !Passes(damage.Value);
        IsInDoubt |= doubts.Count > 0;
        if (!isExtrapolated)
        {
            damages.Add(damage);
        }

        if (doubts.Count == 0 || failsAnyway)
        {
            sheet.Check(criterion, damage, atMost: Allowed);
        }
        else
        {
            sheet.NotChecked(criterion.Citing(doubts[0].Source), doubts[0].Reason.Words);
            doubts.RemoveAt(0);
        }

        foreach (var doubt in doubts)
        {
            sheet.Cite(doubt.Source);
            sheet.Warn(doubt.Reason);
        }

        if (isExtrapolated && !Passes(damage.Value))
        {
            sheet.Warn(LikelyToFail(damage));
        }
    }

    private void WriteEquivalentRange(Variable damage, Expr cycles)
    {
        if (damage.Value > 0)
        {
            var counted = sheet.Let(CountedCycles, cycles);
            var life = sheet.Let(CyclesToFailure, counted / damage);
            sheet.Let(EquivalentRange.Citing(Source), Curve.RangeAt(life));
        }
    }

    private void WriteHistogram(Variable damage)
    {
        var hasSeveralLevels = loading.Levels.Skip(1).Any();
        if (hasSeveralLevels)
        {
            sheet.Figure("histogram", DamageShareCaption, Draw);
        }

        Figure Draw()
        {
            var share = damage.Value > 0 ? Curve.DamageOfOneCycle() : null;
            return HistogramPlot.Draw(loading.Levels, share, Unit.Stress);
        }
    }

    private void WriteYears(Expr years)
    {
        var worst = damages.Count == 1 ? damages[0] : Max([.. damages]);
        if (worst.Value == 0)
        {
            sheet.Headline(LifeInYears.Label, UnlimitedLife);
            return;
        }

        if (damages.Count > 1)
        {
            sheet.Subsection(LifeHeading);
        }

        var life = sheet.Let(LifeInYears.Citing(Source), years * Allowed / worst);
        sheet.Headline(life);
        if (served is not null)
        {
            sheet.Headline(sheet.Let(RemainingLife, life - served));
            sheet.Check(AgeCheck.Citing(Source), served, atMost: life);
        }
    }

    private void FailIfPastLife()
    {
        if (Period is not { } period || served is null)
        {
            return;
        }

        var shareServed = served.Value / period.Value;
        if (damages.Exists(damage => !Passes(shareServed * damage.Value)))
        {
            sheet.Rule(AgeCheck.Citing(Source), holds: false, PastItsLife);
        }
    }
}
