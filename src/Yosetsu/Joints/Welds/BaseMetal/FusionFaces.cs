using Yosetsu.Sheets;
using Yosetsu.Standards;
using static Yosetsu.Welds.BaseMetalTerms;

namespace Yosetsu.Welds;

/// <summary>The steel beside partial penetration, where the code checks it under the stresses of the throat.</summary>
internal static class FusionFaces
{
    public static void Write(Sheet sheet, WeldGroup group, WeldStrengths strengths, LoadEffects? onSheet)
    {
        int[] partial = [.. group.Lines.Index().Where(line => line.Item.Weld.IsPartial).Select(line => line.Index)];
        if (partial.Length == 0 || strengths.FusionFace.Length == 0)
        {
            return;
        }

        var solver = new ElasticSolver(
            group,
            strengths with
            {
                Rules = strengths.Rules with { Partial = strengths.FusionFace },
            }
        );
        var (index, worst) = FindWorst(group.Joint, solver, partial);
        var load = group.Joint.Loads[index];
        var field = solver.Field(load);
        sheet.Section(FusionHeading(group.Lines[worst.Line].Name, load.NameAt(index)));
        if (onSheet is not null)
        {
            sheet.HoldsUnchanged(ShareHasChanged, [.. onSheet.Components, group.Shear.Area, group.Shear.Ip]);
        }

        var sigma = sheet.Found(NormalStress, Math.Abs(field.NormalAt(worst.At)));
        var tau = sheet.Found(MeanShearStress, solver.ShearAt(worst.Line, worst.At, field).Length);
        var stress = worst.Rule.LimitsShear
            ? tau
            : sheet.Let(InSteel(worst.Rule.Measure), worst.Rule.Formula(new(sigma, [tau])));
        var factor = group.Joint.Rules.Loads.WriteFactor(sheet, load.Nature);
        var limit = factor is null
            ? worst.Rule.Limit
            : sheet.Let(group.Joint.Rules.Words.InSteel(worst.Rule), factor * worst.Rule.Limit);
        var criterion = group.Own(BaseMetalCheck.Of(BesideGroove)).Citing(worst.Rule.Limit.Citation);
        sheet.Check(criterion, stress, atMost: limit, load.NameAt(index));
    }

    private static (int Load, PointStress Point) FindWorst(WeldAssembly joint, ElasticSolver solver, int[] lines)
    {
        (int Load, PointStress Point)? worst = null;
        foreach (var i in ElasticScan.Candidates(solver, lines))
        {
            var load = solver.Cases[i];
            var field = solver.Field(load);
            foreach (var line in lines)
            {
                var point = solver.WorstOf(line, field, joint.Increase(load));
                if (worst is null || Shortlist.Outranks(point.Ratio, worst.Value.Point.Ratio))
                {
                    worst = (i, point);
                }
            }
        }

        return worst!.Value;
    }
}
