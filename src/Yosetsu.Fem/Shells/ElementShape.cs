using Yosetsu.Drawing;
using static Yosetsu.Fem.ShapeFunctions;

namespace Yosetsu.Fem;

/// <summary>The tangents along r and s at one point.</summary>
internal readonly record struct Mapping(Point ByR, Point ByS)
{
    public double Jacobian => ByR.Cross(ByS);
}

/// <summary>The map from an element's r and s to its plate's axes.</summary>
internal sealed class ElementShape(ShellModel model, Element element)
{
    private readonly Point[] points = Array.ConvertAll(element.Nodes, node => element.Plate.InPlane(model.Nodes[node]));

    /// <summary>Also fills in the shape functions' gradients in the plate's axes.</summary>
    public Mapping At(double r, double s, Span<Point> gradients)
    {
        var byR = default(Point);
        var byS = default(Point);
        for (var j = 0; j < 3; j++)
        {
            var valueS = Quadratic(j, s);
            var slopeS = Slope(j, s);
            for (var i = 0; i < 3; i++)
            {
                var a = (3 * j) + i;
                gradients[a] = new(Slope(i, r) * valueS, Quadratic(i, r) * slopeS);
                byR += points[a] * gradients[a].X;
                byS += points[a] * gradients[a].Y;
            }
        }

        var jacobian = byR.Cross(byS);
        if (jacobian is not > 0)
        {
            throw new InvalidOperationException("An element is inside out.");
        }

        // From r and s to the plate's axes.
        for (var a = 0; a < Element.NodeCount; a++)
        {
            gradients[a] = ((byR.Left * gradients[a].Y) - (byS.Left * gradients[a].X)) / jacobian;
        }

        return new(byR, byS);
    }
}
