using Yosetsu.Numbers;

namespace Yosetsu.Reports;

/// <summary>The wording that every form of report shares.</summary>
internal static class Words
{
    public const int MostNamesListed = 8;

    public static readonly Text Title = new("溶接接合部 計算書", "Calculation Report: Welded Connections");
    public static readonly Text Summary = new("検討結果一覧", "Summary of results");
    public static readonly Text Preface = new("概要", "Overview");
    public static readonly Text Name = new("名称", "Name");
    public static readonly Text Kind = new("種別", "Kind");
    public static readonly Text Ratio = new("検定比", "Ratio");
    public static readonly Text Verdict = new("判定", "Verdict");
    public static readonly Text Overall = new("総合判定", "Overall verdict");
    public static readonly Text Remarks = new("備考", "Remarks");
    public static readonly Text Results = new("検討結果", "Results");
    public static readonly Text Item = new("検討項目", "Check");
    public static readonly Text Comparison = new("比較", "Comparison");
    public static readonly Text Notes = new("仮定と注記", "Assumptions and notes");
    public static readonly Text NotCovered = new("検討していない事項", "Not checked here");
    public static readonly Text NotSourced = new("出典で確認していない規定", "Rules not confirmed by a source");
    public static readonly Text References = new("出典", "Sources");
    public static readonly Text Warning = new("注意", "Caution");
    public static readonly Text SeeCautions = new("注意事項あり", "see the cautions");
    public static readonly Text Contents = new("目次", "Contents");
    public static readonly Text Figure = new("図", "Figure ");
    public static readonly Text Table = new("表", "Table ");
    public static readonly Text Formula = new("算定式", "Formula");
    public static readonly Text Assumptions = new("仮定", "Assumptions");
    public static readonly Text SharedNotes = new("共通の注記と出典", "Shared notes and sources");
    public static readonly Text GoverningFormulas = new("主要な計算（抜粋）", "Governing formulas (an extract)");
    public static readonly Text Scope = new("範囲", "Scope");

    public static readonly Text[] Signatures =
    [
        new("作成", "Prepared"),
        new("照査", "Checked"),
        new("承認", "Approved"),
    ];
    public static readonly Text[] SummaryHeads = [Text.Same("No."), Name, Kind, Ratio, Verdict, Remarks];
    public static readonly Text[] ResultHeads = [Item, Comparison, Ratio, Verdict, References];

    public static readonly Text Reading = new(
        "式に代入した数値の単位は N と mm（角度は度）。計算は丸めずに行い、表示のときだけ丸めている。検定比は 1 以下で OK。",
        "Substituted values are in N and mm, and angles in degrees. Values are rounded for print only. A ratio of 1 or less is OK."
    );

    public static string RatioOrDash(double? ratio) => ratio is { } known ? Digits.Ratio(known) : "–";

    public static Text Unconfirmed(int number) => Text.Of($"未確認{number}", $"unconfirmed\u00A0{number}");

    public static Text Interpretation(int number) => Text.Of($"解釈{number}", $"interpretation\u00A0{number}");

    public static Text SharedNote(int number) => Text.Of($"注{number}", $"note\u00A0{number}");

    public static Text SeeShared(Text marks) =>
        Text.Of($"「{SharedNotes}」の {marks} による。", $"Of the shared notes, these apply: {marks}.");

    public static Text Selection(int shown, int all) =>
        Text.Of($"抜粋（全 {all} 件のうち {shown} 件）", $"A selection: {shown} of {all} joints");

    public static Text WorstOf(int shown, int all, int notPassing) =>
        Text.Of(
            $"全 {all} ケースのうち厳しい {shown} ケース。OK でないものは全部で {notPassing} ケース",
            $"the worst {shown} of {all} load cases; {notPassing} in all are not OK"
        );

    public static Text MilderChecksLeftOut(int count) =>
        Text.Of(
            $"ほかの {count} 項目はすべて OK である（同じ種類で最も厳しいものを上に示す）。",
            $"Another {count} checks are all OK; the worst of each kind is shown above."
        );

    public static Text SheetRunsOn(string joint) =>
        Text.Of(
            $"注意: 「{joint}」は読める大きさでは 1 ページに収まらないため、次のページに続けました。",
            $"Warning: '{joint}' does not fit one page at a legible size, and runs on to the next."
        );

    public static Text NoSuchJoint(string name, IReadOnlyList<string> known)
    {
        var list = string.Join(", ", known.Take(MostNamesListed)) + (known.Count > MostNamesListed ? ", …" : "");
        return Text.Of(
            $"「{name}」という名称の継手はありません。ファイルにある継手: {list}",
            $"No joint is named '{name}'. The file has: {list}"
        );
    }

    public static Text AsQuotedIn(Text standard, Text quoters) =>
        Text.Of($"{standard}（{quoters} の引用による）", $"{standard}, as quoted in {quoters}");

    public static Text MissingCharacters(string list) =>
        Text.Of(
            $"注意: PDF のフォントにない文字を 〓 で印字しました: {list}",
            $"Warning: the PDF's font lacks these characters, which are printed as 〓: {list}"
        );

    /// <summary>"3 joints: 2 OK, 1 NG".</summary>
    public static Text Tally(IEnumerable<Verdict> verdicts)
    {
        var all = verdicts.ToList();
        var byVerdict = all.CountBy(verdict => verdict).OrderBy(count => count.Key);
        var counts = Text.List(byVerdict.Select(count => Counted(count.Key.Label(), count.Value)));
        var joints = all.Count == 1 ? "joint" : "joints";
        return Text.Of($"全 {all.Count} 件: {counts}", $"{all.Count} {joints}: {counts}");
    }

    /// <summary>A check's label with its load case.</summary>
    public static Text Caption(Check check)
    {
        if (check.Load is null)
        {
            return check.Label;
        }

        return Text.Of($"{check.Label}［{check.Load}］", $"{check.Label} [{check.Load}]");
    }

    /// <summary>
    /// For a summary: the checks that did not pass, or else the one that governs; and whether there is a warning.
    /// </summary>
    public static Text Remark(JointResult joint)
    {
        List<Text> parts = [];
        if (joint.Gist?.Invoke() is { } gist)
        {
            parts.Add(gist);
        }

        parts.AddRange(DecidingChecks(joint).Select(Caption));
        if (joint.Notes.Any(note => note.IsWarning))
        {
            parts.Add(SeeCautions);
        }

        return Text.List(parts);
    }

    private static IEnumerable<Check> DecidingChecks(JointResult joint)
    {
        var worst = joint.WorstChecks.ToList();
        var notPassed = worst.FindAll(check => check.Verdict != Yosetsu.Verdict.Ok);
        if (notPassed.Count > 0)
        {
            var governing = joint.Governing!.Id;
            return notPassed.OrderBy(check => check.Id != governing);
        }

        return worst.Where(check => check.IsStrength).OrderByDescending(check => check.Ratio).Take(1);
    }

    private static Text Counted(Text what, int count) => Text.Of($"{what} {count}", $"{count} {what}");
}
