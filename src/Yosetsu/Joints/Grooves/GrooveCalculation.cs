using Yosetsu.Fields;
using Yosetsu.Sheets;
using Yosetsu.Symbols;
using static Yosetsu.Grooves.GrooveMessages;
using static Yosetsu.Grooves.GrooveTerms;

namespace Yosetsu.Grooves;

/// <summary>Writes a groove's sheet.</summary>
internal static class GrooveCalculation
{
    public static void Write(GrooveJoint joint, Sheet sheet)
    {
        var groove = joint.Groove!;
        sheet.Gist = () => Describe(groove);
        WriteConditions(sheet, joint, groove);
        var thickness = sheet.Given(Thickness, joint.Thickness);

        var section = GrooveSection.Write(sheet, groove, thickness);
        var metal = GrooveSection.Mass(section.Area);
        sheet.Publish("root_face", section.RootFace);
        sheet.Headline(section.Area);
        sheet.Headline(sheet.Let(GrooveMetal, metal));

        GrooveReinforcement.Write(sheet, joint, section);
        new GroovePenetration(sheet, joint).Write(section);
        GrooveAdviceSheet.Write(sheet, joint, thickness);
        sheet.NotCovered(LeftToTheEngineer);
    }

    private static void WriteConditions(Sheet sheet, GrooveJoint joint, Groove groove)
    {
        var access = joint.HasBackAccess ? FromBothSides : FromOneSide;
        sheet.Fact(CodeLabel, joint.Code.Label());
        sheet.Fact(JointTypeLabel, joint.Type.Label());
        sheet.Fact(WeldingLabel, () => Text.List([joint.Process.Label(), joint.Position.Label(), access]));
        sheet.Fact(GrooveLabel, () => Text.List([groove.Shape.Label(), RootOf(groove)]));
        sheet.Fact(SymbolLabel, () => SymbolSentence.Of(GrooveSymbol.Of(joint)));
        sheet.Figure("groove", FigureCaption, () => GrooveFigure.Draw(joint));
    }
}
