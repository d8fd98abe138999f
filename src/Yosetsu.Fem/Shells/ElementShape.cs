using Yosetsu.Drawing;
using static Yosetsu.Fem.ShapeFunctions;

namespace Yosetsu.Fem;

/// <summary>At one point: the shape functions' gradients in the plate's axes, and the tangents along r and s.</summary>
internal readonly record struct Mapping(Point[] Gradients, Point ByR, Point ByS)
{
    public double Jacobian => ByR.Cross(ByS);
}

/// <summary>The map from an element's r and s to its plate's axes.</summary>
internal sealed class ElementShape(ShellModel model, Element element)
{
    private readonly Point[] points = Array.ConvertAll(element.Nodes, node => element.Plate.InPlane(model.Nodes[node]));

    public Mapping At(double r, double s)
    {
        var gradients = new Point[Element.NodeCount];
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

        return new(gradients, byR, byS);
    }
}
