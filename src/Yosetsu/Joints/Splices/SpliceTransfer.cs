using Yosetsu.Calculation;
using Yosetsu.Numbers;
using Yosetsu.Sheets;
using static Yosetsu.Splices.SpliceMessages;
using static Yosetsu.Splices.SpliceTransferTerms;

namespace Yosetsu.Splices;

/// <summary>Judges the eccentric shear and the axial force, which the published sheet leaves out.</summary>
internal sealed class SpliceTransfer(SpliceJoint joint, Sheet sheet)
{
    /// <summary>The published design itself has 1.07.</summary>
    private const double ToleratedRatio = 1.1;

    private Variable? tolerated;

    /// <summary>An ordinary strength check. Returns its ratio.</summary>
    public double Check(Criterion criterion, Variable stress, Variable allowable) =>
        sheet.Check(criterion, stress, atMost: allowable).Ratio!.Value;

    /// <summary>At full strength by the published method, a ratio a little above 1 only warns. Returns it.</summary>
    public double Tolerate(Criterion criterion, Variable stress, Variable allowable)
    {
        var ratio = sheet.Let(RatioOf(criterion, stress), stress / allowable);
        sheet.Headline(ratio);
        if (joint.Transfer == TransferRule.Check)
        {
            tolerated ??= sheet.LookUp(GreatestRatio, ToleratedRatio);
            sheet.Limit(ForceTransfer.Of(criterion.Label), ratio, Relation.AtMost, tolerated);
        }

        if (!Comparison.AtMost(ratio.Value, 1))
        {
            sheet.Warn(MoreWeldAdvised(criterion, ratio.Value));
        }

        return ratio.Value;
    }

    /// <summary>The web between square plates at full strength, whose ratio above 1 only warns. Returns it.</summary>
    public double AdviseOnWeb(Variable stress, Variable allowable)
    {
        var ratio = sheet.Let(RatioOf(WebWithEccentricShear, stress), stress / allowable);
        sheet.Headline(ratio);
        if (!Comparison.AtMost(ratio.Value, 1))
        {
            sheet.Warn(LargerWebPlatesAdvised(WebWithEccentricShear, ratio.Value));
        }

        return ratio.Value;
    }
}
