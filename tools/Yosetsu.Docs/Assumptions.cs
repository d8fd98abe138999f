using System.Reflection;
using Yosetsu.Calculation;

namespace Yosetsu.Docs;

/// <summary>Every rule that is not sourced, in the words that reports use.</summary>
internal static class Assumptions
{
    private const BindingFlags AllStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly Text Title = new("出典で確認していない規定と解釈", "Rules that are not sourced");
    private static readonly Text Introduction = new(
        "計算書には、このうち実際に使ったものを列挙します。区分の意味と、出典で確認した規定は[準拠する規準](standards.ja.md)に、文献は[出典](sources.ja.md)にあります。[English](assumptions.md)",
        "A report lists those of these that it used. "
            + "[Standards](standards.md) explains the standings and lists the sourced rules. "
            + "[Sources](sources.md) says which publications the textbook, the essay, the sheet and the papers are. "
            + "[日本語](assumptions.ja.md)"
    );
    private static readonly Text UnconfirmedHeading = new("未確認", "Unconfirmed");
    private static readonly Text InterpretationHeading = new("解釈", "Interpretation");
    private static readonly Text AreaHead = new("分野", "Area");
    private static readonly Text AssumptionHead = new("内容", "Assumption");

    /// <summary>By the last part of the namespace that declares a rule.</summary>
    private static readonly Dictionary<string, string> JapaneseAreas = new()
    {
        ["Aij"] = "鋼構造設計規準",
        ["Aisc"] = "AISC",
        ["Aws"] = "AWS",
        ["BeamColumns"] = "柱梁仕口",
        ["Braces"] = "筋かいの補強",
        ["BuiltUp"] = "組立桁",
        ["En1993"] = "EN 1993",
        ["Fatigue"] = "疲労",
        ["Grooves"] = "開先",
        ["Gussets"] = "ガセット",
        ["Jra"] = "道路橋示方書",
        ["Jra2017"] = "道路橋示方書（平成29年）",
        ["Jssc"] = "疲労設計指針",
        ["MemberEnds"] = "部材端",
        ["Scallops"] = "スカラップ",
        ["Splices"] = "現場溶接継手",
        ["Standards"] = "規準全般",
        ["Steel"] = "鋼材",
        ["Ultimate"] = "破断耐力",
        ["Welds"] = "溶接群",
    };

    /// <summary>Every citation that a static field of the library holds, itself or in a term or criterion.</summary>
    public static IEnumerable<(string Area, Citation Citation)> Citations
    {
        get
        {
            var types = typeof(Joint).Assembly.GetTypes().Where(type => !type.ContainsGenericParameters);
            var fields = types
                .OrderBy(type => type.FullName, StringComparer.Ordinal)
                .SelectMany(type => type.GetFields(AllStatic));

            // A citation belongs to the area that declares it, not to one that uses it.
            var declaredFirst = fields.OrderBy(member => member.FieldType != typeof(Citation));
            return declaredFirst.SelectMany(CitationIn).DistinctBy(rule => rule.Citation);
        }
    }

    public static string Write(Language language)
    {
        var page = new Markdown(Title.In(language));
        page.Say(Introduction.In(language));
        page.Heading(UnconfirmedHeading.In(language));
        WriteTable(page, Standing.Unconfirmed, language);
        page.Heading(InterpretationHeading.In(language));
        WriteTable(page, Standing.Interpretation, language);
        return page.ToString();
    }

    private static IEnumerable<(string Area, Citation Citation)> CitationIn(FieldInfo member)
    {
        Type[] holders = [typeof(Citation), typeof(Term), typeof(Criterion)];
        var value = holders.Contains(member.FieldType) ? member.GetValue(null) : null;
        var citation = value as Citation ?? (value as Term)?.Source ?? (value as Criterion)?.Source;
        if (citation is not null)
        {
            yield return (member.DeclaringType!.Namespace!.Split('.')[^1], citation);
        }
    }

    private static void WriteTable(Markdown page, Standing standing, Language language)
    {
        var rules = Citations.Where(rule => rule.Citation.Standing == standing);
        var rows = rules.Select(rule =>
            new[] { NameOf(rule.Area).In(language), rule.Citation.Assumption!.Value.In(language) }
        );
        page.Table([AreaHead.In(language), AssumptionHead.In(language)], rows);
    }

    private static Text NameOf(string area) => new(JapaneseAreas.GetValueOrDefault(area, area), area);
}
