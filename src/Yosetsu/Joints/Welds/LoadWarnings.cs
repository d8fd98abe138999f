using Yosetsu.Fields;
using Yosetsu.Localization;
using Yosetsu.Sheets;
using static Yosetsu.Welds.LoadWarningMessages;

namespace Yosetsu.Welds;

/// <summary>Notes how the code takes the loads, and warns of those that are probably not what was meant.</summary>
internal static class LoadWarnings
{
    private static readonly string[] ShortTermWords =
    [
        "短期",
        "地震",
        "暴風",
        "seismic",
        "earthquake",
        "short term",
        "short-term",
    ];

    private static readonly string[] LongTermWords = ["長期", "常時", "long term", "long-term"];

    public static void Write(Sheet sheet, WeldAssembly joint)
    {
        WriteTerms(sheet, joint);
        var hasUnstatedAxes = joint.Loads is ISourced { Source.HasStatedAxes: false };
        if (hasUnstatedAxes && IsMemberEnd(joint) && TwistsWithoutBending(joint.Loads))
        {
            sheet.Warn(MzIsTorsion);
        }
    }

    private static void WriteTerms(Sheet sheet, WeldAssembly joint)
    {
        List<string> takenAsLong = [];
        List<string> takenAsShort = [];
        LoadCase? last = null;
        foreach (var i in NotableLoads.Among(joint.Loads))
        {
            var load = joint.Loads[i];
            if (!load.HasNatureOf(last) && joint.Rules.Loads.RemarkOn(load.Nature) is { } remark)
            {
                sheet.Note(remark);
            }

            last = load;
            if (load.Name is not { } name)
            {
                continue;
            }

            if (joint.Rules.Loads.HasTerms && IsShortTakenAsLong(load))
            {
                takenAsLong.Add(name);
            }
            else if (IsLongTakenAsShort(load) && joint.Increase(load) > 1)
            {
                takenAsShort.Add(name);
            }
        }

        if (takenAsLong.Count > 0)
        {
            sheet.Warn(CheckedAsLongTerm([.. takenAsLong.Distinct()]));
        }

        if (takenAsShort.Count > 0)
        {
            sheet.Warn(CheckedAsShortTerm([.. takenAsShort.Distinct()]));
        }
    }

    private static bool IsShortTakenAsLong(LoadCase load) =>
        load.Term == LoadTerm.LongTerm && load.Increase is null && IsNamed(load, ShortTermWords);

    private static bool IsLongTakenAsShort(LoadCase load)
    {
        if (load.Term != LoadTerm.ShortTerm || !IsNamed(load, LongTermWords))
        {
            return false;
        }

        // "長期+K" is a short-term combination.
        var isCombined = IsNamed(load, ShortTermWords) || IsNamed(load, ["+", "-", "±"]);
        return !isCombined;
    }

    private static bool IsNamed(LoadCase load, ReadOnlySpan<string> words)
    {
        var name = Typing.Fold(load.Name ?? "");
        foreach (var word in words)
        {
            if (name.Contains(word, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsMemberEnd(WeldAssembly joint)
    {
        if (joint.Welds.Any(weld => weld.Pattern is AroundPattern))
        {
            return true;
        }

        return !joint.IsLapped && joint.Welds.Any(weld => weld.Pattern is BothSidesPattern);
    }

    /// <summary>A plane frame calls its bending moment Mz, and has no other.</summary>
    private static bool TwistsWithoutBending(IReadOnlyList<LoadCase> loads) =>
        loads.Any(load => load.Mz.NewtonMillimetres != 0) && loads.All(load => load.Bending == default);
}
