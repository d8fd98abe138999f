using System.Globalization;

namespace Yosetsu.Numbers;

/// <summary>Rounding for print. Nothing here feeds back into a calculation.</summary>
internal static class Digits
{
    public const int Usual = 4;
    public const int Most = 13;

    /// <summary>An input of up to this many significant digits prints as it was typed.</summary>
    private const int MostTyped = 9;

    /// <summary>
    /// Rounds to significant digits, keeping whole digits; trailing zeros stay only where they show rounding.
    /// </summary>
    public static Printed Round(double value, int digits = Usual)
    {
        if (value == 0)
        {
            return new("0");
        }

        if (!double.IsFinite(value))
        {
            return new(NotFinite(value));
        }

        var rounding = RoundingOf(value, digits);
        var text = Fixed(rounding.Mantissa, rounding.Decimals);
        if (rounding.IsExact && rounding.Decimals > 0)
        {
            text = text.TrimEnd('0').TrimEnd('.');
        }

        return new(text, rounding.Exponent);
    }

    /// <summary>All the digits of a number that a person could have typed, or null if it has more.</summary>
    public static Printed? AsTyped(double value)
    {
        var isShort = Math.Abs(Seen(value, MostTyped) - value) <= 1e-13 * Math.Abs(value);
        return isShort ? Round(value, MostTyped) : null;
    }

    /// <summary>A number for a sentence or a dimension line: up to six digits, no trailing zeros.</summary>
    public static string Short(double value) => Round(Seen(value, 6), Most).ToString();

    /// <summary>A number for a file: as a person would type it, without the noise of unit conversion.</summary>
    public static string Plain(double value) => (value + 0.0).ToString("G14", CultureInfo.InvariantCulture);

    /// <summary>A ratio to three decimals, or to as many as show that it is above 1.</summary>
    public static string Ratio(double ratio)
    {
        if (double.IsNaN(ratio) || Math.Abs(ratio) >= 1e4)
        {
            return Round(ratio).ToString();
        }

        var fails = !Comparison.AtMost(ratio, 1);
        var decimals = 3;
        while (fails && ToDecimals(ratio, decimals) <= 1)
        {
            decimals++;
        }

        return Fixed(ToDecimals(ratio, decimals), decimals);
    }

    /// <summary>Two compared values, with enough digits that unequal ones do not print alike.</summary>
    public static (Printed Left, Printed Right) Apart(double left, double right)
    {
        if (Comparison.Equal(left, right))
        {
            return (Round(right), Round(right));
        }

        var digits = Usual;
        while (digits < Most && Seen(left, digits) == Seen(right, digits))
        {
            digits++;
        }

        return (Round(left, digits), Round(right, digits));
    }

    /// <summary>The number that a reader would see, without the cost of writing it.</summary>
    private static double Seen(double value, int digits)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return value;
        }

        var rounding = RoundingOf(value, digits);
        return rounding.Mantissa * TenTo(rounding.Exponent);
    }

    private static (double Mantissa, int Decimals, int Exponent, bool IsExact) RoundingOf(double value, int digits)
    {
        var magnitude = (int)Math.Floor(Math.Log10(Math.Max(Math.Abs(value), 1e-290)));
        var exponent = ExponentFor(magnitude);
        var mantissa = value / TenTo(exponent);
        var decimals = Math.Clamp(digits - 1 - (magnitude - exponent), 0, 15);
        var rounded = ToDecimals(mantissa, decimals);
        var isExact = Math.Abs(rounded - mantissa) <= 1e-12 * Math.Abs(mantissa);
        return (rounded, decimals, exponent, isExact);
    }

    private static string NotFinite(double value) =>
        value switch
        {
            double.PositiveInfinity => "∞",
            double.NegativeInfinity => "-∞",
            _ => "NaN",
        };

    // From 0.001 to below a million a number is written out; beyond, its power of ten is a multiple of three.
    private static int ExponentFor(int magnitude)
    {
        if (magnitude is >= -3 and < 6)
        {
            return 0;
        }

        return (int)Math.Floor(magnitude / 3.0) * 3;
    }

    private static double ToDecimals(double value, int decimals) =>
        Math.Round(value, decimals, MidpointRounding.AwayFromZero);

    private static double TenTo(int exponent) => exponent == 0 ? 1 : Math.Pow(10, exponent);

    /// <summary>Writes a value that is rounded already. A whole number is written much faster than a double.</summary>
    private static string Fixed(double rounded, int decimals)
    {
        var lastPlaces = Math.Round(Math.Abs(rounded) * TenTo(decimals));
        if (lastPlaces is not (> 0 and < 1e15))
        {
            return rounded.ToString($"F{decimals}", CultureInfo.InvariantCulture);
        }

        var whole = (long)lastPlaces;
        var exact = new decimal(lo: (int)whole, mid: (int)(whole >> 32), hi: 0, rounded < 0, scale: (byte)decimals);
        return exact.ToString(CultureInfo.InvariantCulture);
    }
}
