using Yosetsu.Calculation;
using Yosetsu.Numbers;
using Yosetsu.Sheets;
using static Yosetsu.Fatigue.FatigueMessages;

namespace Yosetsu.Fatigue;

/// <summary>The weakest class of a standard that would bear a loading, with the same corrections.</summary>
internal static class LowestClass
{
    public static void Write(Sheet sheet, Text label, SnCurve curve, Loading loading, Variable allowed)
    {
        var canRank = loading.KeepsRanges || curve.IsRankedOnRecords;
        if (!canRank || !curve.HasRanking)
        {
            return;
        }

        var lowest = curve.Ranking.FirstOrDefault(other => Comparison.AtMost(loading.DamageOn(other), allowed.Value));
        if (lowest is null)
        {
            sheet.Headline(label, NoClass);
            return;
        }

        sheet.Headline(label, Text.Same(lowest.Class.Name));
        sheet.Publish("lowest_class_strength", lowest.Basic);
    }
}
