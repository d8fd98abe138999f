using Yosetsu.Calculation;
using Yosetsu.Sheets;
using Yosetsu.Standards;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Welds.WeldTerms;

namespace Yosetsu.Welds;

/// <summary>The calculation sheet of a weld joint, in the order in which it is read.</summary>
internal static class WeldCalculation
{
    public static WeldGroup Write(
        WeldAssembly joint,
        Sheet sheet,
        IOwnConditions? own = null,
        WeldInputs? inputs = null
    )
    {
        var segments = WeldLayout.Of(joint);
        var attachments = Attachment.Of(segments);
        var conditions = WeldConditions.Write(sheet, joint, segments, attachments, own);
        sheet.IsWeldOnly = segments.Exists(segment => segment.Part is null);

        // The figure stands with the conditions, but is drawn later, from the results.
        LayoutFigure? layout = null;
        sheet.Figure("welds", LayoutCaption, () => layout!.Draw());

        var strengths = WriteStrengths(sheet, joint, conditions.Thickest);
        var group = WeldGroup.Write(sheet, joint, segments, conditions.Plates);
        var elastic = new ElasticCheck(group, strengths);
        var governing = WriteStresses(sheet, group, strengths, elastic);
        layout = new(group, governing?.Index ?? elastic.Governing, inputs ?? new(joint));
        ShearPathRules.Write(sheet, group, strengths, elastic);
        if (attachments.Count > 0)
        {
            new BaseMetalChecks(sheet, group, elastic.Solver, governing).Write(attachments, strengths);
        }

        if (governing is not null)
        {
            FusionFaces.Write(sheet, group, strengths, governing);
        }

        var loadFactor = WriteLoadFactor(sheet);
        sheet.Section(DetailingTerms.DetailingHeading);
        FilletDetailing.Write(sheet, group);
        LongWelds.CheckRange(sheet, group);
        new WeldTypeRules(group, elastic.Solver).Write(sheet);
        new GeometryRules(sheet, group, attachments).Write();
        WeldMetalRule.Write(sheet, joint, strengths);
        if (loadFactor is not null && !sheet.HasFailed)
        {
            sheet.Headline(loadFactor);
        }

        WriteNotes(sheet, joint, segments, own?.NotCovered ?? BeyondTheJoint);
        WeldAdvice.Write(sheet, group, elastic);
        return group;
    }

    public static WeldStrengths WriteStrengths(Sheet sheet, WeldAssembly joint, Variable thickest)
    {
        sheet.Section(joint.Rules.StrengthsTitle);
        joint.Rules.Loads.WriteOverrides(sheet, joint.Loads.Select(load => load.Nature));
        var efficiency = sheet.Given(WeldEfficiency, joint.Efficiency);
        return joint.Rules.WriteStrengths(sheet, joint.Materials, thickest, efficiency);
    }

    /// <returns>The governing load case; null if the whole group's is not on the sheet.</returns>
    private static LoadEffects? WriteStresses(
        Sheet sheet,
        WeldGroup group,
        WeldStrengths strengths,
        ElasticCheck elastic
    )
    {
        if (group.Joint.FlangesTakeMoment)
        {
            new FlangeCouple(sheet, group, elastic.Solver, strengths).Write();
            return null;
        }

        if (group.Joint.Method == WeldMethod.InstantaneousCentre)
        {
            return WriteByCentre(sheet, group, strengths, elastic);
        }

        elastic.Write(sheet, () => new StressFigure(group, elastic).Draw());
        return elastic.Effects!;
    }

    /// <returns>The governing load case.</returns>
    private static LoadEffects WriteByCentre(
        Sheet sheet,
        WeldGroup group,
        WeldStrengths strengths,
        ElasticCheck elastic
    )
    {
        var centre = new CentreCheck(group, elastic.Solver, sheet.Cancellation);
        sheet.Section(ElasticReferenceHeading(group.Joint.LoadName(centre.Governing)));
        var effects = LoadEffects.Write(sheet, group, centre.Governing);
        elastic.Trace(sheet, effects, centre.Governing);
        centre.Write(sheet, effects, strengths, elastic);
        return effects;
    }

    /// <summary>By how much the loads could grow before the weld or the steel fails.</summary>
    private static Variable? WriteLoadFactor(Sheet sheet)
    {
        var written = sheet.WrittenChecks.ToList();
        if (written.Exists(check => check is { Verdict: Verdict.Ng, Inequality: null }))
        {
            sheet.Publish(LoadTerms.LoadFactor.Key!, 0);
            return null;
        }

        var loaded = written
            .Select(check => check.Inequality)
            .OfType<Inequality>()
            .Where(each => each.Demand.Value > 0);
        return WriteLoadFactor(sheet, [.. loaded]);
    }

    // The stresses of several places share their symbols, so one formula cannot name them all.
    private static Variable? WriteLoadFactor(Sheet sheet, Inequality[] checks)
    {
        if (checks.Length == 0)
        {
            return null;
        }

        if (checks is [var only])
        {
            return sheet.Let(LoadTerms.LoadFactor, only.Capacity / only.Demand);
        }

        Expr[] ratios = [.. checks.Select(each => LoadTerms.CheckRatio.Let(each.Demand / each.Capacity))];
        var largest = sheet.Let(LoadTerms.LargestRatio, MaxOfRows(ratios));
        return sheet.Let(LoadTerms.LoadFactor, 1 / largest);
    }

    public static void WriteLoadNotes(Sheet sheet, WeldAssembly joint)
    {
        LoadWarnings.Write(sheet, joint);
        if (joint.IsRepeated)
        {
            sheet.Warn(FatigueNotChecked);
        }
    }

    private static void WriteNotes(Sheet sheet, WeldAssembly joint, List<Segment> segments, Text notCovered)
    {
        var hasOpenEnds = segments.Exists(segment => segment.LostEnds > 0);
        if (hasOpenEnds && joint.Rules.OpenEnds?.Advice is { } advice)
        {
            sheet.Note(advice);
        }

        WriteLoadNotes(sheet, joint);
        sheet.Note(joint.Method == WeldMethod.InstantaneousCentre ? CentreAssumption : ElasticAssumption);
        if (segments.Exists(segment => segment.Part is null))
        {
            sheet.NotCovered(UnknownSteel);
        }

        sheet.NotCovered(notCovered);
        if (joint.Welds.Any(weld => weld.FillsHole))
        {
            sheet.NotCovered(HoleLimits);
        }
    }
}
