using Yosetsu.Calculation;
using Yosetsu.Numbers;
using Yosetsu.Sheets;
using static Yosetsu.Calculation.Functions;

namespace Yosetsu.Fatigue;

/// <summary>The part of an S-N curve that a damage sum needs: the ranges that it spans, and the power.</summary>
internal readonly record struct Cut(double Above, double Slope, double UpTo = double.PositiveInfinity)
{
    public bool Holds(double range) => !Comparison.AtMost(range, Above) && !IsAbove(range);

    private bool IsAbove(double range) => double.IsFinite(UpTo) && !Comparison.AtMost(range, UpTo);
}

/// <summary>A straight line on logarithmic axes, through a range and its cycles.</summary>
internal sealed record SnLine(Variable Range, Expr Cycles, Variable Slope)
{
    /// <summary>Σ n·range^slope over this is the damage.</summary>
    public Expr Constant => Cycles * Pow(Range.Bare, Slope);

    public Expr Life(Expr range) => Cycles * Pow(Range / range, Slope);

    public Expr RangeAt(Expr life) => Range * Pow(Cycles / life, 1 / Slope);
}

/// <summary>An S-N curve as its standard wrote it on a sheet, with its corrections.</summary>
internal sealed record SnCurve(
    FatigueRules Rules,
    CurveRequest Request,
    Variable Basic,
    Variable Strength,
    Variable Slope
)
{
    /// <summary>The damage that may be reached.</summary>
    public required Expr DamageLimit { get; init; }

    /// <summary>The flatter line that holds below its own range, if there is one.</summary>
    public SnLine? Knee { get; init; }

    /// <summary>There is no damage unless a range exceeds it.</summary>
    public Variable? ConstantCutoff { get; init; }

    /// <summary>The range above which cycles count.</summary>
    public Variable? VariableCutoff { get; init; }

    /// <summary>The safety factor γ where it multiplies the ranges; null where it has divided the strength.</summary>
    public Variable? RangeFactor { get; init; }

    /// <summary>The product of the corrections, for another curve of the same joint; null if there is none.</summary>
    public Expr? Correction { get; init; }

    public Doubt? Doubt { get; init; }

    /// <summary>What the engineer must see to where no range exceeds the constant-amplitude cut-off.</summary>
    public Remark? IfWithinCutoff { get; init; }

    public FatigueClass Class => Request.Class;

    /// <summary>Each line, with the ranges that count on it.</summary>
    public IReadOnlyList<(SnLine Line, Cut Cut)> Parts
    {
        get
        {
            var lowest = VariableCutoff?.Value ?? 0;
            if (Knee is not { } knee)
            {
                return [(FirstLine, new(lowest, Slope.Value))];
            }

            var steep = new Cut(Above: knee.Range.Value, Slope.Value);
            var flat = new Cut(Above: lowest, knee.Slope.Value, UpTo: knee.Range.Value);
            return [(FirstLine, steep), (knee, flat)];
        }
    }

    /// <summary>The curves of the classes that could stand in for this one, from the weakest up.</summary>
    public IEnumerable<SnCurve> Ranking =>
        Rules.Ranking(Request).Reverse().Select(other => Rules.WriteCurve(new Sheet(), Request with { Class = other }));

    public bool HasRanking => Rules.Ranking(Request).Any();

    public IEnumerable<Cut> Cuts => Parts.Select(part => part.Cut);

    /// <summary>Ranking classes of two slopes would take so many sums as to slow the counting.</summary>
    public bool IsRankedOnRecords => Knee is null;

    /// <summary>The sums that a record must keep for this curve and for its ranking.</summary>
    public IEnumerable<Cut> CutsToKeep =>
        IsRankedOnRecords ? Cuts.Concat(Ranking.SelectMany(other => other.Cuts)) : Cuts;

    private SnLine FirstLine => new(Strength, FatigueClass.ReferenceCycles, Slope);

    /// <summary>
    /// The cycles that a range can be borne for, whatever the cut-offs. The line that holds is the upper of the two.
    /// </summary>
    public Expr Life(Expr range) => Knee is null ? FirstLine.Life(range) : Max(FirstLine.Life(range), Knee.Life(range));

    public Expr RangeAt(Expr life) =>
        Knee is null ? FirstLine.RangeAt(life) : Max(FirstLine.RangeAt(life), Knee.RangeAt(life));

    /// <summary>The damage of one cycle as a function of its range, on plain doubles.</summary>
    public Func<double, double> DamageOfOneCycle()
    {
        var parts = Parts.Select(part => (part.Cut, Constant: part.Line.Constant.Value)).ToList();
        return range =>
            parts.Where(part => part.Cut.Holds(range)).Sum(part => Math.Pow(range, part.Cut.Slope) / part.Constant);
    }
}
