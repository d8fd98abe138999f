namespace Yosetsu.Fem;

/// <summary>A solved model: its displacements, stresses and reactions.</summary>
internal sealed class ShellSolution
{
    private readonly double[] values;

    /// <summary>The elements that meet at each node, by their places in the model.</summary>
    private readonly List<int>[] elementsAt;

    /// <summary>At the nodes of each element, once they are asked for.</summary>
    private readonly ShellStress[]?[] stresses;

    public ShellSolution(ShellModel model, CancellationToken cancellation = default)
    {
        var equations = new ShellEquations(model);
        Model = model;
        Unknowns = equations.Count;
        values = equations.Solve(cancellation);
        stresses = new ShellStress[model.Elements.Count][];
        elementsAt = new List<int>[model.Nodes.Count];
        for (var i = 0; i < model.Elements.Count; i++)
        {
            foreach (var node in model.Elements[i].Nodes)
            {
                elementsAt[node] ??= [];
                elementsAt[node].Add(i);
            }
        }
    }

    public ShellModel Model { get; }

    public int Unknowns { get; }

    public Vec Shift(int node) => Freedom.Triple(values, node, Freedom.ShiftX);

    /// <summary>Averaged over a plate's elements at the node.</summary>
    public ShellStress Stress(Plate plate, int node)
    {
        var sum = default(ShellStress);
        var count = 0;
        foreach (var i in elementsAt[node])
        {
            var element = Model.Elements[i];
            if (element.Plate == plate)
            {
                var atNodes = stresses[i] ??= new ShellElement(Model, element).Stresses(values);
                sum += atNodes[Array.IndexOf(element.Nodes, node)];
                count++;
            }
        }

        return count > 0 ? sum * (1.0 / count) : throw new ArgumentException("The node is not on the plate.");
    }

    public IEnumerable<Element> ElementsAt(int node) => elementsAt[node].Select(i => Model.Elements[i]);

    /// <summary>The force of each support, from the elements' own forces.</summary>
    public Dictionary<int, double> Reactions()
    {
        var reactions = new Dictionary<int, double>();
        foreach (var freedom in Model.Supports.Keys)
        {
            reactions[freedom] = -Model.Loads.GetValueOrDefault(freedom);
        }

        foreach (var element in Model.Elements)
        {
            AddReactions(element, reactions);
        }

        return reactions;
    }

    private void AddReactions(Element element, Dictionary<int, double> reactions)
    {
        var k = new ShellElement(Model, element).Stiffness();
        var freedoms = ShellEquations.GlobalFreedoms(element);
        for (var i = 0; i < freedoms.Length; i++)
        {
            var (freedom, sign) = freedoms[i];
            if (reactions.ContainsKey(freedom))
            {
                var force = freedoms.Select((other, j) => k[i, j] * other.Sign * values[other.Freedom]).Sum();
                reactions[freedom] += sign * force;
            }
        }
    }
}
