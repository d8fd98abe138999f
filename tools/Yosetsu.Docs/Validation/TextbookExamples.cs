namespace Yosetsu.Docs.Validation;

internal static class TextbookExamples
{
    public static IReadOnlyList<Published> Figures()
    {
        var joints = Repository.Examples("textbook.yaml");
        var pipe = joints[0].Check().Values;
        var butt = joints[1].Check().Values;
        var fillets = joints[2].Check().Values;
        return
        [
            new("Example 1, allowable load (kN)", "358", 358 * pipe["load_factor"]),
            new("Example 2, equivalent stress (N/mm²)", "152", butt["stress"]),
            new(
                "Example 2, allowable tension (N/mm²)",
                "155",
                butt["allowable"],
                "The book rounds 235/1.5 down to 155."
            ),
            new(
                "Example 3, resultant stress (N/mm²)",
                "141.7",
                fillets["stress"],
                "The book combines stresses that it has rounded."
            ),
            new("Example 3, allowable shear (N/mm²)", "80", fillets["allowable"]),
        ];
    }

    public static void Write(Markdown page)
    {
        page.Heading("Welded joints");
        page.Say(
            "The three worked examples in section 3.7.3 of [the textbook](sources.md#the-textbook), "
                + "run from [examples/textbook.yaml](../examples/textbook.yaml)."
        );
        Published.Write(page, Figures());
    }
}
