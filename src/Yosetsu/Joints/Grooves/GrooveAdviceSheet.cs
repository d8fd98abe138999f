using Yosetsu.Calculation;
using Yosetsu.Fields;
using Yosetsu.Sheets;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Grooves.GrooveAdviceMessages;
using static Yosetsu.Grooves.GrooveTerms;

namespace Yosetsu.Grooves;

/// <summary>Writes the advice: the grooves in their order, and what else would do.</summary>
internal static class GrooveAdviceSheet
{
    public static void Write(Sheet sheet, GrooveJoint joint, Variable thickness)
    {
        sheet.Section(AdviceHeading);
        WriteRanking(sheet, joint);
        if (GrooveAdvice.Objection(joint, joint.Groove!) is { } objection)
        {
            sheet.Warn(MayNotSuit(objection));
        }

        if (joint.IsTee)
        {
            WriteEqualFillets(sheet, joint, thickness);
        }

        var neverPulls = joint.Load is GrooveLoad.Compression or GrooveLoad.Shear;
        var isStatic = !joint.IsUnderRepeatedLoad;
        if (joint.IsFull && neverPulls && isStatic)
        {
            sheet.Say(PartialMayDo);
        }

        sheet.Note(OnlyAdvice);
    }

    private static void WriteRanking(Sheet sheet, GrooveJoint joint)
    {
        Column[] columns = [new(RankColumn), new(GrooveColumn), Column.Of(CandidateMetal), new(ReasonColumn)];
        sheet.Table(RankingCaption, columns, RankingRows(joint));
    }

    // The ranking decides nothing, so it is made only if a report prints it.
    private static IEnumerable<Cell[]> RankingRows(GrooveJoint joint)
    {
        foreach (var (index, option) in GrooveAdvice.Rank(joint).Index())
        {
            yield return Row(option, rank: index + 1);
        }
    }

    private static Cell[] Row(GrooveOption option, int rank)
    {
        if (option.Groove is not { } groove)
        {
            return ["–", option.Shape.Label(), default, option.Reason];
        }

        return [rank, GrooveMessages.Describe(groove), option.Mass, option.Reason];
    }

    private static void WriteEqualFillets(Sheet sheet, GrooveJoint joint, Variable thickness)
    {
        sheet.Subsection(EqualFilletsHeading);
        var size = sheet.Let(EqualFilletSize, GrooveAdvice.EqualFillet(joint, thickness));
        var area = sheet.Let(EqualFilletArea, Square(size));
        sheet.Let(EqualFilletMetal, GrooveSection.Mass(area));
        sheet.Say(GrooveAdvice.OpinionOfFillets(joint));
    }
}
