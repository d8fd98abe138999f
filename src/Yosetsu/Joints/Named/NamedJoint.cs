using Yosetsu.Fields;
using Yosetsu.Standards;
using Yosetsu.Steel;
using Yosetsu.Welds;
using static Yosetsu.Welds.SharedFields;

namespace Yosetsu.Named;

/// <summary>A joint that is given by its member, from which its welds are laid out and checked as a group.</summary>
public abstract record NamedJoint : Joint
{
    private protected NamedJoint() { }

    /// <summary>The standard to check to.</summary>
    [CodeField]
    public required DesignCode Code { get; init; }

    /// <summary>One steel, or the member's and then that of what it is welded to; the weaker governs.</summary>
    [Field(
        "steel",
        "鋼種",
        "Steel",
        "1種類、または部材、受け側の順に2種類。強度は弱い方で決まります。",
        "One grade, or the member's and then its support's; the weaker sets the strengths.",
        MinCount = 1,
        MaxCount = 2
    )]
    public required IReadOnlyList<SteelGrade> Steel { get; init; }

    /// <summary>The factor on the welds' strengths, such as 0.8 for site welds.</summary>
    [EfficiencyField]
    public double Efficiency { get; init; } = 1;

    /// <summary>The weld metal, which AWS and AISC need.</summary>
    [WeldMetalField]
    public WeldMetal? WeldMetal { get; init; }

    /// <summary>How the load is shared among the welds.</summary>
    [MethodField]
    public WeldMethod Method { get; init; }

    /// <summary>Whether the load is repeated.</summary>
    [RepeatedField]
    public bool IsRepeated { get; init; }

    /// <summary>How fillet throats are worked out.</summary>
    [ThroatField]
    public ThroatRule Throat { get; init; }

    /// <summary>Other constants for the rules that are unconfirmed.</summary>
    [OverridesField]
    public WeldOverrides Overrides { get; init; } = new();

    /// <summary>Adds the weld group's faults, at the keys that this joint has for its welds.</summary>
    private protected static void ValidateGroup(WeldAssembly assembly, Problems problems, params string[] weldKeys)
    {
        var ofGroup = new Problems();
        WeldValidation.Run(assembly, ofGroup);
        foreach (var problem in ofGroup.Select(problem => AtOwnKey(problem, weldKeys)).Distinct())
        {
            problems.Add(problem);
        }
    }

    /// <summary>The loads as the weld group takes them. They remember the table that they were read from.</summary>
    private protected static IReadOnlyList<LoadCase> Mapped<T>(IReadOnlyList<T> loads, Func<T, LoadCase> map)
    {
        var cases = loads.Select(map).ToArray();
        return loads is ISourced sourced ? new SourcedList<LoadCase>(cases, sourced.Source) : cases;
    }

    private protected WeldAssembly Assemble(
        JointType type,
        Plates plates,
        Weld[] welds,
        IReadOnlyList<LoadCase> loads
    ) =>
        new()
        {
            Rules = Code.Rules(),
            Steel = Steel,
            WeldMetal = WeldMetal,
            Type = type,
            Plates = plates,
            Efficiency = Efficiency,
            Method = Method,
            Shear = null,
            IsRepeated = IsRepeated,
            Throat = Throat,
            Welds = welds,
            Loads = loads,
            Overrides = Overrides,
        };

    private static Problem AtOwnKey(Problem problem, string[] weldKeys)
    {
        foreach (var (i, key) in weldKeys.Index())
        {
            var ofWeld = $"welds[{i}]";
            if (problem.Path.StartsWith(ofWeld, StringComparison.Ordinal))
            {
                var within = problem.Path[ofWeld.Length..];
                return new(within == ".pattern" ? "section" : key + within, problem.Message);
            }
        }

        return problem;
    }
}
