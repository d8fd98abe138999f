namespace Yosetsu.Fem;

/// <summary>
/// A model's stiffness equations. A flat element's membrane and its bending have no freedom in common, so each is a
/// piece of its own, and they meet only where plates do.
/// </summary>
internal sealed class ShellEquations
{
    private readonly ShellModel model;

    /// <summary>The equation of each freedom.</summary>
    private readonly int[] numbers;

    /// <summary>The value of each freedom that a support prescribes, and zero for the others.</summary>
    private readonly double[] prescribed;

    private readonly List<Piece> pieces = [];
    private readonly double[] loads;

    public ShellEquations(ShellModel model)
    {
        this.model = model;
        var freedoms = model.Elements.ConvertAll(GlobalFreedoms);
        numbers = Number(model, freedoms);
        Count = numbers.Length - numbers.AsSpan().Count(Piece.NoUnknown);
        prescribed = new double[numbers.Length];
        loads = new double[Count];

        foreach (var (freedom, value) in model.Supports)
        {
            prescribed[freedom] = value;
        }

        foreach (var (freedom, load) in model.Loads.Where(load => IsUnknown(load.Key)))
        {
            loads[numbers[freedom]] = load;
        }

        for (var i = 0; i < freedoms.Count; i++)
        {
            Add(model.Elements[i], freedoms[i], bends: false);
            Add(model.Elements[i], freedoms[i], bends: true);
        }
    }

    public int Count { get; }

    /// <summary>
    /// A plate's axes lie along the global ones, so each of an element's own freedoms is one global freedom with a
    /// sign.
    /// </summary>
    public static (int Freedom, double Sign)[] GlobalFreedoms(Element element)
    {
        var directions = ShellElement.Directions(element.Plate);
        var freedoms = new (int, double)[ShellElement.OwnFreedoms];
        for (var own = 0; own < ShellElement.OwnPerNode; own++)
        {
            var (first, way) = directions[own];
            var axis = AxisOf(way);
            var sign = way[axis];
            for (var a = 0; a < Element.NodeCount; a++)
            {
                freedoms[(ShellElement.OwnPerNode * a) + own] = (Freedom.Index(element.Nodes[a], first + axis), sign);
            }
        }

        return freedoms;
    }

    /// <summary>The value of every freedom of the model.</summary>
    public double[] Solve(CancellationToken cancellation)
    {
        var found = FrontalSolver.Solve([.. pieces], loads, cancellation);
        var values = new double[numbers.Length];
        for (var freedom = 0; freedom < values.Length; freedom++)
        {
            values[freedom] = IsUnknown(freedom) ? found[numbers[freedom]] : prescribed[freedom];
        }

        return values;
    }

    /// <summary>
    /// A freedom has no equation where it is prescribed or, as a turn about a lone plate's normal, has no stiffness.
    /// </summary>
    private static int[] Number(ShellModel model, List<(int Freedom, double Sign)[]> ofElements)
    {
        var isUnknown = new bool[Freedom.PerNode * model.Nodes.Count];
        foreach (var freedoms in ofElements)
        {
            foreach (var (freedom, _) in freedoms)
            {
                isUnknown[freedom] = true;
            }
        }

        foreach (var freedom in model.Supports.Keys)
        {
            isUnknown[freedom] = false;
        }

        var numbers = new int[isUnknown.Length];
        var next = 0;
        for (var freedom = 0; freedom < numbers.Length; freedom++)
        {
            numbers[freedom] = isUnknown[freedom] ? next++ : Piece.NoUnknown;
        }

        return numbers;
    }

    private static int AxisOf(Vec way) =>
        way switch
        {
            { X: 1 or -1 } => 0,
            { X: 0, Y: 1 or -1 } => 1,
            { X: 0, Y: 0, Z: 1 or -1 } => 2,
            _ => throw new InvalidOperationException("A plate is not along the axes."),
        };

    private bool IsUnknown(int freedom) => numbers[freedom] != Piece.NoUnknown;

    private void Add(Element element, (int Freedom, double Sign)[] ofElement, bool bends)
    {
        var own = bends ? ShellElement.BendingFreedoms : ShellElement.MembraneFreedoms;
        var unknowns = Array.ConvertAll(own, i => numbers[ofElement[i].Freedom]);

        // A plate that is held flat, as in a plane of symmetry, needs no bending stiffness.
        if (Array.TrueForAll(unknowns, unknown => unknown == Piece.NoUnknown))
        {
            return;
        }

        var freedoms = Array.ConvertAll(own, i => ofElement[i]);
        var centre = model.Nodes[element.Centre];
        double[] place = [centre.X, centre.Y, centre.Z, bends ? 1 : 0];
        var piece = new ElementPiece(new(model, element), bends, freedoms, unknowns, place);
        pieces.Add(piece);
        if (Array.Exists(freedoms, each => prescribed[each.Freedom] != 0))
        {
            LoadByPrescribed(piece, freedoms);
        }
    }

    private void LoadByPrescribed(Piece piece, (int Freedom, double Sign)[] freedoms)
    {
        var unknowns = piece.Unknowns;
        var k = new double[unknowns.Length * unknowns.Length];
        piece.Write(k);
        for (var i = 0; i < unknowns.Length; i++)
        {
            if (unknowns[i] == Piece.NoUnknown)
            {
                continue;
            }

            for (var j = 0; j < freedoms.Length; j++)
            {
                loads[unknowns[i]] -= k[(i * freedoms.Length) + j] * prescribed[freedoms[j].Freedom];
            }
        }
    }

    private sealed class ElementPiece(
        ShellElement element,
        bool bends,
        (int Freedom, double Sign)[] freedoms,
        int[] unknowns,
        double[] place
    ) : Piece(unknowns, place)
    {
        public override void Write(Span<double> matrix)
        {
            if (bends)
            {
                element.WriteBending(matrix);
            }
            else
            {
                element.WriteMembrane(matrix);
            }

            for (var i = 0; i < freedoms.Length; i++)
            {
                for (var j = 0; j < freedoms.Length; j++)
                {
                    matrix[(i * freedoms.Length) + j] *= freedoms[i].Sign * freedoms[j].Sign;
                }
            }
        }
    }
}
