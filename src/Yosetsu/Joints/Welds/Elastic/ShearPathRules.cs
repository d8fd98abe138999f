using Yosetsu.Numbers;
using Yosetsu.Sheets;
using Yosetsu.Standards;

namespace Yosetsu.Welds;

/// <summary>Says where the shear may not reach the welds in the way that the calculation shares it.</summary>
internal static class ShearPathRules
{
    private static readonly Criterion Reaches = new("shear-path", GroupTerms.PathHeading, GroupTerms.ThinWalls);

    private static readonly Text CentreIgnoresWalls = new(
        "瞬間回転中心法は、すべての溶接があらゆる向きの力を受けるものとする。薄い板は面外のせん断力を伝えないため、method: elastic で検定する。",
        "The instantaneous centre lets every weld take force in any direction, but a thin wall brings no shear across itself. Check it with method: elastic."
    );

    public static void Write(Sheet sheet, WeldGroup group, WeldStrengths strengths, ElasticCheck elastic)
    {
        var joint = group.Joint;
        var oneWay = ShearPath.OneWay(group.Lines);
        if (joint.HasWalls && oneWay is { } way)
        {
            if (FirstLoad(joint, load => Math.Abs(load.Shear.Cross(way)) > 1e-9 * load.Shear.Length) is { } across)
            {
                sheet.NotChecked(Reaches, NoWallAlong(across));
            }
        }
        else if (group.Path is not null)
        {
            if (joint.Method == WeldMethod.InstantaneousCentre && joint.Loads.Any(load => load.Shear.Length > 0))
            {
                sheet.NotChecked(Reaches, CentreIgnoresWalls);
            }
        }
        else if (oneWay is null && MayHaveWalls(joint))
        {
            WarnIfWallsWouldFail(sheet, group, strengths, elastic);
        }
    }

    private static bool MayHaveWalls(WeldAssembly joint) =>
        joint.Type is JointType.Tee or JointType.Cruciform or JointType.Corner or JointType.Butt
        && joint.Welds.Any(weld => joint.PartOf(weld) is not LappedPart);

    private static void WarnIfWallsWouldFail(
        Sheet sheet,
        WeldGroup group,
        WeldStrengths strengths,
        ElasticCheck elastic
    )
    {
        var failsAnyway = elastic.Worst.Verdict == Verdict.Ng;
        if (failsAnyway && group.Joint.Method != WeldMethod.InstantaneousCentre)
        {
            return;
        }

        var byWalls = new ElasticCheck(group with { Path = ShearPath.Write(new Sheet(), group) }, strengths);
        var worst = byWalls.Worst;
        if (worst.Verdict == Verdict.Ng)
        {
            sheet.Warn(WallsWouldFail(group.Joint.LoadName(byWalls.Governing), Digits.Ratio(worst.Ratio)));
        }
    }

    private static string? FirstLoad(WeldAssembly joint, Func<LoadCase, bool> offends)
    {
        var offending = joint.Loads.Index().Where(load => offends(load.Item));
        return offending.Select(load => joint.LoadName(load.Index)).FirstOrDefault();
    }

    private static Text NoWallAlong(string load) =>
        Text.Of(
            $"荷重ケース {load} のせん断力の向きに、溶接された板がない。板の面外曲げで伝える力は検定していない。その向きの板（ウェブなど）の溶接を加える。",
            $"No welded wall runs along the shear of load case {load}, and a wall's bending out of its plane is not checked. Add the welds of a wall that does, such as the web."
        );

    private static Remark WallsWouldFail(string load, string ratio) =>
        new(
            "shear-path",
            Text.Of(
                $"せん断力を全溶接で均等に負担させている。H形鋼や鋼管のような薄い板の端部であれば、せん断力はその向きの溶接だけが負担し、検定比は {ratio}（{load}）となって NG である。その場合は shear: along を指定する。",
                $"All welds share the shear evenly. If thin walls stand on them, as at the end of an H or a tube, only the welds along the shear take it, and the ratio is {ratio} ({load}): NG. In that case give shear: along."
            )
        );
}
