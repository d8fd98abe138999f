using Yosetsu.Calculation;
using Yosetsu.Numbers;

namespace Yosetsu.Reports.Maths;

/// <summary>Mathematics on one line of text, with brackets wherever layout showed the grouping.</summary>
internal static class PlainMath
{
    public static string Write(MathNode node) =>
        node switch
        {
            Token { Kind: TokenKind.Operator } token => $" {token.Text} ",
            Token { Kind: TokenKind.Comma } => ", ",
            Token token => token.Text,
            Row row => string.Concat(row.Items.Select(Write)),
            Fraction fraction => $"{Grouped(fraction.Top)}/{Grouped(fraction.Bottom)}",
            Root root => "√" + Grouped(root.Inner),
            Subscript subscript => $"{Write(subscript.Stem)}_{subscript.Below}",
            Superscript power => $"{Write(power.Stem)}^{Grouped(power.Above)}",
            Fenced fenced => $"{fenced.Open}{Write(fenced.Inner)}{fenced.Close}",
            _ => throw new ArgumentOutOfRangeException(nameof(node)),
        };

    /// <summary>A check's two sides, as <see cref="Equations.Compare"/> sets them.</summary>
    public static string Compare(Inequality inequality)
    {
        var (left, right) = Equations.Sides(inequality.Left, inequality.Right);
        return $"{Side(inequality.Left, left)} {inequality.Sign} {Side(inequality.Right, right)}";

        static string Side(Variable variable, Printed value) =>
            $"{variable.Symbol} = {Write(MathNode.Number(value))}{variable.Unit.Suffix}";
    }

    /// <summary>An expression in symbols.</summary>
    public static string Formula(Expr expr) => Write(new Typesetter().Set(expr));

    private static string Grouped(MathNode node) => node is Row or Fraction ? $"({Write(node)})" : Write(node);
}
