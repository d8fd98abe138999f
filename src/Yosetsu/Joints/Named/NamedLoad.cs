using Yosetsu.Fields;
using Yosetsu.Welds;
using static Yosetsu.Welds.SharedFields;

namespace Yosetsu.Named;

/// <summary>What every load case of a joint by name has: its name, its nature and its axial force.</summary>
public abstract record NamedLoad
{
    private protected NamedLoad() { }

    /// <summary>The case's name; its number is used if it has none.</summary>
    [LoadNameField]
    public string? Name { get; init; }

    /// <summary>Long or short term.</summary>
    [LoadTermField]
    public LoadTerm Term { get; init; }

    /// <summary>Under JRA or AWS, the factor on allowable stresses for this combination.</summary>
    [IncreaseField]
    public double? Increase { get; init; }

    /// <summary>Under the JRA Specifications of 2017, this combination's partial factors; null for the usual.</summary>
    [FactorsField]
    public PartialFactors? Factors { get; init; }

    /// <summary>The force along the member, on its centroid, positive in tension.</summary>
    [Field(
        "N",
        "軸方向力",
        "Axial force",
        "部材の図心に作用します。引張が正。",
        "On the member's centroid, positive in tension.",
        Aliases = "軸力"
    )]
    [MemberForce(ForceComponent.Axial)]
    public Force N { get; init; }

    /// <summary>The weld group's load case of this name and nature, with no force yet.</summary>
    internal LoadCase Unloaded() =>
        new()
        {
            Name = Name,
            Term = Term,
            Increase = Increase,
            Factors = Factors,
        };
}
