using Yosetsu.Drawing;

namespace Yosetsu.Welds;

/// <summary>The lines of a weld group in their plane, where no one member is known.</summary>
internal sealed class PlanView
{
    private readonly WeldGroup group;
    private readonly WeldInputs inputs;
    private readonly GivenLoad load;
    private readonly Box extent;
    private readonly Figure figure;

    public PlanView(WeldGroup group, WeldInputs inputs, GivenLoad load, double share)
    {
        this.group = group;
        this.inputs = inputs;
        this.load = load;
        extent = WeldLineDrawing.Extent(group);
        var whole = WithLoad(extent, load);
        figure = Figure.Fitting(whole.Width, whole.Height, 80 * share, 44 * share);
    }

    private Point Centroid => group.Shear.Centroid;

    /// <summary>A far point of action is only told in words, so that the welds stay large enough to read.</summary>
    public static bool IsNear(Box welds, Point at) =>
        (at - welds.Centre).Length <= 2 * Math.Max(welds.Width, welds.Height);

    public static Box WithLoad(Box welds, GivenLoad load) =>
        load.Place is { } at && IsNear(welds, at) ? Box.Around([at, .. welds.Corners]) : welds;

    public Figure Draw()
    {
        WeldLineDrawing.Draw(figure, group);
        figure.Showing("welds", DrawDimensions);
        DrawCentroid();
        var at = load.Place ?? Centroid;
        if (IsNear(extent, at))
        {
            new LoadArrows(figure, IsFromSide: false).Draw(load, load.Acting, at);
            DimensionArm(at);
        }

        WeldLineDrawing.Number(figure, group);
        WeldSymbols.Draw(figure, group, inputs, WeldSymbols.TipsInPlane, SymbolElbows());
        var centroid = FigureWords.CentroidAt(Math.Round(Centroid.X, 1), Math.Round(Centroid.Y, 1));
        LoadKey.Draw(figure, load, hasSideView: false, centroid, FigureWords.Axes);
        return figure;
    }

    private void DrawDimensions()
    {
        var ends = new List<Point>();
        if (group.Lines.Count > 1)
        {
            ends.AddRange(group.Lines.SelectMany(line => new[] { line.Segment.Path.Start, line.Segment.Path.End }));
        }

        double[] xs = [extent.Left, extent.Right, .. ends.Select(end => end.X)];
        double[] ys = [extent.Bottom, extent.Top, .. ends.Select(end => end.Y)];
        DrawChain(xs, x => new(x, extent.Bottom), side: -1);
        DrawChain(ys, y => new(extent.Left, y), side: 1);
    }

    /// <summary>The overall dimension and, where there is room to read them, the steps within it.</summary>
    private void DrawChain(double[] places, Func<double, Point> at, int side)
    {
        var stops = places.DistinctBy(stop => Math.Round(stop, 1)).Order().ToList();
        var steps = stops.Zip(stops.Skip(1)).ToList();
        var isLegible = steps.Count > 1 && steps.TrueForAll(step => step.Second - step.First > figure.Paper(8));
        if (isLegible)
        {
            steps.ForEach(step => figure.Dimension(at(step.First), at(step.Second), side * 8.5));
        }

        figure.Dimension(at(stops[0]), at(stops[^1]), side * (isLegible ? 13.5 : 8.5));
    }

    /// <summary>From the centroid to a point of action that lies beside the welds.</summary>
    private void DimensionArm(Point at)
    {
        if (at.X > extent.Right || at.X < extent.Left)
        {
            var top = Math.Max(extent.Top, at.Y);
            figure.Line(Pen.Centre, Centroid, Centroid with { Y = top });
            figure.Line(Pen.Centre, at, at with { Y = top });
            var offset = at.X > extent.Right ? 6 : -6;
            figure.Dimension(Centroid with { Y = top }, at with { Y = top }, offset);
        }
    }

    private void DrawCentroid()
    {
        var across = new Point(figure.Paper(1.8), 0);
        var up = new Point(0, figure.Paper(1.8));
        figure.Circle(Pen.Dimension, Colour.White, Centroid, figure.Paper(1));
        figure.Line(Pen.Dimension, Centroid - across, Centroid + across);
        figure.Line(Pen.Dimension, Centroid - up, Centroid + up);
        figure.Tag(Text.Same("G"), Colour.Ink, Leeway.Loose, Centroid + Point.Polar(figure.Paper(3.4), 135));
    }

    /// <summary>Above the welds, and in a column on either side of them.</summary>
    private List<Point> SymbolElbows()
    {
        var above = extent.Top + figure.Paper(8);
        List<Point> elbows = [new(extent.Left, above), new(extent.Centre.X, above)];
        var left = figure.Room.Left - figure.Paper(2);
        for (var row = 0; row < 5; row++)
        {
            var y = above - figure.Paper(12 * row);
            elbows.Add(new(extent.Right + figure.Paper(8), y));
            elbows.Add(new(left, y));
        }

        return elbows;
    }
}
