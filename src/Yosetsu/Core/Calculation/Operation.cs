namespace Yosetsu.Calculation;

/// <summary>Trigonometry is in degrees. <see cref="Sum"/> runs over a table's rows and prints as Σ.</summary>
internal enum Operator
{
    Identity,
    Add,
    Subtract,
    Negate,
    Multiply,
    Divide,
    Power,
    Sqrt,
    Abs,
    Min,
    Max,
    MaxOfRows,
    Sum,
    Sin,
    Cos,
    Tan,
    Atan,
    Exp,
}

internal sealed class Operation(Operator @operator, Dimension dimension, params Expr[] operands)
    : Expr(Apply(@operator, operands, operand => operand.Value), dimension)
{
    private readonly Expr[] operands = operands;

    public Operator Operator { get; } = @operator;

    public IReadOnlyList<Expr> Operands => operands;

    /// <summary>An operation whose operands and result share one dimension.</summary>
    public static Operation Alike(Operator @operator, params Expr[] operands)
    {
        // Zero fits any dimension, so it does not decide which one this is.
        var deciding = Array.Find(operands, operand => operand is not Constant { Value: 0 }) ?? operands[0];
        foreach (var operand in operands)
        {
            if (!operand.Fits(deciding.Dimension))
            {
                throw new InvalidOperationException($"{@operator} of unlike dimensions.");
            }
        }

        return new(@operator, deciding.Dimension, operands);
    }

    /// <summary>The value with other values for the operands, such as rounded ones.</summary>
    public double With(Func<Expr, double> valueOf) => Apply(Operator, operands, valueOf);

    private static double Apply(Operator @operator, Expr[] operands, Func<Expr, double> valueOf)
    {
        var first = valueOf(operands[0]);
        return @operator switch
        {
            Operator.Identity => first,
            Operator.Add or Operator.Sum => Total(first, 1, operands, valueOf),
            Operator.Subtract => Total(first, -1, operands, valueOf),
            Operator.Negate => -first,
            Operator.Multiply => first * valueOf(operands[1]),
            Operator.Divide => first / valueOf(operands[1]),
            Operator.Power => Math.Pow(first, valueOf(operands[1])),
            Operator.Sqrt => Math.Sqrt(first),
            Operator.Abs => Math.Abs(first),
            Operator.Min => Extreme(Math.Min, first, operands, valueOf),
            Operator.Max or Operator.MaxOfRows => Extreme(Math.Max, first, operands, valueOf),
            Operator.Sin => double.SinPi(first / 180),
            Operator.Cos => double.CosPi(first / 180),
            Operator.Tan => double.TanPi(first / 180),
            Operator.Atan => double.AtanPi(first) * 180,
            Operator.Exp => Math.Exp(first),
            _ => throw new ArgumentOutOfRangeException(nameof(@operator)),
        };
    }

    private static double Extreme(
        Func<double, double, double> pick,
        double first,
        Expr[] operands,
        Func<Expr, double> valueOf
    )
    {
        var extreme = first;
        for (var i = 1; i < operands.Length; i++)
        {
            extreme = pick(extreme, valueOf(operands[i]));
        }

        return extreme;
    }

    // Terms that cancel give a clean zero, so that a symmetric group does not print 3×10⁻¹² for Ixy.
    private static double Total(double first, int sign, Expr[] operands, Func<Expr, double> valueOf)
    {
        var total = first;
        var size = Math.Abs(first);
        for (var i = 1; i < operands.Length; i++)
        {
            var term = valueOf(operands[i]);
            total += sign * term;
            size += Math.Abs(term);
        }

        var isNoise = Math.Abs(total) < 1e-14 * size;
        return isNoise ? 0 : total;
    }
}
