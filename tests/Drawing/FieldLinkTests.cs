using System.Globalization;
using System.Xml.Linq;
using Yosetsu.Docs;
using Yosetsu.Drawing;
using Yosetsu.Fields;
using Yosetsu.Sheets;

namespace Yosetsu.Tests.Drawing;

/// <summary>A drawing says which input each of its dimensions, symbols and loads shows.</summary>
public class FieldLinkTests
{
    public static TheoryData<string> Families => [.. Samples.Makers.Keys];

    [Theory]
    [MemberData(nameof(Families))]
    public void Every_link_of_a_first_figure_leads_to_a_field(string family)
    {
        var dice = new Dice(7);
        var joints = Enumerable.Range(0, 6).Select(_ => Read(Samples.Makers[family](dice)).Design().Joint);
        Assert.All(joints.OfType<Joint>(), joint =>
        {
            var paths = Groups(joint).Select(PathOf).Distinct().ToList();
            Assert.NotEmpty(paths);
            Assert.All(paths, path => Assert.True(TryFollow(joint, path, out _), path));
        });
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void A_dimension_that_is_linked_to_a_length_shows_that_length(string family)
    {
        var dice = new Dice(11);
        var joints = Enumerable.Range(0, 25).Select(_ => Read(Samples.Makers[family](dice)).Design().Joint);
        Assert.All(joints.OfType<Joint>(), AssertDimensionsShowTheirInputs);
    }

    [Fact]
    public void The_side_of_a_square_web_plate_is_linked_to_its_listing_and_not_to_its_diagonals()
    {
        var joint = Repository.Examples("splice.yaml")[0];
        var linked = Groups(joint).Where(group => PathOf(group) == "web_plate.side");
        Assert.Equal("Web: 2 PL-9×40×40", Assert.Single(linked).Value.Trim());
    }

    [Fact]
    public void The_root_face_of_a_groove_is_dimensioned_but_not_as_its_depth()
    {
        var joint = Read("kind: groove, joint: butt, thickness: 28, groove: {shape: V, depth: 16, angle: 60}");
        var labels = FirstFigure(joint).Marks.OfType<Label>().ToList();
        Assert.Null(labels.Single(label => label.Words.English == "12").Field);
        AssertShows(joint, "groove.depth", "16");
    }

    [Fact]
    public void No_line_runs_through_a_key_number_of_the_brace()
    {
        var example = Repository.Examples("brace.yaml")[0];
        var joint = example.Design().Joint ?? example;
        var figure = InputKeys.AddedTo(FirstFigure(joint), joint, Language.Japanese);
        var strokes = figure.Marks.SelectMany(Stroke.Of).ToList();
        var numbers = figure.Marks.OfType<Label>().Where(label => label.Words.English is "②" or "③" or "④").ToList();
        Assert.NotEmpty(numbers);
        Assert.All(numbers, number => Assert.DoesNotContain(strokes, line => line.Enters(number.Room(figure.Scale))));
    }

    [Theory]
    [InlineData("welds[0].size", "9")]
    [InlineData("welds[0].pattern.length", "250")]
    [InlineData("loads[1].at", "150")]
    [InlineData("loads[1].Vy", "Vy = −90 kN")]
    [InlineData("plates", "19")]
    public void A_group_holds_the_value_of_its_field(string path, string words) =>
        AssertShows(Yosetsu.Welds.WeldKind.Kind.Example(), path, words);

    [Theory]
    [InlineData("member-end", "loads[0].Q", "Q = 60 kN")]
    [InlineData("member-end", "loads[0].e", "e = 150 mm")]
    [InlineData("member-end", "loads[0].e", "150")]
    [InlineData("member-end", "weld.size", "9")]
    [InlineData("gusset", "loads[0].N", "N = 150 kN")]
    [InlineData("gusset", "weld.heel", "260")]
    [InlineData("gusset", "weld.toe", "110")]
    [InlineData("built-up", "loads[0].M", "M = 900 kN·m")]
    public void A_joint_by_name_is_labelled_as_it_was_given(string kind, string path, string words)
    {
        var fields = kind switch
        {
            "member-end" =>
                "section: PL-12x250, support: {t: 19}, weld: {type: fillet, size: 9}, loads: [{Q: 60, e: 150}]",
            "gusset" => "section: L-90x90x7, gusset: {t: 9}, weld: {size: 6, heel: 260, toe: 110}, loads: [{N: 150}]",
            _ => "section: BH-900x300x12x22, weld: {size: 8}, loads: [{Q: 700, M: 900}]",
        };
        AssertShows(Read($"kind: {kind}, code: aij, steel: SS400, {fields}"), path, words);
    }

    private static void AssertShows(Joint joint, string path, string words)
    {
        var shown = Groups(joint).Where(group => PathOf(group) == path).Elements();
        Assert.Contains(words, shown.Select(element => element.Value));
    }

    /// <summary>A dimension is told from a weld symbol, which has several numbers, by its two dots.</summary>
    private static void AssertDimensionsShowTheirInputs(Joint joint)
    {
        var marks = FirstFigure(joint).Marks;
        foreach (var (before, mark) in marks.Zip(marks.Skip(1)))
        {
            if (before is not Arc { IsCircle: true, Pen: null } || mark is not Label { Field: { } path } label)
            {
                continue;
            }

            if (TryFollow(joint, path, out var value) && value is Length length)
            {
                var shown = double.Parse(label.Words.English, CultureInfo.InvariantCulture);
                Assert.True(Math.Abs(shown - Math.Abs(length.Millimetres)) < 0.06, $"{path} = {length} shows {shown}");
            }
        }
    }

    private static Figure FirstFigure(Joint joint) => joint.Check().Blocks.OfType<FigureBlock>().First().Draw();

    private static string PathOf(XElement group) => group.Attribute("data-field")!.Value;

    private static IEnumerable<XElement> Groups(Joint joint)
    {
        var svg = XElement.Parse(Svg.Write(FirstFigure(joint), Text.Empty, Language.English));
        return svg.Descendants(svg.Name.Namespace + "g");
    }

    private static bool TryFollow(Joint joint, string path, out object? owner)
    {
        owner = joint;
        foreach (var step in path.Split('.'))
        {
            // The key that chooses the kind of weld is no field of that kind.
            if (step == "type" && Shapes.Of(owner!.GetType().BaseType!) is VariantShape)
            {
                return true;
            }

            var keyAndIndex = step.Split('[', ']');
            var fields = owner is null ? [] : Shapes.Group(owner.GetType()).Fields;
            if (fields.FirstOrDefault(field => field.Key == keyAndIndex[0]) is not { } found)
            {
                return false;
            }

            owner = found.Get(owner!);
            if (keyAndIndex.Length > 1)
            {
                owner = ((IEnumerable<object>)owner!).ElementAt(
                    int.Parse(keyAndIndex[1], CultureInfo.InvariantCulture)
                );
            }
        }

        return true;
    }
}
