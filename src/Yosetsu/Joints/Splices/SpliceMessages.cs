using Yosetsu.Calculation;
using Yosetsu.Numbers;

namespace Yosetsu.Splices;

/// <summary>The words of a splice's sheet, figure, faults and design.</summary>
internal static class SpliceMessages
{
    // Conditions
    public static readonly Text OwnSteel = new("鋼材（指定値）", "Steel, as given");
    public static readonly Text Purpose = new(
        "現場の突合せ溶接は許容応力度が低減されるため、母材の強度に足りない分を、すみ肉溶接した添接板で補う。",
        "A site butt weld has a reduced allowable stress. Fillet-welded cover plates make up what it lacks."
    );
    public static readonly Text CodeLabel = new("設計規準", "Design code");
    public static readonly Text DesignedFor = new("設計応力", "Designed for");
    public static readonly Text FullStrength = new("母材の全強", "the member's full strength");
    public static readonly Text GivenForces = new("指定した応力", "the given forces");
    public static readonly Text SameAllowables = new(
        "添接板の許容応力度は母材と同じ。",
        "The plates have the member's allowable stresses."
    );
    public static readonly Text TransferLabel = new("偏心と軸方向力の扱い", "Eccentric shear and axial force");
    public static readonly Text ForcesAreAlwaysChecked = new(
        "設計応力を指定しているため、偏心と軸方向力は transfer の指定によらず検定する。",
        "Under design forces the eccentric shear and the axial force are checked, whatever transfer says."
    );
    public static readonly Text StockLabel = new("自動設計に用いる板", "Stock for design");
    public static readonly Text FlangePart = new("フランジ", "flange");
    public static readonly Text WebPart = new("ウェブ", "web");

    // Headings
    public static readonly Text PlatesHeading = new("添接板", "Cover plates");
    public static readonly Text AllowablesHeading = new("許容応力度", "Allowable stresses");
    public static readonly Text ButtSectionHeading = new("突合せ溶接部の断面性能", "Section of the butt weld");
    public static readonly Text AreaHeading = new("添接板の断面積", "Area of the cover plates");
    public static readonly Text InertiaHeading = new("添接板の断面二次モーメント", "Inertia of the cover plates");
    public static readonly Text BendingHeading = new("曲げモーメントの計算", "Bending");
    public static readonly Text AxialAndBendingHeading = new(
        "軸方向力と曲げモーメントの計算",
        "Axial force and bending"
    );
    public static readonly Text MemberAndButtHeading = new("母材と突合せ溶接", "Member and butt weld");
    public static readonly Text FlangePlatesHeading = new("フランジ添接板", "Flange plates");
    public static readonly Text WebPlatesHeading = new("ウェブ添接板", "Web plates");
    public static readonly Text ShearHeading = new("せん断力の計算", "Shear");
    public static readonly Text WebPlatesAndFilletsHeading = new(
        "ウェブ添接板とすみ肉溶接",
        "Web plates and their fillets"
    );
    public static readonly Text CombinedHeading = new(
        "ウェブすみ肉溶接の合成応力度",
        "Combined stress of the web fillets"
    );
    public static readonly Text EccentricHeading = new(
        "せん断力の偏心と軸方向力の伝達",
        "Eccentric shear, and passing the axial force"
    );
    public static readonly Text UnderPlatesHeading = new("添接板を受ける母材", "The member under the plates");
    public static readonly Text DetailingHeading = new("納まりと構造規定", "Fit and detailing rules");
    public static readonly Text QuantitiesHeading = new("数量", "Quantities");

    // The figure
    public static readonly Text FigureCaption = new("継手の形状（寸法 mm）", "The splice (dimensions in mm)");
    public static readonly Text PlanTitle = new("平面図", "Plan");
    public static readonly Text SideTitle = new("側面図", "Side");
    public static readonly Text SectionTitle = new("断面図", "Section");

    // Notes
    public static readonly Text BucklingAndOthers = new(
        "部材と添接板の座屈、弱軸まわりの曲げ、ねじり、疲労、保有耐力接合の条件。",
        "Buckling of the member or the plates, weak-axis bending, torsion, fatigue, and seismic full-strength design."
    );
    public static readonly Text FullStrengthsTogether = new(
        "全強の軸方向力と、全強の曲げ・せん断が同時に作用する場合。",
        "The full axial strength acting together with the full bending and shear strength."
    );
    public static readonly Remark WorkmanshipAssumed = new(
        "assumption",
        "突合せ溶接は完全溶込みとし、添接板が当たる部分の余盛は平らに仕上げる。添接板は全周をすみ肉溶接する。",
        "The butt weld has full penetration, and is ground flush under the plates. Each plate is fillet-welded all round."
    );

    // Faults
    public static readonly Text SquareOrRectangle = new(
        "ひし形は side、長方形は height と length で指定してください。",
        "Give side for a square on its corner, or both height and length for a rectangle."
    );
    public static readonly Text ForcesAllZero = new(
        "すべて 0 です。全強で設計するときは forces を省略してください。",
        "They are all zero. Leave forces out to design for full strength."
    );

    // Design
    public static readonly Text TooManyPlates = new(
        "候補が多すぎます。stock の step を大きくするか、thicknesses を減らしてください。",
        "There are too many plates to try. Under stock, give a larger step or fewer thicknesses."
    );
    public static readonly Text UnusualProportions = new(
        "通常の寸法（フランジ厚以下の板、サイズ 6〜12 mm）では成り立たないため、その範囲の外から選びました。製作できるか確かめてください。",
        "Nothing passes in the usual proportions (a plate no thicker than the flange, fillets of 6 to 12 mm), so this lies outside them. Ask whether it can be made."
    );
    public static readonly Text SquareShape = new("ひし形", "on corner");
    public static readonly Text RectangleShape = new("長方形", "rectangle");

    public static Text MemberHeading(string section) => Text.Of($"母材 {section}", $"Member, {section}");

    public static Text PlatesOn(Text part) => Text.Of($"{part}添接板", $"Plates on the {part}");

    public static Text FlangeListing(CoverPlate plate) =>
        Text.Of($"フランジ {plate.Listing}", $"Flange: {plate.Listing}");

    public static Text WebListing(CoverPlate plate) => Text.Of($"ウェブ {plate.Listing}", $"Web: {plate.Listing}");

    public static Text PlatesWithSize(CoverPlate plate) => Text.Same($"{plate.Listing}, S = {plate.Size}");

    public static Text SquaresWithSize(CoverPlate plate) =>
        Text.Of($"{plate.Listing}（ひし形）, S = {plate.Size}", $"{plate.Listing} on their corners, S = {plate.Size}");

    public static Remark LargerWebPlatesAdvised(Criterion criterion, double ratio) =>
        new(
            criterion.Id,
            Text.Of(
                $"{criterion.Label}の検定比が {Digits.Ratio(ratio)} で、1 を超える。判定には含めないが、ウェブ添接板の辺長を増すか、板厚を減らすことを勧める。サイズを増してもほとんど改善しない。",
                $"{criterion.Label}: the ratio is {Digits.Ratio(ratio)}, above 1. It is no part of the verdict, but wider or thinner web plates are advised. Larger fillets hardly help."
            )
        );

    public static Remark MoreWeldAdvised(Criterion criterion, double ratio) =>
        new(
            criterion.Id,
            Text.Of(
                $"{criterion.Label}の検定比が {Digits.Ratio(ratio)} で、1 を超える。出典の計算書にはない検討であるが、溶接を増やすことを勧める。",
                $"{criterion.Label}: the ratio is {Digits.Ratio(ratio)}, above 1. The published sheet leaves this out, but more weld is advised."
            )
        );

    public static Remark SmallFillet(Text part, Variable thicker, double advised) =>
        new(
            "small-fillet",
            Text.Of(
                $"{part}のすみ肉溶接は、厚さ {thicker} の板に対して小さく、急冷による割れのおそれがある。薄い方の板が 6 mm 以下なので規準の最小サイズは適用されないが、{advised} mm 以上を勧める。",
                $"The fillets on the {part} are small for a part {thicker} thick, and may crack as they chill. The standard has no least size where the thinner plate is 6 mm or less, but {advised} mm is advised."
            )
        );

    public static Text StockListing(PlateStock stock)
    {
        var thicknesses = string.Join(", ", stock.Thicknesses.Select(t => Digits.Short(t.Millimetres)));
        return Text.Of(
            $"板厚 {thicknesses} mm、刻み {stock.Step}",
            $"{thicknesses} mm thick, in steps of {stock.Step}"
        );
    }

    public static Text WebPlateTooHigh(double depth, double room) =>
        Text.Of(
            $"板の高さ {depth} mm がフランジの内法 {room} mm を超え、取り付けられません。",
            $"The plate is {depth} mm high, and cannot go into the {room} mm between the flanges."
        );

    public static Text NoPlateFits(Text part) =>
        Text.Of(
            $"fit: サイズの制限（size-min、size-max）を満たすすみ肉溶接とともに{part}に納まる板が、stock にありません。",
            $"fit: no plate of the stock fits on the {part} with a fillet that meets size-min and size-max."
        );

    public static Text PairListing(CoverPlate flange, CoverPlate web, Text shape) =>
        Text.Of(
            $"フランジ {flange.Listing} S{flange.Size.Millimetres}、ウェブ {web.Listing} S{web.Size.Millimetres} {shape}",
            $"flange {flange.Listing} S{flange.Size.Millimetres}, web {web.Listing} S{web.Size.Millimetres} {shape}"
        );

    public static Text PairFound(Text listing, double kilograms, double metres) =>
        Text.Of(
            $"{listing}、{kilograms:F2} kg、溶接 {metres:F2} m",
            $"{listing}, {kilograms:F2} kg, welds {metres:F2} m"
        );

    public static Text NoPairPasses(Text listing, Text limits) =>
        Text.Of(
            $"すべてを満たす添接板がありません。最も近い組（{listing}）で残るもの: {limits}",
            $"No plates pass everything. The nearest pair ({listing}) is held back by: {limits}"
        );
}
