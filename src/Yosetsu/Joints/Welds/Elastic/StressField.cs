using Yosetsu.Drawing;

namespace Yosetsu.Welds;

/// <summary>The elastic stresses of one load case, which are linear in x and y.</summary>
internal readonly record struct StressField
{
    /// <summary>Halvings that find a circle's peak to 1e-13.</summary>
    private const int Halvings = 44;

    /// <summary>V/A; or K⁻¹V where walls bring the shear, and each weld takes the part along its wall.</summary>
    public required Point Shear { get; init; }

    /// <summary>Mz about the centroid.</summary>
    public required double Torque { get; init; }

    /// <summary>What the direct shear leaves of Mz, over Ip.</summary>
    public required double Twist { get; init; }

    public required Point ShearCentre { get; init; }

    public required Point BendingCentre { get; init; }

    /// <summary>Mx and My about the bending centre.</summary>
    public required Point Moment { get; init; }

    /// <summary>False where no weld resists a part of the load.</summary>
    public required bool IsCarried { get; init; }

    /// <summary>N/A.</summary>
    public double Normal { get; init; }

    /// <summary>The growth of σ along x and y.</summary>
    public Point Gradient { get; init; }

    /// <summary>The stress in full-penetration welds from a moment about their one line, with its sign.</summary>
    public double AxisBending { get; init; }

    public Point TwistAt(Point at) => (at - ShearCentre).Left * Twist;

    public double NormalAt(Point at) => Normal + Gradient.Dot(at - BendingCentre);

    /// <summary>The point of a circle where normalWeight·σ² + shearWeight·τ² is largest, under even shear.</summary>
    public Point PeakOnCircle(Point centre, double radius, double normalWeight, double shearWeight)
    {
        // On the unit circle u the measure is w(g·u)² + 2b·u + const. In axes along and across g it has one peak,
        // in the quadrant of b.
        var g = Gradient * radius;
        var b =
            (g * (normalWeight * NormalAt(centre))) - ((Shear + TwistAt(centre)).Left * (shearWeight * Twist * radius));
        var axis = FirstDirection(g, b);
        var along = b.Dot(axis);
        var across = b.Dot(axis.Left);

        var sine = SineOfPeak(Math.Abs(along), Math.Abs(across), curvature: normalWeight * g.Dot(g));
        var cosine = Math.Sqrt(1 - (sine * sine));
        var toPeak = (axis * Math.CopySign(cosine, along)) + (axis.Left * Math.CopySign(sine, across));
        return centre + (toPeak * radius);
    }

    private static Point FirstDirection(Point preferred, Point otherwise)
    {
        if (preferred.Length > 0)
        {
            return preferred.Direction;
        }

        return otherwise.Length > 0 ? otherwise.Direction : new(0, 1);
    }

    // The peak is where the measure's slope falls through zero.
    private static double SineOfPeak(double along, double across, double curvature)
    {
        double low = 0;
        double high = 1;
        for (var i = 0; i < Halvings && across != 0; i++)
        {
            var sine = (low + high) / 2;
            var slope = ((across - (curvature * sine)) * Math.Sqrt(1 - (sine * sine))) - (along * sine);
            if (slope > 0)
            {
                low = sine;
            }
            else
            {
                high = sine;
            }
        }

        return low;
    }
}
