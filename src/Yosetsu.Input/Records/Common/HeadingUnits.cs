using Yosetsu.Fatigue;
using Yosetsu.Fields;
using Yosetsu.Localization;

namespace Yosetsu.Input.Records;

/// <summary>Finds units, and the names of times, in a record's headings.</summary>
internal static class HeadingUnits
{
    private static readonly char[] Brackets = ['(', '[', ')', ']'];

    private static readonly string[] TimeNames =
    [
        .. "t time timestamp date datetime elapsed zeit temps tiempo tempo sec secs seconds ms msec".Split(' '),
        .. "時間 時刻 日時 経過時間 秒".Split(' '),
    ];

    private static readonly string[] PartsOfTimeNames = ["time", "zeit", "elapsed", "時間", "時刻"];

    private static readonly string[] CounterNames = "no no. index record sample 番号 測定番号".Split(' ');

    private static readonly string[] RemarkNames =
    [
        .. "remark remarks note notes comment comments memo 備考 注記 注 摘要 メモ コメント".Split(' '),
    ];

    /// <summary>Units that loggers often write, and that are neither a stress nor a strain.</summary>
    private static readonly string[] OtherUnits =
    [
        .. "v mv uv μv volt volts ma kn mn kgf tf lbf kip kips newtons nm knm mm cm um μm".Split(' '),
        .. "degc deg_c °c ℃ degf °f gal hz ohm bar hpa mbar counts lsb".Split(' '),
    ];

    public static string WithoutUnit(string heading) => Typing.Fold(heading).Split(Brackets)[0].Trim();

    /// <summary>The unit of stress or strain that a text is.</summary>
    public static RecordUnit? Named(string text)
    {
        var units = (ChoiceShape)Shapes.Of(typeof(RecordUnit));
        var key = Typing.Key(Bare(text));
        foreach (var option in units.Options)
        {
            if (Typing.Key(option.Key) == key || option.OtherNames.Any(name => Typing.Key(name) == key))
            {
                return (RecordUnit)option.Value;
            }
        }

        return null;
    }

    /// <summary>What stands where a format keeps its units; null if that says nothing.</summary>
    public static string? Stated(string text)
    {
        var unit = Bare(text);
        if (unit is "" or "-")
        {
            return null;
        }

        // As a name "strain" says nothing of the scale, but as a unit it is how NI's drivers write m/m.
        return Typing.Key(unit) is "strain" or "ε" ? "m/m" : unit;
    }

    /// <summary>The unit, of any kind, that a heading is or ends in.</summary>
    public static string? In(string heading)
    {
        var bare = Bare(heading);
        if (Named(bare) is not null || IsOtherUnit(bare))
        {
            return bare;
        }

        if (Bracketed(heading) is { } inner && (Named(inner) is not null || LooksLikeUnit(inner)))
        {
            return inner;
        }

        var last = LastWord(heading);
        return Named(last) is null ? null : last;
    }

    /// <summary>The units of stress or strain among the words of a title.</summary>
    public static IEnumerable<string> Among(string line)
    {
        var words = Typing.Fold(line).Split([.. Brackets, ' ', '\t', ',', ';', ':', '=', '"']);
        return words.Where(word => word.Any(char.IsLetter) && Named(word) is not null);
    }

    /// <summary>Also those within Japanese prose, which has no spaces, as in 単位はμε.</summary>
    public static IEnumerable<string> Mentioned(string remark)
    {
        var spaced = string.Concat(Typing.Fold(remark).Select(c => c >= '\u3000' ? ' ' : c));
        return Among(remark).Concat(Among(spaced.TrimEnd('.')));
    }

    public static bool IsRemarkName(string name) => RemarkNames.Contains(Typing.Key(WithoutUnit(name)).TrimEnd(':'));

    public static bool IsTimeName(string name) => TimeNames.Contains(Typing.Key(WithoutUnit(name)));

    public static bool IsCounterName(string name) => CounterNames.Contains(Typing.Key(WithoutUnit(name)));

    /// <summary>Such as "Running Time", which is a time only if its values rise.</summary>
    public static bool MayBeTimeName(string name)
    {
        var key = Typing.Key(name);
        return PartsOfTimeNames.Any(part => key.Contains(part, StringComparison.Ordinal));
    }

    /// <summary>The seconds in the unit of time that a heading is or ends in.</summary>
    public static double? SecondsIn(string heading) =>
        Typing.Key(Bracketed(heading) ?? LastWord(heading)) switch
        {
            "us" or "μs" or "usec" or "μsec" => 1e-6,
            "ms" or "msec" or "ミリ秒" => 1e-3,
            "s" or "sec" or "secs" or "second" or "seconds" or "秒" => 1,
            "min" or "minutes" or "分" => 60,
            "h" or "hr" or "hrs" or "hour" or "hours" => 3600,
            "d" or "day" or "days" or "日" => 86_400,
            _ => null,
        };

    private static string Bare(string text) => Typing.Fold(text).Trim(Brackets).Trim();

    private static string LastWord(string heading) => Bare(heading).Split(['(', '[', '_', ' '])[^1];

    private static string? Bracketed(string heading)
    {
        var text = Typing.Fold(heading);
        var opening = text.LastIndexOfAny(['(', '[']);
        return opening >= 0 && text[^1] is ')' or ']' ? text[(opening + 1)..^1].Trim() : null;
    }

    private static bool IsOtherUnit(string text)
    {
        var key = Typing.Key(text);
        var isRatio =
            !key.AsSpan().ContainsAny("_([")
            && key.Split('/') is [_, "m2" or "cm2" or "mm2" or "in2" or "s2" or "s^2" or "s" or "v"];
        return isRatio || OtherUnits.Contains(key);
    }

    /// <summary>Brackets hold remarks too, such as "(top)". A scale, as in "(x10 MPa)", makes another unit.</summary>
    private static bool LooksLikeUnit(string inner)
    {
        var isScaled = inner.Contains("10", StringComparison.Ordinal) && Named(LastWord(inner)) is not null;
        var isPowerOfTen = inner.TrimStart('x', '×', '*', ' ') is ['1', '0', '^', ..] or ['1', 'e' or 'E', '-', ..];
        var isMultiplier = inner is ['x' or '×', '1', '0', ..];
        return isScaled || isPowerOfTen || isMultiplier || inner is "N" or "g" or "G" || IsOtherUnit(inner);
    }
}
