namespace Yosetsu.Drawing;

/// <summary>A draughtsman's conventions: hatching, break lines, and views in a row.</summary>
internal static class Drafting
{
    // In mm on paper.
    private const double HatchPitch = 1.1;
    private const double TitleDrop = 3;
    private const double TitlePitch = 3.8;

    private static readonly Pen BreakPen = Pen.Dimension with { Layer = "BREAK" };

    /// <summary>A face that is cut through: its outline, and then any hollow in it.</summary>
    public static void Cut(this Figure figure, params Point[][] loops)
    {
        foreach (var (i, loop) in loops.Index())
        {
            figure.Polygon(Pen.Outline, i == 0 ? Colour.Faint : Colour.White, loop);
        }

        figure.Hatch(loops, degrees: 45);
    }

    /// <summary>A plate that is cut through, upright. Its hatching leans the other way.</summary>
    public static void CutPlate(this Figure figure, Box plate, bool isBrokenOff = true)
    {
        figure.Rectangle(isBrokenOff ? null : Pen.Outline, Colour.Steel, plate);
        figure.Hatch([plate.Corners], degrees: 135);
        if (!isBrokenOff)
        {
            return;
        }

        figure.Line(Pen.Outline, new(plate.Left, plate.Bottom), new(plate.Left, plate.Top));
        figure.Line(Pen.Outline, new(plate.Right, plate.Bottom), new(plate.Right, plate.Top));
        figure.BreakLine(new(plate.Left, plate.Top), new(plate.Right, plate.Top));
        figure.BreakLine(new(plate.Left, plate.Bottom), new(plate.Right, plate.Bottom));
    }

    /// <summary>A member seen from its side, which is broken off at its right.</summary>
    public static void BrokenMember(this Figure figure, Box member, Colour fill)
    {
        Point[] edges =
        [
            new(member.Right, member.Top),
            new(member.Left, member.Top),
            new(member.Left, member.Bottom),
            new(member.Right, member.Bottom),
        ];
        figure.Rectangle(null, fill, member);
        figure.Line(Pen.Outline, edges);
        figure.BreakLine(edges[^1], edges[0]);
    }

    /// <summary>The thin line with a zigzag where a part goes on beyond the drawing.</summary>
    public static void BreakLine(this Figure figure, Point from, Point to)
    {
        var along = (to - from).Direction * figure.Scale;
        var size = Math.Min(1.2, (to - from).Length / figure.Paper(3));
        var step = along * (size / 2);
        var aside = along.Left * size;
        var zigzag = from + ((to - from) * 0.62);
        Point[] kink = [zigzag - (step * 2), zigzag - step + aside, zigzag + step - aside, zigzag + (step * 2)];
        figure.Line(BreakPen, [from - along, .. kink, to + along]);
    }

    /// <summary>
    /// Views of one scale from left to right, each at its own height, over titles that share a line.
    /// </summary>
    public static Figure InRow(double gap, params IReadOnlyList<View> views)
    {
        var row = new Figure(views[0].Figure.Scale);
        var titleLine = views.Min(view => view.Figure.Room.Bottom) - row.Paper(TitleDrop);
        double? right = null;
        foreach (var view in views)
        {
            foreach (var (line, title) in view.Titles.Index())
            {
                var at = new Point(view.Middle, titleLine - row.Paper(TitlePitch * line));
                var field = line == view.Titles.Length - 1 ? view.LastTitleField : null;
                view.Figure.Showing(field, () => view.Figure.Label(at, title));
            }

            // The first view keeps its coordinates.
            var room = view.Figure.Room;
            var shift = (right + row.Paper(gap) - room.Left) ?? 0;
            row.Insert(view.Figure, new(shift, 0));
            right = room.Right + shift;
        }

        return row;
    }

    private static void Hatch(this Figure figure, Point[][] loops, double degrees)
    {
        var along = Point.Polar(1, degrees);
        var across = along.Left;
        var edges = loops.SelectMany(loop => Stroke.Along([.. loop, loop[0]])).ToList();
        var pitch = figure.Paper(HatchPitch);
        var last = loops[0].Max(across.Dot);
        for (var level = loops[0].Min(across.Dot) + (pitch / 2); level < last; level += pitch)
        {
            // Going along a line, each edge leads into the steel or out of it in turn.
            var meetings = Meetings(edges, across, level).OrderBy(along.Dot);
            foreach (var ends in meetings.Chunk(2))
            {
                figure.Line(Pen.Hatch, ends);
            }
        }
    }

    private static IEnumerable<Point> Meetings(List<Stroke> edges, Point across, double level)
    {
        foreach (var (from, to) in edges)
        {
            var start = across.Dot(from) - level;
            var end = across.Dot(to) - level;
            if ((start < 0) != (end < 0))
            {
                yield return from + ((to - from) * (start / (start - end)));
            }
        }
    }
}

/// <summary>One view of a drawing, with the lines of its title, which are centred on an x.</summary>
internal sealed record View(Figure Figure, double Middle, params Text[] Titles)
{
    /// <summary>The input that the title's last line shows.</summary>
    public string? LastTitleField { get; init; }
}
