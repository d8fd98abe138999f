using Yosetsu.Calculation;
using Yosetsu.Sheets;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Welds.StressTerms;

namespace Yosetsu.Welds;

/// <summary>The normal stress at a point of a weld group, in the simplest form that the group allows.</summary>
internal sealed class NormalStresses(WeldGroup group, LoadEffects load)
{
    private GroupSection Section => group.Bending!;

    /// <summary>At a point that is given from the whole group's centroid.</summary>
    public Expr At(WeldLine line, Variable x, Variable y) => Sum(line, FromBendingCentre(x, y), byModulus: null);

    /// <summary>The same, by section moduli where x and y are principal axes. The moduli are written.</summary>
    public Expr ByModuli(Sheet sheet, WeldLine line, Variable x, Variable y) =>
        Sum(line, FromBendingCentre(x, y), sheet);

    /// <summary>Adds M·arm/I, or ±M/Z. A section that has no width this way takes no such moment.</summary>
    private static Expr Bend(
        Expr stress,
        Variable moment,
        int sign,
        Expr arm,
        Variable inertia,
        Term modulus,
        Sheet? byModulus
    )
    {
        if (byModulus is null || arm.Value == 0)
        {
            var term = moment * arm / inertia;
            return sign > 0 ? stress + term : stress - term;
        }

        var z = byModulus.Let(modulus, inertia / Abs(arm));
        return sign * arm.Value > 0 ? stress + (moment / z) : stress - (moment / z);
    }

    private Vector FromBendingCentre(Variable x, Variable y)
    {
        if (Section == group.Shear)
        {
            return new(x, y);
        }

        var centroid = group.Shear.Centre!;
        return Section.FromCentroid(new(x + centroid.X, y + centroid.Y));
    }

    private Expr Sum(WeldLine line, Vector at, Sheet? byModulus)
    {
        var inPlane = Section.Ixy is { } ixy ? AboutSkewAxes(at, ixy) : AboutPrincipalAxes(at, byModulus);
        if (Section.Axis is not { } axis || line.Weld is not FullPenetrationWeld)
        {
            return inPlane;
        }

        var aboutPrincipalAxis = IsAlongX(axis) ? load.Mx : load.My;
        var aboutAxis = Section.Ixy is null ? aboutPrincipalAxis : (load.Mx * axis.X) + (load.My * axis.Y);
        return Abs(inPlane) + (Abs(aboutAxis) / axis.Modulus!);
    }

    private Expr AboutPrincipalAxes(Vector at, Sheet? byModulus)
    {
        var stress = load.N / Section.Area;
        var runsAlongX = Section.Axis is { } level && IsAlongX(level);
        var runsAlongY = Section.Axis is not null && !runsAlongX;
        if (!runsAlongX)
        {
            stress = Bend(stress, load.Mx, sign: 1, at.Y, Section.Ix, ModulusX, byModulus);
        }

        if (!runsAlongY)
        {
            stress = Bend(stress, load.My, sign: -1, at.X, Section.Iy, ModulusY, byModulus);
        }

        return stress;
    }

    private Expr AboutSkewAxes(Vector at, Variable ixy)
    {
        var direct = load.N / Section.Area;
        if (Section.Axis is { } axis)
        {
            var momentAcross = (load.Mx * axis.Y) - (load.My * axis.X);
            var distanceAlong = (at.X * axis.X) + (at.Y * axis.Y);
            return direct + (momentAcross * distanceAlong / Section.Ip);
        }

        var byY = ((load.Mx * Section.Iy) + (load.My * ixy)) * at.Y / Section.Determinant!;
        var byX = ((load.My * Section.Ix) + (load.Mx * ixy)) * at.X / Section.Determinant!;
        return direct + byY - byX;
    }

    private static bool IsAlongX(GroupAxis axis) => Math.Abs(axis.X.Value) > Math.Abs(axis.Y.Value);
}
