using Yosetsu.Fields;
using Yosetsu.Sheets;
using Yosetsu.Standards.Jssc;
using static Yosetsu.Fatigue.DoubtMessages;
using static Yosetsu.Fatigue.FatigueMessages;
using static Yosetsu.Fatigue.FatigueTerms;

namespace Yosetsu.Fatigue;

/// <summary>The sheet of a detail that is checked on its nominal stress.</summary>
internal static class FatigueCalculation
{
    public static void Write(Sheet sheet, FatigueJoint joint)
    {
        sheet.Fact(StandardLabel, joint.Standard.Label());
        if (joint.Row is { } row)
        {
            WriteDetail(sheet, joint.Detail!, row);
        }

        var curve = WriteCurve(sheet, joint.Rules, WriteInputs(sheet, joint));
        var loading = LoadingOf(sheet, joint);
        var sum = new DamageSum(sheet, joint, curve, loading);
        sum.Check(curve.Doubt ?? DoubtOfDetail(joint));
        if (joint.Throat is { } throat)
        {
            var root = WeldRoot.WriteCurve(sheet, curve, throat);
            sum.CheckAlso(new(RootCheck, RootDamage, root, loading, sum.Largest));
        }
        else if (joint.Row is { HasUncheckedRoot: true })
        {
            sum.LeaveUnchecked(RootCheck, RootNeedsThroat);
            sheet.Warn(RootNotChecked);
        }

        sum.WriteLife();
        if (joint.Compared.Count > 0)
        {
            StandardComparison.Write(sheet, joint, sum);
        }

        sheet.NotCovered(LeftToTheEngineer);
        if (joint.Rules.NotCovered is { } ofStandard)
        {
            sheet.NotCovered(ofStandard);
        }
    }

    /// <summary>Writes a standard's curve, and says which of the inputs it has no use for.</summary>
    public static SnCurve WriteCurve(Sheet sheet, FatigueRules rules, CurveRequest request)
    {
        var curve = rules.WriteCurve(sheet, request);
        if (request.StressRatio is not null && !rules.HasMeanStressFactor)
        {
            var remark = RatioEarnsNothing(rules.Id.Label());
            sheet.Say(remark.Words);
            sheet.Note(remark);
        }

        if (request.Thickness is not null && !rules.HasThicknessFactor)
        {
            sheet.Say(NoThicknessFactor);
        }

        return curve;
    }

    /// <summary>The sums that a record must keep, which are asked for before there is a sheet.</summary>
    public static List<Cut> CutsFor(FatigueJoint joint)
    {
        var scratch = new Sheet();
        var request = WriteInputs(scratch, joint);
        var curve = joint.Rules.WriteCurve(scratch, request);
        var cuts = curve.CutsToKeep.ToList();
        if (joint.Throat is { } throat)
        {
            cuts.AddRange(WeldRoot.WriteCurve(scratch, curve, throat).Cuts);
        }

        foreach (var other in joint.Compared)
        {
            cuts.AddRange(other.Rules.WriteCurve(scratch, request with { Class = other.Class }).Cuts);
        }

        return cuts;
    }

    private static CurveRequest WriteInputs(Sheet sheet, FatigueJoint joint)
    {
        if (joint.StressKind is { } stress)
        {
            sheet.Fact(StressKindLabel, stress.Label());
        }

        var thickness = joint.Thickness is { } given ? sheet.Given(PlateThickness, given) : null;
        return CurveInputs.Write(sheet, joint, joint.Curve, thickness) with
        {
            IsShear = joint.StressOfRanges == StressKind.Shear,
            IsConstantAmplitude = joint.Spectrum?.Count(level => level.Occurs) <= 1,
            ThicknessExponent = joint.ThicknessExponent,
            DamageLimit = joint.DamageLimit,
        };
    }

    private static void WriteDetail(Sheet sheet, FatigueDetail detail, DetailRow row)
    {
        if (detail.Name is null)
        {
            sheet.Fact(ConditionsLabel, () => Text.List(detail.Conditions()));
        }

        sheet.Fact(DetailLabel, () => row.Description.Of(Text.Same(row.Name)));
        if (row.Symbol is { } symbol)
        {
            sheet.Figure("symbol", AssumedWeldCaption, symbol.Draw);
        }

        if (row.Feature == DetailFeature.Root)
        {
            sheet.Cite(JsscRules.Root);
            sheet.Warn(RangesAreInThroat);
        }
    }

    private static Doubt? DoubtOfDetail(FatigueJoint joint)
    {
        if (joint.Detail is not { } detail || joint.Row is not { } row)
        {
            return null;
        }

        if (row.Feature == DetailFeature.Scallop)
        {
            return new(NominalStressIsUnsafe, JsscRules.Scallop);
        }

        var hasToe = detail.Finish is DetailFinish.Smooth or DetailFinish.ToeFinished;
        if (row.Joint == DetailJoint.BaseMetal && (detail.Weld is not null || hasToe))
        {
            return new(BaseMetalIsWelded, JsscRules.Classes);
        }

        if (row.Joint != DetailJoint.Gusset && detail.Length is not null)
        {
            return new(LengthFitsNoDetail, JsscRules.Classes);
        }

        return null;
    }

    private static Loading LoadingOf(Sheet sheet, FatigueJoint joint)
    {
        if (joint.Record is { } record)
        {
            return new RecordLoading(record, record.Count(CutsFor(joint)), joint.Years);
        }

        return SpectrumLoading.Of(sheet, joint.Spectrum!, joint.Rules.Traffic, joint.Years);
    }
}
