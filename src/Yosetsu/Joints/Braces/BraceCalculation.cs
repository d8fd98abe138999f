using Yosetsu.Calculation;
using Yosetsu.Fields;
using Yosetsu.Numbers;
using Yosetsu.Sheets;
using static Yosetsu.Braces.BraceMessages;
using static Yosetsu.Braces.BraceTerms;
using static Yosetsu.Calculation.Functions;

namespace Yosetsu.Braces;

/// <summary>The sheet of a brace joint, from its conditions to its ductility index.</summary>
internal sealed class BraceCalculation
{
    private readonly BraceJoint joint;
    private readonly Sheet sheet;
    private readonly BraceConditions given;
    private readonly UnweldedBrace before;
    private readonly AddedWelds? welds;
    private readonly BraceModes after;

    private BraceCalculation(BraceJoint joint, Sheet sheet)
    {
        this.joint = joint;
        this.sheet = sheet;

        sheet.Figure("connection", ConnectionCaption, () => ConnectionFigure.Draw(joint));
        given = new(joint, sheet);
        BraceChoices.Write(joint, sheet, given);
        before = new(joint, sheet, given);
        welds = joint.Welds is [] ? null : new(joint, sheet, given, before.WeldTensile);
        after = new(joint, sheet, given, before);
    }

    /// <summary>Whether fasteners and welds each carry the load alone, so that the stronger counts.</summary>
    private bool ActApart => welds is not null && !joint.SharesLoad;

    public static void Write(BraceJoint joint, Sheet sheet) => new BraceCalculation(joint, sheet).Write();

    private static IEnumerable<Variable> Known(IEnumerable<ModeStrength> modes) =>
        modes.Select(mode => mode.Strength).OfType<Variable>();

    private void Write()
    {
        var modes = after.Write(welds);
        var detailing = new BraceDetailing(joint, sheet, given);
        detailing.WriteExisting(before);
        var wasDetailed = !sheet.HasFailed;
        if (welds is not null)
        {
            detailing.WriteAdded(welds);
        }

        BraceYield.Write(joint, sheet, given, before, welds);

        sheet.Section(VerdictHeading);
        var least = Min([.. Known(modes)]);
        var capacity = WriteCapacity(least);
        var byOtherRule = WriteOtherRule(modes) ?? capacity;
        if (ActApart && before.Capacity.Value > least.Value)
        {
            modes = [.. before.Modes.Select(mode => new ModeStrength(mode, mode.Unwelded))];
        }

        var known = modes.FindAll(mode => mode.Strength is not null);
        var weakest = known.MinBy(mode => mode.Strength!.Value)!.Mode;
        var isFull = WriteVerdict(capacity, isComplete: known.Count == modes.Count);
        sheet.Figure("modes", ChartCaption, () => BraceChart.Draw(modes, before.Required.Value));
        Publish(known, capacity);

        new BraceMethods(sheet, before, joint.Method, capacity, byOtherRule).Write(welds, weakest);
        sheet.Headline(WeakestMode, weakest.Label);
        WriteIndices(wasDetailed, isDuctile: isFull && !sheet.HasFailed);
        NoteUnknownEdge(isFull);
        WriteNotes();
    }

    private Variable WriteCapacity(Expr leastMode)
    {
        if (ActApart)
        {
            return sheet.Let(ConnectionStrength.Citing(BraceRules.Alone), Max(before.Capacity, leastMode));
        }

        return sheet.Let(ConnectionStrength, leastMode);
    }

    /// <summary>The strength by the bolt rule that was not chosen; null where neither applies.</summary>
    private Variable? WriteOtherRule(List<ModeStrength> modes)
    {
        if (welds is null || !joint.SharesLoad)
        {
            return null;
        }

        var rule = joint.Method == BoltRule.AijGuide ? BoltRule.Reduced : BoltRule.AijGuide;
        var (bolts, source) = after.BoltsBy(rule);
        var plates = Known(modes.Where(mode => mode.Mode.Fracture != Fracture.Fasteners));
        return sheet.Let(ByOtherRule(rule.Label()).Citing(source), Min([bolts + welds.Total, .. plates]));
    }

    /// <summary>Returns whether the connection is shown to have full strength.</summary>
    private bool WriteVerdict(Variable capacity, bool isComplete)
    {
        if (!isComplete)
        {
            sheet.NotChecked(HasFullStrength.Citing(BraceRules.Proposal), NoEffectiveWidth);

            // The modes that are known can prove a failure, but not a pass.
            if (before.Suffices(capacity))
            {
                return false;
            }
        }

        return sheet.Reach(HasFullStrength, capacity, atLeast: before.Required).Verdict == Verdict.Ok;
    }

    private void Publish(List<ModeStrength> known, Variable capacity)
    {
        sheet.Publish("required", before.Required);
        foreach (var alike in known.GroupBy(mode => mode.Mode.Key))
        {
            sheet.Publish(alike.Key, alike.Min(mode => mode.Strength!.Shown));
        }

        sheet.Publish("capacity", capacity);
        sheet.Publish("capacity_unwelded", before.Capacity);
    }

    private void WriteIndices(bool wasDetailed, bool isDuctile)
    {
        var wasDuctile = wasDetailed && before.IsComplete && before.Suffices(before.Capacity);
        var unwelded = WriteIndex(welds is null ? DuctilityIndex : IndexBeforeWelding, wasDuctile);
        var index = welds is null ? unwelded : WriteIndex(IndexWithWelds, isDuctile);
        sheet.Publish("ductility_index_unwelded", unwelded);
        sheet.Publish("ductility_index", index);
        sheet.Gist = () => Ductility(welds is null ? $"{index}" : $"{unwelded} → {index}");
    }

    private Variable WriteIndex(Term term, bool isDuctile)
    {
        var index = sheet.LookUp(term, isDuctile ? BraceRules.Ductile : BraceRules.Brittle);
        return sheet.Headline(index);
    }

    /// <summary>
    /// An angle's outer tear-out needs its edge distance; bolts centred on the leg tell if it may matter.
    /// </summary>
    private void NoteUnknownEdge(bool isFull)
    {
        if (joint.AssumedEdge is not { } centred)
        {
            return;
        }

        sheet.NotCovered(OuterTearOutOfAngle);
        var strength = WithAnyWelds(before.AngleTearOut(Number(centred, Unit.Mm)).Value);
        if (isFull && Comparison.Below(strength, before.Required.Value))
        {
            sheet.Warn(OuterTearOutMayGovern(centred, Digits.Round(strength / 1000), before.Required));
        }
    }

    private double WithAnyWelds(double angleTearOut)
    {
        if (welds is null)
        {
            return angleTearOut;
        }

        if (ActApart)
        {
            return Math.Max(angleTearOut, welds.Total.Value);
        }

        return angleTearOut + welds.StrengthFor(new(Fracture.AngleOuter, Unwelded: null));
    }

    private void WriteNotes()
    {
        if (joint.Gusset.Width is null)
        {
            sheet.Warn(GussetWidthAssumed);
        }

        if (welds is not null && joint.SharesLoad)
        {
            sheet.Note(TighteningAssumed);
        }

        sheet.NotCovered(joint.Gusset.Weld is null ? WeldToTheFrame : FrameWeldEccentricity);
        sheet.NotCovered(BucklingAndOldSteel);
    }
}
