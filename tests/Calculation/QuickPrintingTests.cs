using System.Globalization;
using CsCheck;
using Yosetsu.Numbers;
using Yosetsu.Reports.Maths;

namespace Yosetsu.Tests.Calculation;

/// <summary>The short cuts that long files take print what the long ways do.</summary>
public class QuickPrintingTests
{
    [Fact]
    public void DigitsAreThoseThatTheFrameworkWrites()
    {
        var numbers = Gen.Select(Seeded.Between(-9.9, 9.9), Gen.Int[-2, 5], Gen.Int[Digits.Usual, Digits.Most]);
        numbers.Holds(
            sample =>
            {
                var (leading, power, digits) = sample;
                var value = leading * Math.Sqrt(0.99) * Math.Pow(10, power);
                var printed = Digits.Round(value, digits);
                var decimals = printed.Mantissa.Split('.').ElementAtOrDefault(1)?.Length ?? 0;
                var mantissa = value / Math.Pow(10, printed.Exponent);
                var rounded = Math.Round(mantissa, decimals, MidpointRounding.AwayFromZero);
                Assert.Equal(rounded.ToString($"F{decimals}", CultureInfo.InvariantCulture), printed.Mantissa);
                Joints.Near(value, printed.Value, tolerance: 5.1 * Math.Pow(10, -digits));
            },
            count: 20_000
        );
    }

    [Fact]
    public void TheTerminalComparesAsTheReportsDo()
    {
        var checks = Joints.ExampleResults.SelectMany(result => result.Checks);
        var inequalities = checks.Select(check => check.Inequality).Where(each => each is not null).ToList();

        Assert.NotEmpty(inequalities);
        Assert.All(inequalities, each =>
            Assert.Equal(PlainMath.Write(Equations.Compare(each!)), PlainMath.Compare(each!))
        );
    }
}
