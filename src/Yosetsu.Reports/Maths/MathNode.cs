using Yosetsu.Calculation;
using Yosetsu.Numbers;

namespace Yosetsu.Reports.Maths;

/// <summary>Mathematics as it is laid out, whatever draws it.</summary>
internal abstract record MathNode
{
    /// <summary>Whether it holds a fraction, so that brackets round it must grow.</summary>
    public bool IsTall =>
        this switch
        {
            Fraction => true,
            Row row => row.Items.Any(item => item.IsTall),
            Root root => root.Inner.IsTall,
            Fenced fenced => fenced.Inner.IsTall,
            Superscript power => power.Stem.IsTall,
            _ => false,
        };

    public static MathNode Symbol(string symbol)
    {
        var mark = symbol.IndexOf('_', StringComparison.Ordinal);
        if (mark >= 0)
        {
            return new Subscript(new Token(symbol[..mark], TokenKind.Symbol), symbol[(mark + 1)..]);
        }

        return new Token(symbol, TokenKind.Symbol);
    }

    public static MathNode Number(Printed number)
    {
        var mantissa = Numeral(number.Mantissa);
        if (number.Exponent == 0)
        {
            return mantissa;
        }

        var powerOfTen = new Superscript(Numeral("10"), Numeral(Digits.Plain(number.Exponent)));
        return new Row(mantissa, new Token("×", TokenKind.TightOperator), powerOfTen);
    }

    public static MathNode Quantity(Printed number, Unit unit) =>
        unit.Symbol.Length == 0 ? Number(number) : new Row(Number(number), new Token(unit.Suffix, TokenKind.Unit));

    public static Token Operator(string sign) => new(sign, TokenKind.Operator);

    public static Token Function(string name) => new(name, TokenKind.Function);

    private static Token Numeral(string digits) => new(digits.Replace('-', '−'), TokenKind.Number);
}

/// <summary>An operator has space on both sides and a line may break before it; a tight one has neither.</summary>
internal enum TokenKind
{
    Symbol,
    Number,
    Operator,
    TightOperator,
    Comma,
    Function,
    Unit,
}

internal sealed record Token(string Text, TokenKind Kind) : MathNode;

internal sealed record Row : MathNode
{
    public Row(params IEnumerable<MathNode> items)
    {
        List<MathNode> flat = [];
        foreach (var item in items)
        {
            if (item is Row row)
            {
                flat.AddRange(row.Items);
            }
            else
            {
                flat.Add(item);
            }
        }

        Items = flat;
    }

    public IReadOnlyList<MathNode> Items { get; }

    /// <summary>The pieces between which a line may break.</summary>
    public IEnumerable<Row> Pieces()
    {
        var piece = new List<MathNode>();
        foreach (var item in Items.SelectMany(Opened))
        {
            if (piece.Count > 0 && MayBreak(piece[^1], item))
            {
                yield return new(piece);
                piece = [];
            }

            piece.Add(item);
        }

        yield return new(piece);
    }

    private static bool MayBreak(MathNode before, MathNode after) =>
        IsComma(before) || after is Token { Kind: TokenKind.Operator };

    private static bool IsComma(MathNode node) => node is Token { Kind: TokenKind.Comma };

    // A list of arguments on one level may break after its commas.
    private static IEnumerable<MathNode> Opened(MathNode node)
    {
        if (node is not Fenced { Inner: Row row } fenced)
        {
            return [node];
        }

        var isLongList = row.Items.Count > 6 && row.Items.Any(IsComma);
        if (!isLongList || row.IsTall)
        {
            return [node];
        }

        return [Function($"{fenced.Open}"), .. row.Items, Function($"{fenced.Close}")];
    }
}

internal sealed record Fraction(MathNode Top, MathNode Bottom) : MathNode;

internal sealed record Root(MathNode Inner) : MathNode;

internal sealed record Subscript(MathNode Stem, string Below) : MathNode;

internal sealed record Superscript(MathNode Stem, MathNode Above) : MathNode;

internal sealed record Fenced(MathNode Inner, char Open = '(', char Close = ')') : MathNode;
