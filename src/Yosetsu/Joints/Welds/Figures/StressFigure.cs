using Yosetsu.Drawing;
using Yosetsu.Numbers;

namespace Yosetsu.Welds;

/// <summary>The stress along the welds under the governing load case.</summary>
internal sealed class StressFigure
{
    /// <summary>The height on paper of the largest stress.</summary>
    private const double Ordinate = 13;

    private readonly WeldGroup group;
    private readonly ElasticSolver solver;
    private readonly PointStress worst;
    private readonly StressField field;
    private readonly double increase;
    private readonly double peak;
    private readonly Figure figure;

    public StressFigure(WeldGroup group, ElasticCheck elastic)
    {
        var load = group.Joint.Loads[elastic.Governing];
        var extent = WeldLineDrawing.Extent(group);
        this.group = group;
        solver = elastic.Solver;
        worst = elastic.Worst;
        field = solver.Field(load);
        increase = group.Joint.Increase(load);
        peak = group.Lines.Select((_, i) => solver.WorstOf(i, field, increase).Stress).Max();
        figure = Figure.Fitting(extent.Width, extent.Height, 90, 50);
    }

    public Figure Draw()
    {
        for (var i = 0; i < group.Lines.Count; i++)
        {
            DrawDiagram(i);
        }

        WeldLineDrawing.Draw(figure, group);
        MarkCriticalPoint();
        return figure;
    }

    private void DrawDiagram(int index)
    {
        var feet = Feet(group.Lines[index]);
        var tips = Array.ConvertAll(feet, foot => Tip(index, foot));
        figure.Polygon(null, Colour.PaleAccent, [.. feet, .. tips.Reverse()]);
        figure.Line(Pen.Result with { Width = 0.3 }, tips);
        foreach (var (foot, tip) in feet.Zip(tips))
        {
            figure.Line(Pen.Result with { Width = 0.1 }, foot, tip);
        }
    }

    private Point[] Feet(WeldLine line)
    {
        var steps = (int)Math.Clamp(line.Length.Value / figure.Paper(2.5), 1, 72);
        if (line.IsCircle)
        {
            return [.. new Arc(line.Centre, line.Radius, 0, 360, null).Sample(Math.Max(steps, 24))];
        }

        return [.. Enumerable.Range(0, steps + 1).Select(k => line.Centre + (line.Half * ((2.0 * k / steps) - 1)))];
    }

    private Point Tip(int index, Point foot)
    {
        var stress = solver.At(index, foot, field, increase).Stress;
        var height = peak == 0 ? 0 : Ordinate * stress / peak;
        return foot + (WeldLineDrawing.Outward(group, group.Lines[index], foot) * figure.Paper(height));
    }

    private void MarkCriticalPoint()
    {
        figure.Circle(Pen.Critical, null, worst.At, figure.Paper(1.6));
        var tip = Tip(worst.Line, worst.At);
        var bounds = figure.Bounds(Language.Japanese);
        var x = tip.X < bounds.Centre.X ? bounds.Left - figure.Paper(3) : bounds.Right + figure.Paper(3);
        var rise = tip.Y < bounds.Centre.Y ? -5 : 5;
        var words = FigureWords.CriticalStress(Digits.Round(worst.Stress));
        figure.Leader(worst.At, new(x, tip.Y + figure.Paper(rise)), words, Colour.Alert);
    }
}
