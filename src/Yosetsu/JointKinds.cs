using Yosetsu.Fields;

namespace Yosetsu;

/// <summary>A kind of joint. Its example is the starting file of <c>yosetsu new</c>, and must pass.</summary>
internal sealed record JointKind(string Key, Text Title, Type Type, Func<Joint> Example)
{
    public GroupShape Shape => Shapes.Group(Type);
}

/// <summary>Where each kind of joint is registered.</summary>
internal static class JointKinds
{
    public static readonly IReadOnlyList<JointKind> All =
    [
        Welds.WeldKind.Kind,
        Splices.SpliceKind.Kind,
        Braces.BraceKind.Kind,
        Fatigue.FatigueKind.Kind,
        Scallops.ScallopKind.Kind,
        Ultimate.UltimateKinds.Oblique,
        Ultimate.UltimateKinds.Partial,
        Grooves.GrooveKind.Kind,
    ];

    public static JointKind Of(Joint joint) => All.First(kind => kind.Type == joint.GetType());
}
