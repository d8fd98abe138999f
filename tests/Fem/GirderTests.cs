using CsCheck;
using Yosetsu.Docs.Validation;
using Yosetsu.Fem;
using Yosetsu.Scallops;
using Yosetsu.Sheets;
using Yosetsu.Steel;
using static System.FormattableString;

namespace Yosetsu.Tests.Fem;

public class GirderTests
{
    internal const string Shell = "kind: scallop, method: shell, section: BH-332x150x9x16, radius: 35, cycles: 1000";
    internal const string Forces = "moment: 100, shear: 200";

    private static readonly string[] Loadings =
    [
        Forces,
        Forces + ", crossing_plate: {t: 12}",
        Forces + ", crossing_plate: {t: 9, under_load: true}",
        "span: {length: 9000, load: 50, position: 7000}",
        "span: {length: 9000, load: 50, position: 3000, load_at: 3000}, crossing_plate: {t: 9}",
    ];

    [Fact]
    public void The_reference_girder_has_CalculiXs_converged_stresses()
    {
        foreach (var figure in ShellSweep.Figures())
        {
            Near(figure.Theirs, figure.Ours, tolerance: figure.Theirs > 100 ? 0.02 : 0.025);
        }
    }

    [Fact]
    public void The_check_takes_the_larger_of_formula_and_shell()
    {
        var sheared = Run(Shell, Forces).Values;
        var pure = Run(Shell, "moment: 100, shear: 0").Values;

        Near(232.3, sheared["hot_spot_shell"], 0.02);
        Near(151.0, pure["hot_spot_shell_far"], 0.02);
        Assert.Equal(sheared["hot_spot_formula"], sheared["hot_spot"]);
        Assert.Equal(pure["hot_spot_shell_max"], pure["hot_spot"]);
    }

    [Fact]
    public void Shear_alone_stresses_the_two_toes_oppositely()
    {
        var result = Run(Shell, "moment: 0, shear: 200");
        Near(232.3 - 151.0, result.Values["hot_spot_shell"], 0.04);
        Near(-result.Values["hot_spot_shell"], result.Values["hot_spot_shell_far"], 1e-5);
        Assert.Equal(Verdict.Ok, result.Verdict);
    }

    [Fact]
    public void Any_girder_meshes_and_its_loads_balance()
    {
        var girders = Gen.Select(
            Seeded.Among("H-100x100x6x8", "H-900x300x16x28", "BH-2500x600x12x60", "BH-200x40x25x6"),
            Seeded.Between(0, 1),
            Seeded.Among("", ", weld_size: 6"),
            Gen.Int[0, 4],
            GirderOf
        );
        girders.Holds(MeshesAndBalances, 25);
    }

    [Theory]
    [InlineData(Forces + ", radius: 150", "does not fit the web")]
    [InlineData(Forces + ", mesh_size: 0.2", "the limit is 150,000")]
    [InlineData(Forces + ", weld_size: 18", "at most 17.5 mm")]
    [InlineData("span: {length: 2000, load: 1, position: 1000}", "needs a crossing_plate")]
    [InlineData("span: {length: 2000, load: 1, position: 980}", "The load is over the scallop")]
    [InlineData("span: {length: 2000, load: 1, position: 2100}", "inside the supports")]
    public void What_cannot_be_modelled_is_refused(string fields, string message) =>
        Assert.Contains(message, Refusal(Shell, fields), StringComparison.Ordinal);

    /// <summary>The share sets the radius, from the least allowed to nearly half the web.</summary>
    private static Girder GirderOf(string name, double share, string weld, int loading)
    {
        var section = (HSection)Section.Parse(name);
        var halfWeb = (section.Height / 2) - section.Flange;
        var radius = Math.Min(double.Lerp(12, halfWeb * 0.99, share * share), 1000);
        var fields = Invariant($"section: {name}, radius: {radius}, {Loadings[loading]}{weld}");
        return ((ScallopJoint)Read(Shell, fields)).Model!;
    }

    private static void MeshesAndBalances(Girder girder)
    {
        var solution = new GirderAnalysis(girder, size: 4).Solution;
        var inPlane = solution.Reactions().Where(each => Freedom.KindOf(each.Key) is Freedom.ShiftX or Freedom.ShiftY);
        Assert.All(inPlane, reaction => Assert.Equal(0, reaction.Value, 1.0));

        // A crack in the mesh would lengthen the web's outline.
        var section = girder.Section;
        var rectangle = 2 * (girder.End - girder.Start + section.Height - section.Flange);
        var addedByScallop = section.Flange + ((Math.PI - 2) * girder.Radius);
        Near(rectangle + addedByScallop, WebOutline(solution.Model), 1e-3);
    }

    /// <summary>The length of the edges that only one element of the web has.</summary>
    private static double WebOutline(ShellModel model)
    {
        double Distance(int a, int b) => (model.Nodes[a] - model.Nodes[b]).Length;

        var web = model.Elements.Where(element => element.Plate.IsWeb());
        var edges = web.SelectMany(element => Element.Sides.Select(element.NodesAt));
        var free = edges.GroupBy(edge => edge[1]).Where(same => same.Count() == 1).Select(same => same.Single());
        return free.Sum(edge => Distance(edge[0], edge[1]) + Distance(edge[1], edge[2]));
    }
}
