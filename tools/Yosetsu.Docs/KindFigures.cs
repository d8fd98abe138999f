using Yosetsu.Drawing;
using Yosetsu.Sheets;

namespace Yosetsu.Docs;

/// <summary>Each kind's figure, as the report of its example draws it, with the keys of its inputs.</summary>
internal static class KindFigures
{
    /// <summary>Where each kind has its first example, and which figure shows it.</summary>
    private static readonly (string Kind, string File, string Figure)[] Examples =
    [
        ("member-end", "member-ends.yaml", "welds"),
        ("gusset", "gussets.yaml", "welds"),
        ("built-up", "built-up.yaml", "welds"),
        ("beam-column", "beam-column.yaml", "detail"),
        ("weld", "welds.yaml", "welds"),
        ("fatigue", "fatigue.yaml", "sn-curve"),
        ("splice", "splice.yaml", "splice"),
        ("brace", "brace.yaml", "connection"),
        ("scallop", "scallop.yaml", "scallop"),
        ("oblique-fillet", "breaking.yaml", "section"),
        ("partial-penetration", "breaking.yaml", "section"),
        ("groove", "grooves.yaml", "groove"),
    ];

    public static IEnumerable<Page> Write()
    {
        foreach (var (kind, file, name) in Examples)
        {
            var example = Repository.Examples(file).First(joint => joint.Kind.Key == kind);
            var joint = example.Design().Joint ?? example;
            var block = joint.Check().Blocks.OfType<FigureBlock>().First(block => block.Name == name);
            yield return new($"docs/figures/kinds/{kind}.ja.svg", Drawn(block, joint, Language.Japanese));
            yield return new($"docs/figures/kinds/{kind}.svg", Drawn(block, joint, Language.English));
        }
    }

    private static string Drawn(FigureBlock block, Joint joint, Language language) =>
        Svg.Write(InputKeys.AddedTo(block.Draw(), joint, language), block.Caption, language);
}
