using System.Text;
using Yosetsu.Input;
using Yosetsu.Input.Binding;
using Yosetsu.Input.Documents;
using Yosetsu.Input.Files;
using static Yosetsu.Tests.Input.Refusals;

namespace Yosetsu.Tests.Input;

/// <summary>Reading in pieces is held to what the YAML library and the binder make of the whole text.</summary>
public class LongFileTests
{
    private const int Count = LongFile.FewestJoints + 9;

    private static readonly string EveryKind = YamlWriter.Write(
        new JointFile
        {
            Project = new() { Name = "本館" },
            Joints = [.. Enumerable.Range(0, Count).Select(Numbered)],
        }.ToNode()
    );

    // Lines that could mislead a reader which looks only at indentation.
    private static readonly string[] Intruders =
    [
        "",
        "# - note",
        "   # note",
        "---",
        "...",
        "\t",
        "\t# note",
        "\u3000",
        "  -",
        "- x",
        " - x",
        "    description: \"open",
        "    description: 'closed\"",
        "    description: |\n      - name: X\n      # text",
        "    description: \"a\n  - b\"",
        "    description: a\r  - b",
        "    description: a\u2028project: {name: b}",
        "    description: &words text",
        "    description: *words",
        "project: {name: late}",
        "joints:",
        "format: 2",
        "  - {name: J7, kind: fatigue, class: E, spectrum: [{range: 9, cycles: 9}]}",
        "  - {name: new, kind: fatigue, class: E,\n  spectrum: [{range: 9, cycles: 9}]}",
    ];

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void PiecesGiveEveryJointInOrder(string lineEnd)
    {
        var read = InPieces(EveryKind.ReplaceLineEndings(lineEnd));

        Assert.NotNull(read);
        Assert.Equal(EveryKind, YamlWriter.Write(read.ToNode()));
    }

    [Fact]
    public void ATreeIsBoundInPiecesWithEveryJointInOrder()
    {
        var bound = LongFile.TryBind(YamlReader.Read(EveryKind, "").Root, CancellationToken.None);

        Assert.Equal(EveryKind, YamlWriter.Write(bound!.ToNode()));
    }

    [Theory]
    [InlineData("\t\n")]
    [InlineData(" \t \r\n")]
    [InlineData("\t# note\n")]
    public void ATabThatIndentsNothingIsIgnored(string line)
    {
        var clean = $"joints:\n{Spectrum(0, "  ")}{Spectrum(1, "  ")}";
        var tabbed = clean.Replace("\n", "\n" + line, StringComparison.Ordinal);

        Assert.Equal(YamlWriter.Write(Whole(clean).ToNode()), YamlWriter.Write(Whole(tabbed).ToNode()));
    }

    [Fact]
    public void ASecondListOfJointsIsRefused()
    {
        var text = $"joints:\n{Spectra(indent: "  ")}joints:\n{Spectrum(Count, "  ")}";

        AssertRefused("long.yaml:1062:1", () => JointDocument.Read(Encoding.UTF8.GetBytes(text), "long.yaml"));
    }

    [Fact]
    public void KeysAfterAListWithoutIndentAreKept()
    {
        var read = InPieces($"joints: # all\n{Spectra(indent: "")}project:\n  name: 別館\n");

        Assert.Equal("別館", read!.Project.Name);
        Assert.Equal(Count, read.Joints.Count);
    }

    [Fact]
    public void PiecesNeverDifferFromTheWhole()
    {
        var lines = $"joints:\n{Spectra(indent: "  ")}".Split('\n');
        var readInPieces = 0;

        // Each line of an item, at the head, at a cut between pieces and at the tail
        int[] places = [0, 1, 2, 127, 128, 129, 130, lines.Length - 2, lines.Length - 1];
        foreach (var at in places)
        {
            foreach (var intruder in Intruders)
            {
                var text = string.Join('\n', [.. lines[..at], intruder, .. lines[at..]]);
                if (InPieces(text) is { } read)
                {
                    readInPieces++;
                    Assert.Equal(YamlWriter.Write(Whole(text).ToNode()), YamlWriter.Write(read.ToNode()));
                }
            }
        }

        // Blank lines and comments are harmless anywhere.
        Assert.True(readInPieces >= 5 * places.Length);
    }

    [Fact]
    public void AListWithinAQuotationIsNoListOfJoints()
    {
        var quoted = $"project: {{name: 'a\njoints:\n{Spectra(indent: "  ")}b'}}\n";

        Assert.Null(InPieces($"{quoted}\"joints\":\n{Spectrum(0, "  ")}"));
    }

    [Theory]
    [InlineData("    clas: E\n", "long.yaml:1062:5: joint 'J264': Unknown key")]
    [InlineData("  - {name: J3, kind: fatigue, class: E, spectrum: [{range: 9, cycles: 9}]}\n", "line 14")]
    public void AnErrorNamesItsPlaceInTheWholeFile(string last, string words)
    {
        var text = $"joints:\n{Spectra(indent: "  ")}{last}";

        AssertRefused(words, () => JointDocument.Read(Encoding.UTF8.GetBytes(text), "long.yaml"));
    }

    [Fact]
    public void AnAutoInTheLastPieceIsFilledInItsPlace()
    {
        const string Open =
            "  - {name: W, kind: weld, code: aij, steel: SN400B, joint: tee, plates: [12, 19], loads: [{Vy: 60}], "
            + "welds: [{type: fillet, pattern: {shape: both-sides, length: 250}, size: auto}]}\n";
        var text = $"joints:\n{Spectra(indent: "  ")}{Open}";
        var document = JointDocument.Read(Encoding.UTF8.GetBytes(text), "long.yaml", allowAuto: true);

        var designed = document.File.Joints.Select(joint => joint.Design().Joint!).ToList();
        var filled = document.Filled(designed, target: null, Language.English);

        // The least size for a 19 mm plate is 1.3√19 = 5.67 mm.
        Assert.Equal(text.Replace("auto", "6", StringComparison.Ordinal), Encoding.UTF8.GetString(filled));
    }

    [Fact]
    public void TooManyJointsAreRefusedBeforeAnyIsParsed()
    {
        var text = "format: 1\njoints:\n" + string.Concat(Enumerable.Repeat("- [unclosed\n", Limits.Joints + 1));

        AssertRefused("long.yaml:2:1: joints:", () => InPieces(text)!);
    }

    private static Joint Numbered(int i) => JointKinds.All[i % JointKinds.All.Count].Example() with { Name = $"J{i}" };

    private static string Spectra(string indent) =>
        string.Concat(Enumerable.Range(0, Count).Select(i => Spectrum(i, indent)));

    private static string Spectrum(int i, string indent) =>
        $"{indent}- name: J{i}\n{indent}  kind: fatigue\n{indent}  class: E\n"
        + $"{indent}  spectrum: [{{range: {i + 1}, cycles: 9}}]\n";

    private static JointFile? InPieces(string text) => LongFile.TryRead(text, "long.yaml", CancellationToken.None);

    private static JointFile Whole(string text)
    {
        var binder = new Binder(allowAuto: false, new DiskFiles(""));
        var file = binder.Bind<JointFile>(YamlReader.Read(text, "long.yaml").Root);
        Assert.Empty(binder.Errors);
        return file!;
    }
}
