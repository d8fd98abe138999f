using Yosetsu.Drawing;
using Yosetsu.Symbols;
using Yosetsu.Welds;

namespace Yosetsu.Grooves;

/// <summary>
/// A groove's cross-section. The prepared plate is on the left, its first side up, and the gap starts at x = 0.
/// </summary>
internal sealed class GrooveFigure
{
    // In plate thicknesses.
    private const double PlateShown = 0.9;
    private const double TeeTop = 1.6;
    private const double ReachBelow = 0.7;
    private const double BackingLap = 0.55;
    private const double BackingThickness = 0.4;

    // In mm on paper.
    private const double ShortestDimension = 5.5;
    private const double DimensionOffset = 6;

    private readonly GrooveJoint joint;
    private readonly Groove groove;
    private readonly double thickness;
    private readonly double gap;

    // The faces of the two plates, each from top to bottom.
    private readonly Point[] leftFace;
    private readonly Point[] rightFace;

    /// <summary>Both plates.</summary>
    private readonly Box extent;
    private readonly Figure figure;

    private GrooveFigure(GrooveJoint joint, double share)
    {
        this.joint = joint;
        groove = joint.Groove!;
        thickness = joint.Thickness.Millimetres;
        gap = groove.RootGap.Millimetres;
        leftFace = [.. UpperFace(), .. LowerFace()];
        rightFace = RightFace();
        extent = new(
            Left: leftFace.Min(point => point.X) - (PlateShown * thickness),
            Bottom: IsButt ? 0 : -ReachBelow * thickness,
            Right: rightFace.Max(point => point.X) + (PlateShown * thickness),
            Top: joint.IsTee ? TeeTop * thickness : thickness
        );
        figure = Figure.Fitting(extent.Width, extent.Height, paperWidth: 85 * share, paperHeight: 42 * share);
    }

    private bool IsButt => joint.Type == JointType.Butt;

    private double BackingBottom => groove.HasBacking ? -BackingThickness * thickness : 0;

    private double BackBeadHeight
    {
        get
        {
            var hasBackBead = groove.IsDouble || groove.IsBackGouged || groove.IsMeltThrough;
            return hasBackBead ? FaceBeadHeight : 0;
        }
    }

    private double FaceBeadHeight => joint.Reinforcement?.Millimetres ?? 0;

    public static Figure Draw(GrooveJoint joint) => Figure.ForSheet(share => Draw(joint, share));

    private static Figure Draw(GrooveJoint joint, double share)
    {
        var drawing = new GrooveFigure(joint, share);
        drawing.DrawWeldAndPlates();
        drawing.DrawBacking();
        drawing.DrawWeldFaces();
        drawing.DrawDepths();
        drawing.DrawThicknessAndGap();
        drawing.DrawSymbol();
        return drawing.figure;
    }

    private IEnumerable<Point> UpperFace()
    {
        if (groove.Sides is not [var first, ..])
        {
            return [new(0, thickness)];
        }

        return Profile(first).Select(point => new Point(-point.X, thickness - point.Y));
    }

    private IEnumerable<Point> LowerFace()
    {
        if (groove.Sides is not [_, var other])
        {
            return [new(0, 0)];
        }

        return Profile(other).Reverse().Select(point => new Point(-point.X, point.Y));
    }

    private Point[] RightFace()
    {
        if (!groove.IsSymmetric)
        {
            return [new(gap, thickness), new(gap, 0)];
        }

        return Array.ConvertAll(leftFace, point => new Point(gap - point.X, point.Y));
    }

    /// <summary>From the surface to the root: x from the root face, and y the depth.</summary>
    private Point[] Profile(GrooveSide side)
    {
        var slope = groove.Slope(side.Angle.Degrees).Value;
        var radius = groove.RootRadius?.Millimetres ?? 0;
        var centre = new Point(0, side.Depth.Millimetres - radius);
        var arc = new Arc(centre, radius, Start: slope, Sweep: 90 - slope, Pen: null);
        var root = arc.Sample(radius > 0 ? 10 : 1).Distinct().ToList();
        var surface = new Point(root[0].X + (root[0].Y * double.TanPi(slope / 180)), 0);
        return [surface, .. root];
    }

    private void DrawWeldAndPlates()
    {
        Point[] weld = [.. leftFace, .. rightFace.Reverse()];
        Point[] leftPlate = [new(extent.Left, thickness), .. leftFace, new(extent.Left, 0)];
        figure.Polygon(null, Colour.PaleAccent, weld);
        figure.Polygon(Pen.Outline, Colour.Steel, leftPlate);
        figure.Polygon(Pen.Outline, Colour.Steel, RightPlate());
    }

    private Point[] RightPlate()
    {
        var farTop = new Point(extent.Right, extent.Top);
        var farBottom = new Point(extent.Right, extent.Bottom);
        if (IsButt)
        {
            return [farTop, .. rightFace, farBottom];
        }

        var nearTop = new Point(rightFace[0].X, extent.Top);
        var nearBottom = new Point(rightFace[^1].X, extent.Bottom);
        return [farTop, nearTop, .. rightFace, nearBottom, farBottom];
    }

    private void DrawBacking()
    {
        if (!groove.HasBacking)
        {
            return;
        }

        var lap = BackingLap * thickness;
        var right = IsButt ? gap + lap : gap;
        figure.Rectangle(Pen.Outline, Colour.Faint, new(-lap, BackingBottom, right, 0));
    }

    private void DrawWeldFaces()
    {
        DrawBead(leftFace[0], rightFace[0].X - leftFace[0].X, FaceBeadHeight);

        var root = leftFace[^1];
        var width = rightFace[^1].X - root.X;
        if (groove.IsBackGouged && !groove.IsDouble)
        {
            var widening = Math.Max(0, GrooveReinforcement.GougeWidth - width);
            root -= new Point(IsButt ? widening / 2 : widening, 0);
            width += widening;
        }

        DrawBead(root, width, -BackBeadHeight);
    }

    /// <summary>A parabola from its left toe.</summary>
    private void DrawBead(Point toe, double width, double height)
    {
        const int Steps = 12;
        var bead = new Point[Steps + 1];
        for (var step = 0; step <= Steps; step++)
        {
            var share = (double)step / Steps;
            var rise = 4 * height * share * (1 - share);
            bead[step] = toe + new Point(share * width, rise);
        }

        figure.Line(Pen.Result, bead);
    }

    /// <summary>The depths and the root face, where there is room for the number.</summary>
    private void DrawDepths()
    {
        if (groove.Sides is not [var first, ..])
        {
            return;
        }

        List<double> roots = [thickness - first.Depth.Millimetres];
        if (groove.Sides is [_, var other])
        {
            roots.Add(other.Depth.Millimetres);
        }

        double[] levels = [0, .. roots.Order(), thickness];
        foreach (var (lower, upper) in levels.Zip(levels.Skip(1)))
        {
            if (upper - lower > figure.Paper(ShortestDimension))
            {
                figure.Dimension(
                    new(extent.Left, lower),
                    new(extent.Left, upper),
                    DimensionOffset,
                    FieldOf(lower, upper)
                );
            }
        }
    }

    /// <summary>The input that the step between two levels shows. The root face is none.</summary>
    private string? FieldOf(double lower, double upper)
    {
        if (upper == thickness)
        {
            return "groove.depth";
        }

        return lower == 0 && groove.Sides.Count > 1 ? "groove.other_depth" : null;
    }

    private void DrawThicknessAndGap()
    {
        var lowest = Math.Min(extent.Bottom, Math.Min(BackingBottom, -BackBeadHeight));
        figure.Dimension(new(extent.Left, 0), new(extent.Left, thickness), 2 * DimensionOffset, "thickness");
        figure.Dimension(new(0, lowest), new(gap, lowest), -DimensionOffset, "groove.root_gap");
    }

    /// <summary>The arrow points a little way down the prepared face.</summary>
    private void DrawSymbol()
    {
        var tip = leftFace[0];
        if (leftFace.Length > 2)
        {
            tip += (leftFace[1] - leftFace[0]) * 0.2;
        }

        var elbow = new Point(
            tip.X + figure.Paper(10),
            Math.Max(extent.Top + figure.Paper(13), thickness + figure.Paper(17))
        );
        figure.Symbol(GrooveSymbol.Of(joint), [new Lead(tip, elbow)], "groove");
    }
}
