using Yosetsu.Calculation;
using Yosetsu.Drawing;
using Yosetsu.Sheets;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Welds.LineColumns;

namespace Yosetsu.Welds;

/// <summary>
/// Weld lines that are each other's images in the x and y axes. A group made of such sets has its centroid at the
/// origin and no product of inertia, and is written as a person would: each set once, with a count.
/// </summary>
internal sealed class MirrorSet
{
    private readonly WeldLine model;

    /// <param name="lines">The lines, as the general formulas give them.</param>
    /// <param name="sheet">Where a group's only set is written as steps; null for a row of a table.</param>
    public MirrorSet(IReadOnlyList<WeldLine> lines, Sheet? sheet)
    {
        model = lines[0];
        Variable Given(Term term, double value) => sheet?.Given(term, value) ?? Column.Of(term).Given(value);
        Variable Let(Term term, Expr definition) => sheet?.Let(term, definition) ?? Column.Of(term).Let(definition);
        Variable? Offset(Term term, double value) => IsNil(value) ? null : Given(term, Math.Abs(value));

        if (model.IsCircle)
        {
            Drawn = Given(RingDiameter, model.Drawn.Value);
            Length = Let(SetLength, Pi * Drawn);
        }
        else if (model.Segment.LostEnds == 0)
        {
            Drawn = Length = Given(SetLength, model.Length.Value);
        }
        else
        {
            Drawn = Given(SetDrawn, model.Drawn.Value);
            Length = Let(SetLength, Drawn - (2 * model.Section.Crater!));
            sheet?.HoldsWhile(0, Length, NoLengthLeft, strict: true);
        }

        Count = Given(SetCount, lines.Sum(line => line.Segment.Copies));
        X = Offset(SetX, model.Centre.X);
        Y = Offset(SetY, model.Centre.Y);
        SpanX = Span(SetSpanX, model.Half.X, Let);
        SpanY = Span(SetSpanY, model.Half.Y, Let);
        Area = Let(sheet is null ? SetArea : GroupTerms.TotalArea, Count * Throat * Length);
        Lines = [.. lines.Select(Image)];
    }

    /// <summary>The same lines, as formulas of this set's values.</summary>
    public IReadOnlyList<WeldLine> Lines { get; }

    public Variable Count { get; }

    public Variable Throat => model.Section.Throat!;

    /// <summary>A straight line's length as drawn, or a circle's diameter.</summary>
    public Variable Drawn { get; }

    public Variable Length { get; }

    /// <summary>Of all its lines.</summary>
    public Variable Area { get; }

    /// <summary>From the y axis to a line's centre; null where that is nil, as in the three that follow.</summary>
    public Variable? X { get; }

    public Variable? Y { get; }

    /// <summary>A line's effective length along x.</summary>
    public Variable? SpanX { get; }

    public Variable? SpanY { get; }

    public bool IsCircle => model.IsCircle;

    public string Name => string.Join(", ", Lines.Select(line => line.Name));

    /// <summary>The lines of a group in sets, or null unless patterns make it symmetric about both axes.</summary>
    public static List<WeldLine[]>? Find(List<WeldLine> lines)
    {
        // Free lines are shown one by one, at the coordinates that the user gave.
        if (!lines.TrueForAll(line => line.Weld.Pattern is not null && line.Segment.LostEnds != 1))
        {
            return null;
        }

        var sets = lines.GroupBy(ShapeOf).Select(set => set.ToArray()).ToList();
        return sets.TrueForAll(IsWhole) ? sets : null;
    }

    /// <summary>Its second moment about the x axis.</summary>
    public Expr InertiaX() => Inertia(Y, SpanY);

    public Expr InertiaY() => Inertia(X, SpanX);

    private static bool IsNil(double value) => Math.Abs(value) < 1e-9;

    private static Likeness ShapeOf(WeldLine line)
    {
        static Point Folded(Point point) => new(Math.Round(Math.Abs(point.X), 6), Math.Round(Math.Abs(point.Y), 6));
        return new(
            line.Section,
            line.Segment.Copies,
            line.Segment.LostEnds,
            line.Radius,
            Folded(line.Centre),
            Folded(line.Half)
        );
    }

    /// <summary>Whether each line's image in either axis is among them, as often as the line itself.</summary>
    private static bool IsWhole(WeldLine[] set)
    {
        int CountOf(WeldLine line, double flipX, double flipY)
        {
            Point Flipped(Point point) => new(point.X * flipX, point.Y * flipY);
            bool IsImage(WeldLine other) =>
                (other.Centre - Flipped(line.Centre)).Length < 1e-6
                && Math.Abs(other.Half.Cross(Flipped(line.Half))) < 1e-6;
            return set.Count(IsImage);
        }

        return Array.TrueForAll(set, line =>
            CountOf(line, -1, 1) == CountOf(line, 1, 1) && CountOf(line, 1, -1) == CountOf(line, 1, 1)
        );
    }

    private static Expr Signed(Expr size, double sign) => sign < 0 ? -size : size;

    /// <summary>±offset ± span/2, without the terms that are nil.</summary>
    private static Expr EndAt(Variable? offset, double offsetSign, Variable? span, double spanSign)
    {
        if (span is null)
        {
            return offset is null ? Number(0, Unit.Mm) : Signed(offset, offsetSign);
        }

        if (offset is null)
        {
            return Signed(span / 2, spanSign);
        }

        return spanSign < 0 ? Signed(offset, offsetSign) - (span / 2) : Signed(offset, offsetSign) + (span / 2);
    }

    private Variable? Span(Term term, double half, Func<Term, Expr, Variable> let)
    {
        if (IsNil(half))
        {
            return null;
        }

        var cosine = Math.Abs(half) / model.Half.Length;
        return IsNil(1 - cosine) ? Length : let(term, cosine * Length);
    }

    private Expr Inertia(Variable? offset, Variable? span)
    {
        var own = span is null ? null : Square(span) / 12;
        if (IsCircle)
        {
            own = Square(Drawn) / 8;
        }

        if (offset is null)
        {
            return own is null ? Number(0, Unit.Mm4) : Area * own;
        }

        return own is null ? Area * Square(offset) : Area * (Square(offset) + own);
    }

    private WeldLine Image(WeldLine line)
    {
        var x = CentreX.Let(EndAt(X, line.Centre.X, span: null, spanSign: 0));
        var y = CentreY.Let(EndAt(Y, line.Centre.Y, span: null, spanSign: 0));
        Vector End(double sign) =>
            new(EndAt(X, line.Centre.X, SpanX, sign * line.Half.X), EndAt(Y, line.Centre.Y, SpanY, sign * line.Half.Y));
        return new()
        {
            Segment = line.Segment,
            Section = line.Section,
            Count = line.Count,
            Length = Length,
            Drawn = Drawn,
            Area = ThroatArea.Let(line.Segment.Copies * Throat * Length),
            X = x,
            Y = y,
            Dx = IsCircle ? null : LineColumns.SpanX.Let(EndAt(SpanX, line.Half.X, span: null, spanSign: 0)),
            Dy = IsCircle ? null : LineColumns.SpanY.Let(EndAt(SpanY, line.Half.Y, span: null, spanSign: 0)),
            Diameter = IsCircle ? Drawn : null,
            Start = End(-1),
            End = End(1),
            Place = [],
        };
    }

    private sealed record Likeness(
        WeldSection Section,
        int Copies,
        int LostEnds,
        double Radius,
        Point Centre,
        Point Half
    );
}
