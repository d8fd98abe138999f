using Yosetsu.Calculation;

namespace Yosetsu.Splices;

/// <summary>The grounds of the splice rules.</summary>
internal static class SpliceRules
{
    public static readonly Publication Publication = new(
        new(
            "ヒロセ株式会社「現場溶接継手計算書 H125×125×6.5×9 建築仕様」",
            "Hirose & Co., calculation sheet for a field-welded splice, H-125×125×6.5×9, building specification (in Japanese)"
        )
    );

    public static readonly Citation Conditions = Part("1(1)");
    public static readonly Citation Butt = Part("2(1)");
    public static readonly Citation Areas = Part("2(2)");
    public static readonly Citation Inertias = Part("2(3)");
    public static readonly Citation Bending = Part("2(4)");
    public static readonly Citation Shear = Part("2(5)");
    public static readonly Citation Combined = Part("2(6)");

    public static readonly Citation Fit = Citation.Interpretation(
        new(
            "添接板とその周囲のすみ肉溶接は、フランジの幅と、ウェブのフィレットを除く平らな部分に納まるものとした。",
            "A cover plate with its fillets must lie within the flange's width, or within the web's flat part between the root fillets."
        )
    );

    public static readonly Citation Eccentric = Citation.Interpretation(
        new(
            "ウェブ添接板のせん断力は継手位置に作用するので、すみ肉溶接の回転中心までの偏心によるモーメントを加えた。出典の計算書はこれを含まない。",
            "The web plates' shear acts on the joint line, so its moment about the centre of their fillets is added. The published sheet leaves it out."
        )
    );

    public static readonly Citation Axial = Citation.Interpretation(
        new(
            "添接板が受け持つ軸方向力は、継手の片側にあるすべてのすみ肉溶接で均等に伝えるものとした。出典の計算書はこれを含まない。",
            "The plates' axial force passes evenly through all the fillets on one side of the joint. The published sheet leaves it out."
        )
    );

    public static readonly Citation Sharing = Citation.Interpretation(
        new(
            "設計応力は、軸方向力を断面積、曲げモーメントを断面二次モーメント、せん断力をウェブ断面積の比で、添接板と突合せ溶接（溶接効率を乗じる）に分配し、応力度を不利な向きに足し合わせた。",
            "Design forces are shared between the plates and the butt weld (times its efficiency): N by area, M by inertia and Q by web area. The stresses add with their worse signs."
        )
    );

    public static readonly Citation Rectangle = Citation.Interpretation(
        new(
            "長方形のウェブ添接板のすみ肉溶接は、継手の片側ごとにコの字形の溶接群として弾性計算した。",
            "The fillets of a rectangular web plate are an elastic C-shaped group on each side of the joint."
        )
    );

    public static readonly Citation LongEdge = Citation.Interpretation(
        new(
            "ウェブ添接板のすみ肉溶接の1辺がサイズの30倍を超えるときは、許容応力度に 30S/L を乗じた。",
            "Where an edge of a web plate's fillets exceeds 30S, their allowable stress is multiplied by 30S/L."
        )
    );

    public static readonly Citation Transfer = Citation.Interpretation(
        new(
            "全強の設計では、せん断力の偏心と軸方向力に対する検定比は 1 を超えると警告し、1.1 を超えると NG とした。出典の設計例そのものが 1.07 だからである。",
            "At full strength, the ratios for eccentric shear and for axial force warn above 1 and fail above 1.1, because the published design itself has 1.07."
        )
    );

    public static readonly Citation UnderPlates = Citation.Interpretation(
        new(
            "フランジは、添接板の力とその幅の突合せ溶接の力に対し、板の端の引張と両側のせん断でちぎれに抵抗するものとした。ウェブは、両面のすみ肉溶接の力を板厚1枚のせん断で受けるものとした。",
            "The flange resists tearing out, under a plate's force and the butt weld's over its width, by tension at the plate's end and shear along its sides. The web takes the fillets of both faces in shear on its one thickness."
        )
    );

    public static readonly Citation WebAdvice = Citation.Interpretation(
        new(
            "正方形の添接板による全強の設計では、偏心を加えたウェブ母材の検定比は 1 を超えても警告にとどめた。最も厳しい1点の力をすべてせん断とみなす安全側の値で、出典の設計例も 1.12 だからである。",
            "With square plates at full strength, the web's own ratio under eccentric shear only warns above 1. It takes all the force at the worst point as shear, which errs on the safe side, and the published design has 1.12."
        )
    );

    public static readonly Citation Lap = Citation.Interpretation(
        new(
            "フランジ添接板と長方形のウェブ添接板は、継手の片側ごとに重ね継手とみなし、重ね長さを薄い方の板厚の5倍以上、かつ 30 mm 以上とした。",
            "Each half of a flange plate, or of a rectangular web plate, is a lap joint: at least five times the thinner plate, and 30 mm."
        )
    );

    /// <summary>
    /// AIJ waives its least size where the thinner plate is 6 mm or less, yet a thick part chills a small fillet all
    /// the same. This is the waived size in mm, and 0 where the standard's own limit holds or both parts are thin.
    /// </summary>
    public static double SizeAgainstCracking(double one, double other)
    {
        const double Thin = 6;
        var thicker = Math.Max(one, other);
        var isThinOnThick = Math.Min(one, other) <= Thin && thicker > Thin;
        return isThinOnThick ? 1.3 * Math.Sqrt(thicker) : 0;
    }

    private static Citation Part(string number) => new(Publication, new(number, $"§{number}"));
}
