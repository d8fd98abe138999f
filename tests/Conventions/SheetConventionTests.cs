using System.Reflection;
using Yosetsu.Calculation;
using Yosetsu.Fields;
using Yosetsu.Named;
using Yosetsu.Sheets;
using Yosetsu.Standards;
using Yosetsu.Welds;

namespace Yosetsu.Tests.Conventions;

/// <summary>What every kind of joint owes its reader.</summary>
public class SheetConventionTests
{
    private const BindingFlags Instance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private const string FullStrength = Named.GussetTests.Angle + ", full_strength: true";
    private const string Flanges =
        "kind: member-end, code: aij, steel: SS400, section: H-400x200x8x13, support: {t: 19}, moment: flanges, "
        + "weld: {size: 8}, loads: [{Q: 40, M: 50}]";

    /// <summary>The examples, and joints with several sides or walls that no example has.</summary>
    private static IEnumerable<JointResult> ManySheets =>
        [
            .. ExampleResults,
            Run(FullStrength, "section: P-139.8x6"),
            Run(FullStrength, "weld: {size: 6, heel: 160, toe: 80, front: end}"),
            Run(Flanges, "loads: [{Q: 40, M: 50}, {Q: 90, M: 10}, {Q: 10, M: 10}]"),
            Run(Flanges, "code: aisc-lrfd, steel: A36, weld_metal: E70, weld: {type: partial, depth: 4}"),
        ];

    private static IEnumerable<Block> Blocks => ExampleResults.SelectMany(result => result.Blocks);

    [Fact]
    public void Every_field_is_described_in_both_languages()
    {
        var properties = typeof(Joint).Assembly.GetTypes().SelectMany(type => type.GetProperties(Instance));
        foreach (var field in properties.SelectMany(property => property.GetCustomAttributes<FieldAttribute>()))
        {
            AssertTranslated(field.Label);
            Assert.Equal(field.Help.Japanese.Length == 0, field.Help.English.Length == 0);
        }
    }

    [Theory]
    [InlineData(typeof(NamedJoint), typeof(WeldJoint), "steel")]
    [InlineData(typeof(NamedLoad), typeof(LoadCase), "N")]
    public void The_joints_by_name_share_the_weld_groups_descriptions(Type named, Type group, string ownKey)
    {
        var shared = DescriptionsOf(named).Where(field => field.Key != ownKey).Select(field => field.GetType());
        Assert.DoesNotContain(typeof(FieldAttribute), shared);
        Assert.Subset(DescriptionsOf(group).Select(field => field.GetType()).ToHashSet(), shared.ToHashSet());
    }

    [Fact]
    public void Every_step_is_labelled_in_both_languages() =>
        Assert.All(Blocks.OfType<Step>(), step => AssertTranslated(step.Variable.Label));

    [Fact]
    public void On_one_sheet_a_symbol_has_one_meaning()
    {
        // What follows in brackets only says of which part or steel.
        static string MeaningOf(Variable step) => step.Label.Japanese.Split('（')[0];
        foreach (var result in ExampleResults)
        {
            foreach (var namesakes in result.Steps().GroupBy(step => step.Symbol))
            {
                var meanings = namesakes.Select(MeaningOf).Distinct().ToList();
                Assert.True(meanings.Count == 1, $"{result.Name}: {namesakes.Key} is {string.Join(" and ", meanings)}");
            }
        }
    }

    [Fact]
    public void In_one_formula_a_symbol_has_one_value()
    {
        List<string> faults = [];
        foreach (var result in ManySheets)
        {
            foreach (var step in result.Steps().Where(step => step.Definition is not null))
            {
                var namesakes = PrintedIn(step.Definition!).GroupBy(variable => variable.Symbol);
                var unclear = namesakes.Where(same => same.DistinctBy(variable => variable.Value).Count() > 1);
                faults.AddRange(unclear.Select(same => $"{result.Name}: {same.Key} in {step.Symbol}"));
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public void No_two_checks_of_a_load_case_share_a_label()
    {
        List<string> faults = [];
        foreach (var result in ManySheets)
        {
            var rows = result.Checks.CountBy(check => (check.Label.English, check.Load));
            faults.AddRange(rows.Where(row => row.Value > 1).Select(row => $"{result.Name}: {row.Key}"));
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public void Every_check_that_is_shown_cites_its_rule()
    {
        var checks = Blocks.OfType<CheckBlock>().Select(block => block.Check);
        Assert.All(checks.Where(check => check.Verdict != Verdict.NotChecked), check => Assert.NotNull(check.Citation));
    }

    [Fact]
    public void Every_result_says_what_it_leaves_unchecked() =>
        Assert.All(ExampleResults, result => Assert.True(result.HasNote("not-covered"), result.Name));

    [Fact]
    public void Every_range_that_a_sheet_claims_holds_for_its_own_values()
    {
        foreach (var guard in Blocks.OfType<Guard>())
        {
            var holds = guard.Strict ? guard.Low.Value < guard.High.Value : guard.Low.Value <= guard.High.Value + 1e-9;
            Assert.True(holds, guard.Warning.English);
        }
    }

    [Fact]
    public void Every_design_code_has_rules_of_its_own() =>
        Assert.All(Enum.GetValues<DesignCode>(), code => Assert.Equal(code, code.Rules().Id));

    [Fact]
    public void No_rule_of_a_design_code_has_a_default()
    {
        var members = typeof(WeldingCode).GetMethods(Instance | BindingFlags.DeclaredOnly);
        Assert.All(members, member => Assert.True(member.IsAbstract, member.Name));
    }

    private static IEnumerable<FieldAttribute> DescriptionsOf(Type type)
    {
        var properties = type.GetProperties(Instance | BindingFlags.DeclaredOnly);
        return properties.SelectMany(property => property.GetCustomAttributes<FieldAttribute>());
    }

    /// <summary>A sum over a table's rows prints as Σ of one row's formula, and the table has the values.</summary>
    private static IEnumerable<Variable> PrintedIn(Expr formula) =>
        formula switch
        {
            Operation { Operator: Operator.Sum or Operator.MaxOfRows } => [],
            Operation operation => operation.Operands.SelectMany(PrintedIn),
            _ => formula.Variables(),
        };

    private static void AssertTranslated(Text text)
    {
        Assert.NotEmpty(text.Japanese);
        Assert.NotEmpty(text.English);
        Assert.DoesNotContain(text.English, c => c is >= '\u3040' and <= '\u9FFF');
    }
}
