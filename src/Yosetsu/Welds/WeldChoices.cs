using Yosetsu.Fields;

namespace Yosetsu.Welds;

/// <summary>How two plates meet.</summary>
public enum JointType
{
    /// <summary>Edge to edge, in one plane.</summary>
    [Choice("butt", "突合せ継手", "butt joint", "突合せ")]
    Butt,

    /// <summary>An edge against a face.</summary>
    [Choice("tee", "T継手", "tee joint", "T")]
    Tee,

    /// <summary>Two edges against opposite faces.</summary>
    [Choice("cruciform", "十字継手", "cruciform joint", "十字")]
    Cruciform,

    /// <summary>Edge to edge, at an angle.</summary>
    [Choice("corner", "角継手", "corner joint", "角")]
    Corner,

    /// <summary>Face to face.</summary>
    [Choice("lap", "重ね継手", "lap joint", "重ね")]
    Lap,

    /// <summary>Bridged by a lapped plate.</summary>
    [Choice("cover-plate", "当て金継手", "cover-plate joint", "当て金", "当て板")]
    CoverPlate,

    /// <summary>Side by side, welded on their edges.</summary>
    [Choice("edge", "へり継手", "edge joint", "へり")]
    Edge,
}

/// <summary>How a fillet's throat follows from its size.</summary>
public enum ThroatRule
{
    /// <summary>S·cos(angle/2).</summary>
    [Choice("exact", "S·cos(θ/2)", "S·cos(θ/2)", "0.707S")]
    Exact,

    /// <summary>0.7S, or the exact throat where that is less.</summary>
    [Choice("0.7S", "0.7S", "0.7S")]
    Rounded,
}

/// <summary>How a fillet ends.</summary>
public enum WeldEnds
{
    /// <summary>It stops on the line, and its craters do not count.</summary>
    [Choice("open", "回し溶接なし", "open ends")]
    Open,

    /// <summary>It is returned round the corner, and counts as drawn.</summary>
    [Choice("returned", "回し溶接あり", "returned ends", "回し溶接")]
    Returned,
}

/// <summary>The shape of a groove.</summary>
public enum GrooveShape
{
    /// <summary>Square (I).</summary>
    [Choice("I", "I形", "square")]
    Square,

    /// <summary>Single V.</summary>
    [Choice("V", "V形", "single V")]
    V,

    /// <summary>Single bevel (レ形).</summary>
    [Choice("bevel", "レ形", "single bevel", "レ")]
    Bevel,

    /// <summary>Single J.</summary>
    [Choice("J", "J形", "single J")]
    J,

    /// <summary>Single U.</summary>
    [Choice("U", "U形", "single U")]
    U,

    /// <summary>Double V.</summary>
    [Choice("X", "X形", "double V")]
    X,

    /// <summary>Double bevel.</summary>
    [Choice("K", "K形", "double bevel")]
    K,

    /// <summary>Double J.</summary>
    [Choice("double-J", "両面J形", "double J")]
    DoubleJ,

    /// <summary>Double U (H形).</summary>
    [Choice("double-U", "両面U形", "double U", "H", "H形")]
    DoubleU,
}

/// <summary>A welding process.</summary>
public enum WeldProcess
{
    /// <summary>Manual, with covered electrodes.</summary>
    [Choice("smaw", "被覆アーク溶接", "shielded metal arc", "手溶接")]
    Smaw,

    /// <summary>Gas-shielded, with solid wire.</summary>
    [Choice("gmaw", "ガスシールドアーク溶接", "gas metal arc", "co2", "mag", "半自動")]
    Gmaw,

    /// <summary>With flux-cored wire.</summary>
    [Choice("fcaw", "フラックス入りワイヤ溶接", "flux-cored arc")]
    Fcaw,

    /// <summary>Submerged arc.</summary>
    [Choice("saw", "サブマージアーク溶接", "submerged arc")]
    Saw,
}

/// <summary>How a group's load is shared among its welds.</summary>
public enum WeldMethod
{
    /// <summary>Linearly, by the group's section.</summary>
    [Choice("elastic", "弾性法", "elastic")]
    Elastic,

    /// <summary>By each piece's load-deformation curve, at the first fracture.</summary>
    [Choice("instantaneous-centre", "瞬間回転中心法", "instantaneous centre", "instantaneous-center", "icr")]
    InstantaneousCentre,
}
