using Yosetsu.Calculation;
using Yosetsu.Sheets;

namespace Yosetsu;

/// <summary>What came of checking a joint.</summary>
/// <example>
/// <code>
/// JointResult result = joint.Check();
/// Console.WriteLine($"{result.Name}: {result.Verdict}, ratio {result.Ratio:0.00}");
/// </code>
/// </example>
public sealed class JointResult
{
    private readonly IReadOnlyList<Check> decisive;
    private readonly Lazy<IReadOnlyList<Check>> all;
    private readonly Lazy<IReadOnlyList<Block>> written;

    internal JointResult(
        string name,
        string kind,
        Text title,
        IReadOnlyDictionary<string, double> values,
        CheckLog checks,
        IReadOnlyList<Note> notes,
        IReadOnlyList<Block> blocks,
        IReadOnlyList<Citation> citations
    )
    {
        Name = name;
        Kind = kind;
        Title = title;
        Values = values;
        decisive = checks.Decisive;
        all = new(checks.All);
        Notes = notes;
        written = new(() => [.. blocks.Select(block => block is Deferred deferred ? deferred.Write() : block)]);
        Citations = citations;
        Verdict = VerdictOf(decisive);
    }

    /// <summary>The joint's name.</summary>
    public string Name { get; }

    /// <summary>The kind of joint, as a joint file names it.</summary>
    public string Kind { get; }

    /// <summary>NG if a check is, else incomplete if one was not checked, else OK; computed with no check.</summary>
    public Verdict Verdict { get; }

    /// <summary>The largest ratio of the strength checks; limits on size and shape do not count.</summary>
    public double? Ratio => decisive.Where(check => check.IsStrength).Max(check => check.Ratio);

    /// <summary>
    /// Whether the verdict covers the welds only. It does where welds are given as free lines, which do not say what
    /// steel they join; the base metal is then still to be checked.
    /// </summary>
    public bool IsWeldOnly { get; internal init; }

    /// <summary>
    /// The check that decides the verdict: the worst that fails, else one that was not checked, else the strength check
    /// with the largest ratio. Null if there is no check.
    /// </summary>
    public Check? Governing => decisive.MaxBy(Weight);

    /// <summary>The main results by their stable keys, unrounded, in mm, kN, kN·m and N/mm².</summary>
    public IReadOnlyDictionary<string, double> Values { get; }

    /// <summary>Every check, of every load case.</summary>
    public IReadOnlyList<Check> Checks => all.Value;

    /// <summary>Warnings, assumptions and what was left to the engineer.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The verdict in words. An OK says what it covers.</summary>
    internal Text VerdictLabel => LabelOf(Verdict);

    /// <summary>
    /// The ratio to show beside the verdict. Unless the joint passes it is that of the check at fault, and null if
    /// that compares no numbers: a strength ratio below 1 would belie the verdict.
    /// </summary>
    internal double? ShownRatio => Verdict.Passes() ? Ratio : Governing!.Ratio;

    internal Text Title { get; }

    internal IReadOnlyList<Block> Blocks => written.Value;

    internal IReadOnlyList<Citation> Citations { get; }

    /// <summary>The values that summaries show beside the checks.</summary>
    internal IReadOnlyList<Fact> Headlines { get; init; } = [];

    /// <inheritdoc cref="Sheet.Gist"/>
    internal Func<Text>? Gist { get; init; }

    /// <inheritdoc cref="Sheet.Subject"/>
    internal object? Subject { get; init; }

    /// <summary>The worst check of each id, for summaries.</summary>
    internal IEnumerable<Check> WorstChecks => decisive.GroupBy(check => check.Id).Select(same => same.MaxBy(Gravity)!);

    /// <summary>How a verdict would read for this joint.</summary>
    internal Text LabelOf(Verdict verdict) =>
        verdict == Verdict.Ok && IsWeldOnly ? verdict.Label().Of(Verdicts.WeldOnly) : verdict.Label();

    // Among checks that hold, a limit on size never decides; among those that fail, one of strength comes first.
    private static (bool Fails, bool IsNotChecked, bool IsStrength, double Ratio) Weight(Check check)
    {
        var (fails, isNotChecked, _, _) = Gravity(check);
        return (fails, isNotChecked, check.IsStrength, check.Ratio ?? (check.IsStrength ? double.PositiveInfinity : 0));
    }

    private static Verdict VerdictOf(IReadOnlyList<Check> checks)
    {
        if (checks.Count == 0)
        {
            return Verdict.Computed;
        }

        if (checks.Any(check => check.Verdict == Verdict.Ng))
        {
            return Verdict.Ng;
        }

        return checks.Any(check => check.Verdict == Verdict.NotChecked) ? Verdict.Incomplete : Verdict.Ok;
    }

    /// <summary>Orders checks from mild to grave: each part counts only where those before it are equal.</summary>
    internal static (bool Fails, bool IsNotChecked, double Ratio, bool IsCited) Gravity(Check check)
    {
        var fails = check.Verdict == Verdict.Ng;
        var isNotChecked = check.Verdict == Verdict.NotChecked;
        return (fails, isNotChecked, check.Ratio ?? -1, check.Citation is not null);
    }
}
