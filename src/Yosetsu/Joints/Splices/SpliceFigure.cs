using Yosetsu.Drawing;
using Yosetsu.Steel;
using Yosetsu.Symbols;
using Yosetsu.Welds;
using static Yosetsu.Splices.SpliceMessages;

namespace Yosetsu.Splices;

/// <summary>Plan, side and section of a splice, each drawn about its own origin and then set in a row.</summary>
internal sealed class SpliceFigure
{
    private const string MemberField = "section";
    private const string FlangeField = "flange_plate";
    private const string WebField = "web_plate";

    // Offsets from a view, in mm on paper
    private const double InnerDimension = 4.5;
    private const double OuterDimension = 9.5;
    private const double LowerDimension = -5.5;
    private const double SymbolClearance = 7.5;

    private static readonly Pen ButtPen = Pen.Weld with { Width = 0.7 };
    private static readonly int[] BothWays = [1, -1];

    private readonly SpliceJoint joint;
    private readonly HSection h;
    private readonly Trial flange;
    private readonly Trial web;
    private readonly Figure plan;
    private readonly Figure side;
    private readonly Figure section;

    /// <summary>The web plate's height on the joint line.</summary>
    private readonly double webDepth;

    private readonly double webLength;

    /// <summary>The y of the flange plate's outer face.</summary>
    private readonly double top;

    /// <summary>The x at which the member is cut off.</summary>
    private readonly double end;

    /// <summary>Of the flange or its plate, whichever is wider.</summary>
    private readonly double halfWidth;

    private SpliceFigure(SpliceJoint joint, double share)
    {
        this.joint = joint;
        h = joint.Member;
        flange = Trial.Of(joint.FlangePlate!);
        web = Trial.Of(joint.WebPlate!);
        webDepth = joint.WebPlate!.Depth;
        webLength = web.IsSquare ? webDepth : web.Along;
        top = (h.Height / 2) + flange.Thickness;
        end = (Math.Max(flange.Along, webLength) / 2) + (h.Height / 6);
        halfWidth = Math.Max(h.Width, flange.Across) / 2;
        side = Figure.Fitting((4 * end) + (2 * halfWidth), 2 * Math.Max(top, halfWidth), 124 * share, 36 * share);
        plan = new(side.Scale);
        section = new(side.Scale);
    }

    public static Figure Draw(SpliceJoint joint) => Figure.ForSheet(share => new SpliceFigure(joint, share).Draw());

    private static WeldSymbol AllRound(CoverPlate plate)
    {
        var fillet = SymbolDrawing.Fillet(plate.Size);
        return fillet with { IsAllRound = true, IsField = true };
    }

    private static Box Centred(double length, double width) => new(-length / 2, -width / 2, length / 2, width / 2);

    private Figure Draw()
    {
        DrawPlan();
        DrawSide();
        DrawSection();
        DrawSymbols();
        var sideField = web.IsSquare ? WebField + ".side" : null;
        return Drafting.InRow(
            gap: 3,
            new View(plan, 0, PlanTitle, FlangeListing(joint.FlangePlate!)),
            new View(side, 0, SideTitle, WebListing(joint.WebPlate!)) { LastTitleField = sideField },
            new View(section, 0, SectionTitle, Text.Same(h.Title))
        );
    }

    /// <summary>The two members, each broken off at its far end.</summary>
    private void DrawMembers(Figure view, double width)
    {
        var members = Centred(2 * end, width);
        view.Rectangle(null, Colour.Steel, members);
        foreach (var way in BothWays)
        {
            view.Line(Pen.Outline, new(-end, way * members.Top), new(end, way * members.Top));
            view.BreakLine(new(way * end, members.Bottom), new(way * end, members.Top));
        }
    }

    private void DrawPlan()
    {
        var plate = Centred(flange.Along, flange.Across);
        DrawMembers(plan, h.Width);
        plan.Line(ButtPen, new(0, -h.Width / 2), new(0, h.Width / 2));
        plan.Rectangle(Beads.Edge, Beads.Face, plate.Grown(flange.Size));
        plan.Rectangle(Pen.Outline, Colour.White, plate);
        plan.Line(Pen.Hidden, new(0, plate.Bottom), new(0, plate.Top));
        plan.Line(Pen.Centre, new(-end - plan.Paper(2), 0), new(end + plan.Paper(2), 0));

        var lengthField = FlangeField + ".length";
        plan.Dimension(new(plate.Left, -halfWidth), new(0, -halfWidth), LowerDimension);
        plan.Dimension(new(plate.Left, -halfWidth), new(plate.Right, -halfWidth), 2 * LowerDimension, lengthField);
        plan.Dimension(new(-end, plate.Bottom), new(-end, plate.Top), InnerDimension, FlangeField + ".width");
        plan.Dimension(new(-end, -h.Width / 2), new(-end, h.Width / 2), OuterDimension, MemberField);
    }

    private void DrawSide()
    {
        DrawMembers(side, h.Height);
        side.Line(ButtPen, new(0, -h.ClearWeb / 2), new(0, h.ClearWeb / 2));
        foreach (var up in BothWays)
        {
            DrawFlangeFromSide(up);
        }

        side.Polygon(Beads.Edge, Beads.Face, WebPlateOutline(margin: web.Size));
        side.Polygon(Pen.Outline, Colour.White, WebPlateOutline(margin: 0));
        side.Line(Pen.Hidden, new(0, -webDepth / 2), new(0, webDepth / 2));

        // A square stands on its corner, so these are its diagonals, which are no input.
        var depthField = web.IsSquare ? null : WebField + ".height";
        var lengthField = web.IsSquare ? null : WebField + ".length";
        side.Dimension(new(-end, -webDepth / 2), new(-end, webDepth / 2), InnerDimension, depthField);
        side.Dimension(new(-end, -h.Height / 2), new(-end, h.Height / 2), OuterDimension, MemberField);
        side.Dimension(new(-webLength / 2, -top), new(webLength / 2, -top), LowerDimension, lengthField);
    }

    private void DrawFlangeFromSide(int up)
    {
        var outer = up * h.Height / 2;
        var inner = up * ((h.Height / 2) - h.Flange);
        side.Line(Pen.Outline, new(-end, inner), new(end, inner));
        side.Line(ButtPen, new(0, inner), new(0, outer));
        DrawFlangePlate(side, flange.Along, up);
    }

    private void DrawFlangePlate(Figure view, double length, int up)
    {
        var outer = up * h.Height / 2;
        view.Rectangle(Pen.Outline, Colour.White, new(-length / 2, outer, length / 2, up * top));
        foreach (var way in BothWays)
        {
            Beads.Triangle(view, new(way * length / 2, outer), new(way * flange.Size, 0), new(0, up * flange.Size));
        }
    }

    private Point[] WebPlateOutline(double margin)
    {
        if (web.IsSquare)
        {
            var toCorner = (webDepth / 2) + (margin * Math.Sqrt(2));
            return [.. Enumerable.Range(0, 4).Select(corner => Point.Polar(toCorner, 90 * corner))];
        }

        return Centred(web.Along, webDepth).Grown(margin).Corners;
    }

    private void DrawSection()
    {
        section.Cut(Profile.Of(h).Loops);
        foreach (var way in BothWays)
        {
            DrawFlangePlate(section, flange.Across, up: way);
            var webFace = way * h.Web / 2;
            var plateFace = webFace + (way * web.Thickness);
            section.Rectangle(Pen.Outline, Colour.White, new(webFace, -webDepth / 2, plateFace, webDepth / 2));
            foreach (var up in BothWays)
            {
                Beads.Triangle(section, new(webFace, up * webDepth / 2), new(way * web.Size, 0), new(0, up * web.Size));
            }
        }

        var clear = h.ClearWeb / 2;
        section.Dimension(new(halfWidth, -clear), new(halfWidth, clear), LowerDimension);
        section.Dimension(new(-h.Width / 2, -top), new(h.Width / 2, -top), LowerDimension, MemberField);
    }

    private void DrawSymbols()
    {
        var clearance = side.Paper(SymbolClearance);
        var onFlangeFillet = new Point(-flange.Along / 3, (flange.Across + flange.Size) / 2);
        var abovePlan = new Point(onFlangeFillet.X + side.Paper(4), halfWidth + clearance);
        plan.Symbol(AllRound(joint.FlangePlate!), [new Lead(onFlangeFillet, abovePlan)], FlangeField + ".size");

        var butt = new WeldSymbol { Type = SymbolType.Full, IsField = true };
        var onButt = new Point(0, (webDepth + h.ClearWeb) / 4);
        var onWebFillet = OnWebFillet();
        var leftOfJoint = new Point(Math.Min(onWebFillet.X, 0) - side.Paper(4), top + clearance);
        side.Symbol(AllRound(joint.WebPlate!), [new Lead(onWebFillet, leftOfJoint)], WebField + ".size");
        side.Symbol(butt, onButt, new(side.Paper(4), top + side.Paper(4)));
    }

    private Point OnWebFillet()
    {
        if (web.IsSquare)
        {
            return new Point(-1, 1) * ((webDepth / 4) + (web.Size / 3));
        }

        return new(-web.Along / 4, (webDepth + web.Size) / 2);
    }
}
