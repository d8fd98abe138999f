using Yosetsu.Calculation;
using Yosetsu.Numbers;

namespace Yosetsu.Reports.Maths;

/// <summary>The printed form of steps and checks.</summary>
internal static class Equations
{
    /// <summary>
    /// Symbol, formula, substituted values and result: the members that "=" joins. None is said twice.
    /// </summary>
    public static List<MathNode> Members(Variable variable)
    {
        List<MathNode> members = [MathNode.Symbol(variable.Symbol)];
        if (variable.Definition is { } definition)
        {
            members.Add(new Typesetter().Set(definition));
            members.AddRange(Working(variable, definition));
        }

        var result = variable.Print();
        var beforeResult = members
            .DistinctBy(PlainMath.Write)
            .Where(member => PlainMath.Write(member) != result.ToString());
        return [.. beforeResult, MathNode.Quantity(result, variable.Unit)];
    }

    /// <summary>
    /// The fewest digits with which the substituted form, worked out by hand, gives the printed result.
    /// </summary>
    public static Typesetter Substitution(Variable variable)
    {
        var printed = variable.Print().Value;
        var tolerance = LastPrintedPlace(variable) * 1.001;
        for (var digits = Digits.Usual; digits <= Digits.Most; digits++)
        {
            var typesetter = new Typesetter(digits);
            var byHand = typesetter.Evaluate(variable.Definition!) / variable.Unit.Scale;
            if (Math.Abs(byHand - printed) < tolerance)
            {
                return typesetter;
            }
        }

        return new(Digits.Usual);
    }

    /// <summary>"τ = 28.89 N/mm² ≤ fa = 90.45 N/mm²", with the sign that is true and the digits that show it.</summary>
    public static Row Compare(Inequality inequality)
    {
        var (left, right) = Sides(inequality.Left, inequality.Right);
        return new(Side(inequality.Left, left), MathNode.Operator(inequality.Sign), Side(inequality.Right, right));

        static Row Side(Variable variable, Printed value) =>
            new(MathNode.Symbol(variable.Symbol), MathNode.Operator("="), MathNode.Quantity(value, variable.Unit));
    }

    /// <summary>"A = a·L", in symbols only.</summary>
    public static Row Formula(string symbol, Expr definition) =>
        new(MathNode.Symbol(symbol), MathNode.Operator("="), new Typesetter().Set(definition));

    /// <summary>Two compared values as they are printed.</summary>
    public static (Printed Left, Printed Right) Sides(Variable left, Variable right)
    {
        var apart = Digits.Apart(left.Shown, right.Shown);
        if (Comparison.Equal(left.Shown, right.Shown))
        {
            var both = left.Typed ?? right.Typed ?? apart.Right;
            return (both, both);
        }

        return (left.Typed ?? apart.Left, right.Typed ?? apart.Right);
    }

    /// <summary>
    /// The substituted form. It is in N and mm, so the result follows in those before it changes unit.
    /// </summary>
    private static List<MathNode> Working(Variable variable, Expr definition)
    {
        var substituted = Substitution(variable).Set(definition);
        var result = variable.Print();
        var inBaseUnits = result.Shift(variable.Unit.Exponent);
        var isJustTheResult = PlainMath.Write(substituted) == PlainMath.Write(MathNode.Number(inBaseUnits));
        if (isJustTheResult || Shortening.LeavesNothingOf(definition))
        {
            return [];
        }

        if (inBaseUnits == result)
        {
            return [substituted];
        }

        var baseUnit = variable.Unit with { Symbol = variable.Unit.BaseSymbol };
        return [substituted, MathNode.Quantity(inBaseUnits, baseUnit)];
    }

    private static double LastPrintedPlace(Variable variable)
    {
        if (variable.Value == 0)
        {
            return 1e-9;
        }

        var magnitude = Math.Floor(Math.Log10(Math.Abs(variable.Shown)));
        return Math.Pow(10, magnitude - Digits.Usual + 1);
    }
}
