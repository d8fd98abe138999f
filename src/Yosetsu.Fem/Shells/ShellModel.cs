namespace Yosetsu.Fem;

/// <summary>A mesh with its supports and loads, in N and mm. They are keyed by <see cref="Freedom.Index"/>.</summary>
internal sealed class ShellModel
{
    public const double Modulus = 205_000;
    public const double Poisson = 0.3;

    private readonly Dictionary<(long, long, long), int> known = [];

    public List<Vec> Nodes { get; } = [];

    public List<Element> Elements { get; } = [];

    /// <summary>The prescribed value of each freedom that has one.</summary>
    public Dictionary<int, double> Supports { get; } = [];

    public Dictionary<int, double> Loads { get; } = [];

    /// <summary>The node at a point, which is made if there is none; so plates that meet are joined.</summary>
    public int NodeAt(Vec point)
    {
        var key = (Cell(point.X), Cell(point.Y), Cell(point.Z));
        if (!known.TryGetValue(key, out var node))
        {
            node = Nodes.Count;
            known.Add(key, node);
            Nodes.Add(point);
        }

        return node;
    }

    public List<int> NodesWhere(Func<Vec, bool> condition) =>
        [.. Enumerable.Range(0, Nodes.Count).Where(node => condition(Nodes[node]))];

    /// <summary>Meshes the image of a grid. The plate is asked for at each element's centre.</summary>
    public void AddGrid(
        IReadOnlyList<double> us,
        IReadOnlyList<double> vs,
        Func<double, double, Vec> place,
        Func<Vec, Plate> plateAt
    )
    {
        for (var i = 0; i < us.Count - 1; i++)
        {
            for (var j = 0; j < vs.Count - 1; j++)
            {
                var nodes = new int[Element.NodeCount];
                for (var k = 0; k < nodes.Length; k++)
                {
                    nodes[k] = NodeAt(place(Between(us, i, k % 3), Between(vs, j, k / 3)));
                }

                AddElement(plateAt(Nodes[nodes[4]]), nodes);
            }
        }
    }

    public void Hold(int node, params int[] freedoms)
    {
        foreach (var freedom in freedoms)
        {
            Supports[Freedom.Index(node, freedom)] = 0;
        }
    }

    public void Load(int node, int freedom, double value)
    {
        var index = Freedom.Index(node, freedom);
        Loads[index] = Loads.GetValueOrDefault(index) + value;
    }

    /// <summary>
    /// The consistent nodal shares of a load per length, over the straight element edges whose nodes all meet a
    /// condition.
    /// </summary>
    public List<(int Node, double Share)> Spread(Func<Plate, Vec, bool> isOn, Func<Plate, Vec, double> perLength)
    {
        var shares = new List<(int Node, double Share)>();
        foreach (var (plate, edge) in EdgesWhere(isOn))
        {
            var middle = Nodes[edge[1]];
            var half = (Nodes[edge[2]] - Nodes[edge[0]]) * 0.5;
            foreach (var (r, weight) in ShapeFunctions.Gauss)
            {
                var load = perLength(plate, middle + (half * r));
                for (var k = 0; k < edge.Length; k++)
                {
                    shares.Add((edge[k], weight * half.Length * ShapeFunctions.Quadratic(k, r) * load));
                }
            }
        }

        return shares;
    }

    // The offset keeps round coordinates away from the edges of the cells.
    private static long Cell(double value) => (long)Math.Floor((value * 1e4) + 0.3183);

    /// <summary>The start, the middle or the end of a grid's cell.</summary>
    private static double Between(IReadOnlyList<double> stations, int cell, int place) =>
        place switch
        {
            0 => stations[cell],
            1 => (stations[cell] + stations[cell + 1]) / 2,
            _ => stations[cell + 1],
        };

    /// <summary>Orders the rows so that r × s points along the plate's normal.</summary>
    private void AddElement(Plate plate, int[] nodes)
    {
        var alongR = Nodes[nodes[5]] - Nodes[nodes[3]];
        var alongS = Nodes[nodes[7]] - Nodes[nodes[1]];
        var isAnticlockwise = alongR.Cross(alongS).Dot(plate.Normal) > 0;
        Elements.Add(new(plate, isAnticlockwise ? nodes : [.. nodes[6..], .. nodes[3..6], .. nodes[..3]]));
    }

    /// <summary>An edge that two elements in one plane share comes once.</summary>
    private IEnumerable<(Plate Plate, int[] Nodes)> EdgesWhere(Func<Plate, Vec, bool> isOn)
    {
        var seen = new HashSet<(Vec Normal, int Middle)>();
        foreach (var element in Elements)
        {
            foreach (var side in Element.Sides)
            {
                if (!isOn(element.Plate, Nodes[element.Nodes[side[1]]]))
                {
                    continue;
                }

                var edge = element.NodesAt(side);
                var isWhollyOn = isOn(element.Plate, Nodes[edge[0]]) && isOn(element.Plate, Nodes[edge[2]]);
                if (isWhollyOn && seen.Add((element.Plate.Normal, edge[1])))
                {
                    yield return (element.Plate, edge);
                }
            }
        }
    }
}
