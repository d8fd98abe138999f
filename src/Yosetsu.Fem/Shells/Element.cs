using Yosetsu.Drawing;

namespace Yosetsu.Fem;

/// <summary>A flat plate. Its normal is First × Second, and must lie along a global axis.</summary>
internal sealed record Plate(string Name, Vec First, Vec Second, double Thickness)
{
    public Vec Normal => First.Cross(Second);

    /// <summary>A point in the plate's own axes.</summary>
    public Point InPlane(Vec point) => new(point.Dot(First), point.Dot(Second));
}

/// <summary>Nine nodes, row by row: node 3j + i is at r = i − 1, s = j − 1.</summary>
internal sealed record Element(Plate Plate, int[] Nodes)
{
    public const int NodeCount = 9;

    /// <summary>The three places on each of the four edges.</summary>
    public static readonly int[][] Sides =
    [
        [0, 1, 2],
        [2, 5, 8],
        [8, 7, 6],
        [6, 3, 0],
    ];

    public int Centre => Nodes[4];

    /// <summary>The model's nodes at some of its nine places.</summary>
    public int[] NodesAt(int[] places) => Array.ConvertAll(places, place => Nodes[place]);
}
