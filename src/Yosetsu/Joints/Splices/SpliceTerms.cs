using Yosetsu.Calculation;
using Yosetsu.Standards;
using static Yosetsu.Splices.SpliceRules;

namespace Yosetsu.Splices;

/// <summary>The stresses, checks and quantities of a splice's cover plates and their fillets.</summary>
internal static class SpliceTerms
{
    // The flange plates
    public static readonly Term MomentOnFlangePlates = new(
        "M_fp",
        Unit.KNm,
        "フランジ添接板の曲げモーメント",
        "Moment on the flange plates",
        Bending
    );
    public static readonly Term ToOuterFace = new(
        "y_u",
        Unit.Mm,
        "中立軸から板の外面まで",
        "Axis to the outer face",
        Bending
    );
    public static readonly Term ToInnerFace = new(
        "y_l",
        Unit.Mm,
        "中立軸から板の内面まで",
        "Axis to the inner face",
        Bending
    );
    public static readonly Term OuterStress = new(
        "σ_u",
        Unit.Stress,
        "外面の応力度",
        "Stress at the outer face",
        Bending,
        key: "flange_plate_stress"
    );
    public static readonly Term InnerStress = new(
        "σ_l",
        Unit.Stress,
        "内面の応力度",
        "Stress at the inner face",
        Bending
    );
    public static readonly Term ForceInPlate = new(
        "T_f",
        Unit.KN,
        "添接板1枚の軸方向力",
        "Force in one plate",
        Bending
    );
    public static readonly Term FlangeThroat = new(
        "a_f",
        Unit.Mm,
        "フランジすみ肉ののど厚",
        "Throat of the flange's fillets",
        Textbook.FilletThroat
    );
    public static readonly Term FlangeWeldLength = new("L_f", Unit.Mm, "溶接長（片側）", "Weld length (one side)");
    public static readonly Term FlangeWeldStress = new(
        "τ_f",
        Unit.Stress,
        "すみ肉溶接の応力度",
        "Stress on the fillets",
        Bending,
        key: "flange_weld_stress"
    );
    public static readonly Criterion OuterFace = new(
        "flange-plate",
        "フランジ添接板の外面",
        "Flange plate, outer face",
        Bending
    );
    public static readonly Criterion InnerFace = new(
        "flange-plate",
        "フランジ添接板の内面",
        "Flange plate, inner face",
        Bending
    );
    public static readonly Criterion FlangeFillets = new(
        "flange-weld",
        "フランジすみ肉溶接",
        "Flange fillets",
        Bending
    );

    // The web plates
    public static readonly Term MomentOnWebPlates = new(
        "M_wp",
        Unit.KNm,
        "ウェブ添接板の曲げモーメント",
        "Moment on the web plates",
        Bending
    );
    public static readonly Term ToEdge = new(
        "y_wp",
        Unit.Mm,
        "中立軸から板の縁まで",
        "Axis to the plate's edge",
        Bending
    );
    public static readonly Term EdgeStress = new(
        "σ_wp",
        Unit.Stress,
        "縁応力度",
        "Stress at the edge",
        Bending,
        key: "web_plate_stress"
    );
    public static readonly Term PlateShearStress = new(
        "τ_wp",
        Unit.Stress,
        "添接板のせん断応力度",
        "Shear stress in the plates",
        Shear,
        key: "web_plate_shear"
    );
    public static readonly Term PlateEquivalentStress = new(
        "σ_e,wp",
        Unit.Stress,
        "添接板の相当応力度",
        "Equivalent stress in the plates",
        Textbook.EquivalentTension
    );
    public static readonly Criterion WebPlateInBending = new(
        "web-plate",
        "ウェブ添接板の曲げ",
        "Web plate in bending",
        Bending
    );
    public static readonly Criterion WebPlateInShear = new(
        "web-plate",
        "ウェブ添接板のせん断",
        "Web plate in shear",
        Shear
    );
    public static readonly Criterion WebPlateCombined = new(
        "web-plate",
        "ウェブ添接板の組合せ",
        "Web plate, combined",
        Textbook.EquivalentTension
    );

    // The web fillets
    public static readonly Term ToFarthestPoint = new(
        "r_m",
        Unit.Mm,
        "回転中心から最外端まで",
        "Centre to the farthest point",
        Bending
    );
    public static readonly Term BendingAlong = new(
        "τ_x",
        Unit.Stress,
        "曲げによる応力度（材軸方向）",
        "From bending, along the member",
        Bending
    );
    public static readonly Term BendingAcross = new(
        "τ_y",
        Unit.Stress,
        "曲げによる応力度（せい方向）",
        "From bending, across it",
        Bending
    );
    public static readonly Term StressFromBending = new(
        "τ_m",
        Unit.Stress,
        "曲げによる応力度",
        "Stress from bending",
        Bending
    );
    public static readonly Term StressFromShear = new(
        "τ_s",
        Unit.Stress,
        "すみ肉溶接の応力度",
        "Stress on the fillets",
        Shear
    );
    public static readonly Term StressFromAxialForce = new(
        "τ_n",
        Unit.Stress,
        "軸方向力による応力度",
        "Stress from axial force",
        Sharing
    );
    public static readonly Term CombinedStress = new(
        "τ",
        Unit.Stress,
        "合成応力度",
        "Combined stress",
        Combined,
        key: "web_weld_stress"
    );
    public static readonly Criterion WebFilletsInBending = new(
        "web-weld",
        "ウェブすみ肉溶接の曲げ",
        "Web fillets in bending",
        Bending
    );
    public static readonly Criterion WebFilletsInShear = new(
        "web-weld",
        "ウェブすみ肉溶接のせん断",
        "Web fillets in shear",
        Shear
    );
    public static readonly Criterion WebFilletsCombined = new(
        "web-weld",
        "ウェブすみ肉溶接の合成応力度",
        "Web fillets, combined",
        Combined
    );

    // What the published sheet leaves out
    public const string EccentricRatioKey = "web_weld_eccentric_ratio";
    public const string AxialRatioKey = "axial_ratio";
    public const string WebMetalRatioKey = "web_metal_eccentric_ratio";
    public static readonly Term EccentricMoment = new(
        "M_e",
        Unit.KNm,
        "偏心を加えた曲げモーメント",
        "Moment with the eccentric shear",
        Eccentric
    );
    public static readonly Term EccentricStress = new(
        "τ_e",
        Unit.Stress,
        "偏心を加えた合成応力度",
        "Combined stress with it",
        Eccentric
    );
    public static readonly Term StressOnAllFillets = new(
        "τ_a",
        Unit.Stress,
        "すみ肉溶接全体の応力度",
        "Stress on all fillets",
        Axial
    );
    public static readonly Criterion WebFilletsEccentric = new(
        "web-weld-eccentric",
        "偏心を加えたウェブすみ肉溶接",
        "Web fillets with eccentric shear",
        Eccentric
    );
    public static readonly Criterion FilletsUnderAxialForce = new(
        "axial",
        "軸方向力に対するすみ肉溶接",
        "Fillets under axial force",
        Axial
    );

    // Fit and quantities
    public static readonly Criterion PlateFits = new("fit", "納まり", "Fit", Fit);
    public static readonly Term PlateVolume = new("V", Unit.Mm3, "添接板の体積", "Volume of the plates");
    public static readonly Term PlateMass = new("m", Unit.Kg, "添接板の質量", "Mass of the plates", key: "plate_mass");
    public static readonly Term LengthOfFillets = new(
        "L_s",
        Unit.Mm,
        "すみ肉溶接の延長",
        "Length of all fillets",
        key: "weld_length"
    );

    public static Term BreadthWithFillets(string mark) =>
        new("w_" + mark, Unit.Mm, "溶接を含む板の幅", "Breadth with the fillets", Fit);

    public static Term RunOnOneSide(string mark) =>
        new("U_" + mark, Unit.Mm, "連続する溶接の長さ（片側）", "Run of fillet (one side)");
}
