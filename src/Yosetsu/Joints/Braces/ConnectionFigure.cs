using Yosetsu.Drawing;
using Yosetsu.Symbols;

namespace Yosetsu.Braces;

/// <summary>The connection with its dimensions and weld symbols.</summary>
internal static class ConnectionFigure
{
    private const int MostSymbols = 4;
    private const int MostNamesOnSymbol = 6;

    // In mm on paper
    private const double SymbolClearance = 7;
    private const double SymbolPitch = 13;
    private const double NarrowestDimension = 6;

    public static Figure Draw(BraceJoint joint) => Figure.ForSheet(share => Draw(joint, share));

    private static Figure Draw(BraceJoint joint, double share)
    {
        var view = new BraceView(joint, paperWidth: 100 * share, paperHeight: 46 * share);
        foreach (var weld in view.Welds)
        {
            view.Figure.Showing(weld.Field, () => view.Figure.Line(Pen.Weld, weld.From, weld.To));
            view.WriteName(weld, Colour.Ink);
        }

        DimensionAlong(view);
        DimensionAcross(view);
        NameParts(view, joint);

        // One symbol serves the welds of a size; the table gives their lengths.
        foreach (var alike in view.Welds.GroupBy(weld => weld.Weld.Size).Take(MostSymbols))
        {
            DrawSymbol(view, [.. alike]);
        }

        return view.Figure;
    }

    private static void DrawSymbol(BraceView view, List<DrawnWeld> alike)
    {
        var figure = view.Figure;
        var names = alike.Select(weld => weld.Name).Take(MostNamesOnSymbol);
        var symbol = SymbolDrawing.Fillet(alike[0].Weld.Size) with
        {
            IsField = true,
            Remark = Text.Same(string.Join(", ", names)),
        };

        var tips = alike.Take(MostNamesOnSymbol).Select(weld => weld.From + ((weld.To - weld.From) * 0.9));
        var clearance = figure.Paper(SymbolClearance);
        var above = view.HalfHeight + clearance;
        var beside = view.Lap + clearance;
        Point[] elbows =
        [
            new(beside, view.HalfBrace + clearance),
            new(beside, view.HalfBrace + clearance + figure.Paper(SymbolPitch)),
            new(beside, -view.HalfBrace - clearance - figure.Paper(SymbolPitch)),
            new(view.Lap / 3, above),
            new(-view.Margin, above),
            new(beside, above),
        ];
        figure.Symbol(symbol, Callouts.Between(tips, elbows), alike[0].Field + ".size");
    }

    private static void DimensionAlong(BraceView view)
    {
        var figure = view.Figure;
        double[] stops = [0, .. view.Holes.Select(hole => hole.X).Distinct(), view.Lap];
        if (view.Lap / stops.Length <= figure.Paper(NarrowestDimension))
        {
            stops = [0, view.FirstBolt, view.LastBolt, view.Lap];
        }

        var bottom = -view.HalfHeight;
        foreach (var (from, to) in stops.Zip(stops.Skip(1)))
        {
            figure.Dimension(new(from, bottom), new(to, bottom), offset: -5.5, FieldOfStep(view, from, to));
        }

        figure.Dimension(new(0, bottom), new(view.Lap, bottom), offset: -11);
    }

    private static string? FieldOfStep(BraceView view, double from, double to)
    {
        if (from == 0)
        {
            return "bolts.end";
        }

        if (to == view.Lap)
        {
            return "gusset.end";
        }

        var spansSeveralPitches = view.Holes.Any(hole => hole.X > from + 1e-6 && hole.X < to - 1e-6);
        return spansSeveralPitches ? null : "bolts.pitch";
    }

    private static void DimensionAcross(BraceView view)
    {
        var left = -view.Margin;
        var outerOffset = view.Lines.Count > 1 ? 12 : 6;
        view.Figure.Dimension(new(left, -view.HalfBrace), new(left, view.HalfBrace), outerOffset, "section");

        // Over three lines or more, the dimension is several gauges.
        var gaugeField = view.Lines.Count == 2 ? "bolts.gauge" : null;
        view.Figure.Dimension(new(left, view.Lines[0]), new(left, view.Lines[^1]), offset: 6, gaugeField);
    }

    private static void NameParts(BraceView view, BraceJoint joint)
    {
        var figure = view.Figure;
        var member = Text.Same((joint.Members == 2 ? "2" : "") + joint.Section.Title);
        var onBrace = new Point(view.Lap + view.Margin, -view.HalfBrace / 2);
        var elbow = new Point(onBrace.X + figure.Paper(4), -view.HalfBrace - figure.Paper(6));
        figure.Showing("section", () => figure.Leader(onBrace, elbow, member));

        var gusset = BraceMessages.GussetLabel(joint.Gusset.Thickness.Millimetres);
        var onGusset = new Point(-view.Margin / 2, -view.HalfGusset);
        var below = new Point(-view.Margin - figure.Paper(3), -view.HalfHeight - figure.Paper(5));
        figure.Showing("gusset.t", () => figure.Leader(onGusset, below, gusset));
    }
}
