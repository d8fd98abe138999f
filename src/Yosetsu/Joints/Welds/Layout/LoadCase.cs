using System.Runtime.CompilerServices;
using Yosetsu.Drawing;
using Yosetsu.Fields;
using Yosetsu.Standards;
using static Yosetsu.Welds.SharedFields;

namespace Yosetsu.Welds;

/// <summary>Forces and moments on a weld group, right-handed, with z out of its plane.</summary>
public sealed record LoadCase
{
    /// <summary>The case's name; its number is used if it has none.</summary>
    [LoadNameField]
    public string? Name { get; init; }

    /// <summary>Long or short term.</summary>
    [LoadTermField]
    public LoadTerm Term { get; init; }

    /// <summary>Under JRA or AWS, the factor on allowable stresses for this combination.</summary>
    [IncreaseField]
    public double? Increase { get; init; }

    /// <summary>Under the JRA Specifications of 2017, this combination's partial factors; null for the usual.</summary>
    [FactorsField]
    public PartialFactors? Factors { get; init; }

    /// <summary>Shear along x.</summary>
    [Field("Vx", "x 方向せん断力", "Shear along x", "面内の力。", "A force in the plane.", Aliases = "Qx")]
    [MemberForce(ForceComponent.WeakShear)]
    public Force Vx { get; init; }

    /// <summary>Shear along y.</summary>
    [Field("Vy", "y 方向せん断力", "Shear along y", "面内の力。", "A force in the plane.", Aliases = "Qy")]
    [MemberForce(ForceComponent.Shear)]
    public Force Vy { get; init; }

    /// <summary>Force along z, positive in tension.</summary>
    [Field("N", "軸方向力", "Axial force", "z 方向の力。引張が正。", "Along z, positive in tension.", Aliases = "軸力")]
    [MemberForce(ForceComponent.Axial)]
    public Force N { get; init; }

    /// <summary>Moment about x; positive pulls on the +y side.</summary>
    [Field("Mx", "x 軸まわりのモーメント", "Moment about x", "正で +y 側が引張。", "Positive pulls on the +y side.")]
    [MemberForce(ForceComponent.Bending)]
    public Moment Mx { get; init; }

    /// <summary>Moment about y; positive pulls on the −x side.</summary>
    [Field("My", "y 軸まわりのモーメント", "Moment about y", "正で −x 側が引張。", "Positive pulls on the −x side.")]
    [MemberForce(ForceComponent.WeakBending)]
    public Moment My { get; init; }

    /// <summary>Moment in the plane, positive anticlockwise.</summary>
    [Field(
        "Mz",
        "z 軸まわりのモーメント",
        "Moment about z",
        "面内のモーメント。反時計回りが正。",
        "In the plane, positive anticlockwise."
    )]
    [MemberForce(ForceComponent.Torsion)]
    public Moment Mz { get; init; }

    /// <summary>Where the forces act; at the group's centroid if null.</summary>
    [Field("at", "作用点", "Point of action", "省略すると溶接群の図心。", "The group's centroid if left out.")]
    public SpacePosition? At { get; init; }

    internal LoadNature Nature => new(Term, Increase, Factors);

    /// <summary>Vx and Vy, in N.</summary>
    internal Point Shear => new(Vx.Newtons, Vy.Newtons);

    /// <summary>Mx and My, in N·mm.</summary>
    internal Point Bending => new(Mx.NewtonMillimetres, My.NewtonMillimetres);

    /// <summary>The point of action in the plane, in mm, if it is given.</summary>
    internal Point? Place => At is { } at ? new(at.X.Millimetres, at.Y.Millimetres) : null;

    /// <summary>How far out of the plane the forces act, in mm.</summary>
    internal double Standoff => At?.Z.Millimetres ?? 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool HasNatureOf(LoadCase? other) =>
        other is not null
        && Term == other.Term
        && Increase == other.Increase
        && ReferenceEquals(Factors, other.Factors);

    internal string NameAt(int index) => string.IsNullOrEmpty(Name) ? $"L{index + 1}" : Name;
}
