using Yosetsu.Calculation;

namespace Yosetsu.Welds;

/// <summary>The wording of the check in which an H's flanges take its moment.</summary>
internal static class FlangeCoupleTerms
{
    public static readonly Citation Couple = Citation.Interpretation(
        new(
            "軸方向力、曲げモーメント、弱軸方向の力とねじりはフランジの溶接が、せん断力はウェブの溶接が負担するものとした。",
            "The flanges' welds take the axial force, the moments, the weak-axis shear and the torsion. The web's take the shear alone."
        )
    );

    public static readonly Term MemberAxial = new("N_m", Unit.KN, "部材の軸方向力", "Axial force of the member");
    public static readonly Term MemberMoment = new("M_m", Unit.KNm, "溶接位置の曲げモーメント", "Moment at the welds");
    public static readonly Term Lever = new("j", Unit.Mm, "フランジ中心間の距離", "Between the flanges' centres");
    public static readonly Term FlangeAxial = new(
        "N_f",
        Unit.KN,
        "フランジ1枚の軸方向力",
        "Axial force of one flange",
        Couple
    );

    public static readonly Text OfFlange = new("フランジ", "flange");
    public static readonly Text OfWeb = new("ウェブ", "web");

    public static readonly Text FlangeHeading = new("フランジ1枚の溶接", "The welds of one flange");

    public static readonly Text WebHeading = new("ウェブの溶接（せん断力）", "The welds of the web, under the shear");

    public static Text FlangeForces(double lever) =>
        Text.Of(
            $"フランジ中心間の距離を j = H − tf = {lever} mm とする。フランジ1枚は、軸方向に |N|/2 + |M|/j、幅方向に |Q_weak|/2 + |T|/j、弱軸まわりに M_weak/2 を負担する。モーメントは溶接位置の値である。",
            $"The flanges' centres are j = H − tf = {lever} mm apart. One flange takes |N|/2 + |M|/j along the member, |Q_weak|/2 + |T|/j across it, and M_weak/2. The moments are those at the welds."
        );
}
