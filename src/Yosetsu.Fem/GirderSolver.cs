using Yosetsu.Scallops;

namespace Yosetsu.Fem;

/// <summary>The finite elements, as the library asks for them.</summary>
internal sealed class GirderSolver : IGirderSolver
{
    public static readonly GirderSolver Instance = new();

    /// <summary>Some seconds, and a few hundred megabytes.</summary>
    private const int MostUnknowns = 150_000;

    public Text? Refusal(Girder girder, double size)
    {
        var model = new GirderMesh(girder, size).Model;

        // The web's nodes, which lie in the plane of symmetry, have two unknowns, and the others five.
        var unknowns = model.Nodes.Sum(node => node.IsInWebPlane() ? 2 : 5);
        return unknowns <= MostUnknowns ? null : SolverMessages.TooManyUnknowns(unknowns, MostUnknowns);
    }

    public (ShellStresses Fine, ShellStresses Coarse) Solve(Girder girder, double size, CancellationToken cancellation)
    {
        var coarse = Task.Run(() => new GirderAnalysis(girder, 2 * size, cancellation).Read(), cancellation);
        var fine = new GirderAnalysis(girder, size, cancellation).Read();
        return (fine, coarse.GetAwaiter().GetResult());
    }
}
