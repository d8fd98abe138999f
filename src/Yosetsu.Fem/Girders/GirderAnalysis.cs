using Yosetsu.Drawing;
using Yosetsu.Scallops;
using static Yosetsu.Scallops.ScallopRules;

namespace Yosetsu.Fem;

/// <summary>A girder meshed, loaded and solved, with the stresses round its scallop.</summary>
internal sealed class GirderAnalysis
{
    /// <summary>The support's side, and then the other.</summary>
    private static readonly int[] Ways = [-1, 1];

    private readonly GirderMesh mesh;

    public GirderAnalysis(Girder girder, double size, CancellationToken cancellation = default)
    {
        mesh = new(girder, size);
        GirderLoads.Apply(mesh);
        Solution = new(mesh.Model, cancellation);
    }

    public ShellSolution Solution { get; }

    private ShellModel Model => mesh.Model;

    private ScallopOutline Outline => mesh.Outline;

    public ShellStresses Read()
    {
        var gap = AlongGap();
        var inBox = Model.Elements.FindAll(IsInBox);
        var web = Patches(inBox.Where(element => element.Plate.IsWeb()), at => new(at.X, at.Y));
        var flange = Patches(inBox.Where(element => element.Plate.IsFlange()), at => new(at.X, -at.Z));
        return new(AtToes(gap), gap, AlongEdge(), web, flange, Model.Elements.Count, Solution.Unknowns);
    }

    private List<GapStress> AlongGap()
    {
        var plate = mesh.Plates.Gap;
        var nodes = Model.Elements.Where(element => element.Plate == plate).SelectMany(element => element.Nodes);
        var onWebLine = nodes.Where(node => Model.Nodes[node].IsInWebPlane()).Distinct();
        var gap = new List<GapStress>();
        foreach (var node in onWebLine.OrderBy(node => Model.Nodes[node].X))
        {
            var stress = Solution.Stress(plate, node);
            gap.Add(new(Model.Nodes[node].X, stress.Membrane.Xx, stress.Bending.Xx));
        }

        return gap;
    }

    private List<ToeStress> AtToes(List<GapStress> gap)
    {
        double OnFlange(int way, double x) => gap.MinBy(at => Math.Abs(at.X - (way * x))).Face;

        var toes = new List<ToeStress>();
        var toe = mesh.Girder.Toe;
        foreach (var way in Ways)
        {
            toes.Add(new(Toe.Web, way, OnFlange(way, toe - NearReading), OnFlange(way, toe - FarReading)));
        }

        if (!mesh.Girder.IsCrossed)
        {
            return toes;
        }

        var crown = Outline.Crown;
        var face = Outline.HalfPlate;
        foreach (var way in Ways)
        {
            toes.Add(new(Toe.PlateOnEdge, way, OnEdge(way, crown - NearReading), OnEdge(way, crown - FarReading)));
            toes.Add(new(Toe.PlateOnFlange, way, OnFlange(way, face + NearReading), OnFlange(way, face + FarReading)));
        }

        return toes;
    }

    /// <summary>By the angle from the support's side.</summary>
    private List<Point> AlongEdge()
    {
        var arc = mesh.Lines.Edge.Where(t => t >= Outline.Face && t <= Outline.Crown);
        var rising = arc.Select(t => new Point(Outline.AngleAt(t), OnEdge(-1, t)));
        var falling = arc.Reverse().Select(t => new Point(180 - Outline.AngleAt(t), OnEdge(1, t)));
        return [.. rising, .. falling];
    }

    /// <summary>The stress along the scallop's edge, at the node nearest to a place on it.</summary>
    private double OnEdge(int way, double t)
    {
        var nearest = mesh.Lines.Edge.MinBy(station => Math.Abs(station - t));
        var node = Model.NodeAt(HalfGirder.InWeb(Outline.Inner(nearest), way));
        var web = Solution.ElementsAt(node).First(element => element.Plate.IsWeb()).Plate;
        var tangent = Point.Polar(1, Outline.AngleAt(t)).Left;
        return Solution.Stress(web, node).Membrane.Along(new(way * tangent.X, tangent.Y));
    }

    private bool IsInBox(Element element)
    {
        var centre = Model.Nodes[element.Centre];
        return Math.Abs(centre.X) < Outline.Box.X && centre.Y < Outline.Box.Y;
    }

    private List<Patch> Patches(IEnumerable<Element> elements, Func<Vec, Point> project)
    {
        var patches = new List<Patch>();
        foreach (var element in elements)
        {
            var points = Array.ConvertAll(element.Nodes, node => project(Model.Nodes[node]));
            var stresses = Array.ConvertAll(element.Nodes, node =>
                Solution.Stress(element.Plate, node).Front.Principal
            );
            patches.Add(new(points, stresses));
        }

        return patches;
    }
}
