using Yosetsu.Calculation;

namespace Yosetsu.Tests.Welds;

/// <summary>A symmetric group is written as a person would, and comes out as the general formulas do.</summary>
public class PlainSheetTests
{
    private const string Bracket =
        BaseMetalTests.AijTee + ", plates: [12, 19], loads: [{Vx: 5, Vy: -60, N: 20, My: 0.2, Mz: 1, at: [3, 4, 150]}]";
    private const string AsPattern = "welds: [{type: fillet, size: 9, pattern: {shape: both-sides, length: 250}}]";
    private const string AsLines =
        "welds: [{type: fillet, size: 9, from: [-6, -125], to: [-6, 125]}, {type: fillet, size: 9, from: [6, -125], to: [6, 125]}]";

    [Theory]
    [InlineData(AsPattern)]
    [InlineData(AsLines)]
    public void It_bends_by_its_section_modulus(string welds)
    {
        var steps = Run(Bracket, welds).Steps().ToList();
        Near(2 * (9 / Math.Sqrt(2)) * 232 * 232 / 6, steps.Single(step => step.Symbol == "Z_x").Value);
        Assert.DoesNotContain(steps, step => step.Symbol is "I_xy" or "D_I");
    }

    [Theory]
    [InlineData("loads: [{N: 20, Mx: 5}]")]
    [InlineData("loads: [{N: 20, Mx: -5}]")]
    public void A_modulus_is_the_inertia_over_a_distance_on_either_side(string loads)
    {
        var modulus = Run(Bracket, $"{AsPattern}, {loads}").Steps().Single(step => step.Symbol == "Z_x");
        var distance = Assert.IsType<Operation>(((Operation)modulus.Definition!).Operands[1]);
        Assert.Equal(Operator.Abs, distance.Operator);
        Near(116, distance.Value);
    }

    [Fact]
    public void A_pattern_gives_what_its_lines_do() =>
        Near(Run(Bracket, AsLines).Values["stress"], Run(Bracket, AsPattern).Values["stress"]);
}
