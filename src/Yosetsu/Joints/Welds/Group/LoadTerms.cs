using Yosetsu.Calculation;
using Yosetsu.Fields;
using Yosetsu.Sheets;

namespace Yosetsu.Welds;

/// <summary>The terms of load cases and of their results.</summary>
internal static class LoadTerms
{
    public static readonly Term ShearX = Component("Vx", "V_x", Unit.KN);
    public static readonly Term ShearY = Component("Vy", "V_y", Unit.KN);
    public static readonly Term Axial = Component("N", "N", Unit.KN);
    public static readonly Term MomentX = Component("Mx", "M_x", Unit.KNm);
    public static readonly Term MomentY = Component("My", "M_y", Unit.KNm);
    public static readonly Term MomentZ = Component("Mz", "M_z", Unit.KNm);

    public static readonly Term ActionX = new("x_P", Unit.Mm, "作用点の x 座標", "Point of action, x");
    public static readonly Term ActionY = new("y_P", Unit.Mm, "作用点の y 座標", "Point of action, y");
    public static readonly Term ActionZ = new("z_P", Unit.Mm, "作用点の z 座標", "Point of action, z");

    public static readonly Term CentroidalX = Centroidal("x");
    public static readonly Term CentroidalY = Centroidal("y");
    public static readonly Term CentroidalZ = Centroidal("z");

    public static readonly Term CheckRatio = new("ρ_i", Unit.None, "検定比", "Ratio");
    public static readonly Term LargestRatio = new(
        "ρ_max",
        Unit.None,
        "以上の検定比の最大値",
        "Largest of the ratios above"
    );
    public static readonly Term LoadFactor = new(
        "λ",
        Unit.None,
        "許容できる荷重の倍率",
        "Factor by which the load could grow",
        key: "load_factor"
    );

    public static readonly Column CaseName = new(new("荷重ケース", "Load case"));
    public static readonly Column ActsAt = new(new("作用点 (mm)", "Acts at (mm)"));
    public static readonly Column CaseRatio = new(new("検定比", "Ratio"));
    public static readonly Column CaseVerdict = new(new("判定", "Verdict"));

    public static readonly Text LoadsCaption = new("設計荷重", "Design loads");
    public static readonly Text ResultsCaption = new("荷重ケースごとの結果", "Result of each load case");
    public static readonly Text AtCentroid = new("図心", "centroid");

    public static readonly Text PartialMustBeJudgedAgain = new(
        "荷重が変わりました。部分溶込み溶接の可否は判定し直す必要があります。",
        "The load has changed: whether partial penetration is allowed must be judged again."
    );

    public static readonly Text NoLongerCarried = new(
        "この溶接が抵抗できない向きの力があります。",
        "There is now a load that these welds cannot resist."
    );

    public static Text CaseHeading(string name) => Text.Of($"荷重ケース {name}", $"Load case {name}");

    /// <summary>A moment as it was given, before it is moved to the centroid.</summary>
    public static Term AsGiven(Term moment) => moment with { Symbol = moment.Symbol + "0" };

    private static Term Component(string key, string symbol, Unit unit) =>
        new(symbol, unit, Shapes.Group(typeof(LoadCase)).Find(key)!.Label);

    private static Term Centroidal(string axis) =>
        new($"M_{axis}", Unit.KNm, $"図心のモーメント（{axis} 軸）", $"Centroidal moment, {axis}", Citation.Mechanics);
}
