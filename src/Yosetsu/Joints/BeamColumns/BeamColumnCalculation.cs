using Yosetsu.Calculation;
using Yosetsu.Fields;
using Yosetsu.Sheets;
using Yosetsu.Steel;
using static Yosetsu.BeamColumns.EndMessages;
using static Yosetsu.BeamColumns.EndTerms;
using static Yosetsu.Calculation.Functions;

namespace Yosetsu.BeamColumns;

/// <summary>Writes the sheet of a beam's end.</summary>
internal static class BeamColumnCalculation
{
    public static void Write(BeamColumnJoint joint, Sheet sheet)
    {
        sheet.Subject = joint;
        sheet.Gist = () => Text.Same($"{joint.Beam.Title} / {joint.Column.Title}");
        WriteConditions(sheet, joint);
        var checks = new EndChecks(sheet, joint);
        if (checks.Faults.Any(check => check.Id != SquareEnough.Id))
        {
            sheet.Warn(new("remedy", Remedies(EndRemedies.For(joint))));
        }

        WriteQuantities(sheet, joint, checks);
        WritePlaces(sheet, joint);
        WriteNotes(sheet, joint);
    }

    public static Text Describe(WebWeld weld) => weld.Size is { } size ? Fillets(size.Millimetres) : FullPenetration;

    public static Text DescribeBeam(BeamColumnJoint joint) => Text.Same($"{joint.Beam.Title} {joint.Steel}");

    /// <summary>The axis is named where it makes a difference, or was asked for.</summary>
    public static Text DescribeColumn(BeamColumnJoint joint)
    {
        var column = Text.Same($"{joint.Column.Title} {joint.ColumnSteel}");
        var hasAxes = joint.Column is HSection || joint.Face.Width != joint.Face.Depth;
        return hasAxes || joint.Axis != ColumnAxis.Strong ? column.Of(joint.Axis.Label()) : column;
    }

    private static void WriteConditions(Sheet sheet, BeamColumnJoint joint)
    {
        sheet.Fact(BeamLabel, DescribeBeam(joint));
        sheet.Fact(ColumnLabel, DescribeColumn(joint));
        sheet.Fact(DiaphragmLabel, DescribeDiaphragm(joint));
        var welds = WeldsOf(Describe(joint.WebWeld));
        sheet.Fact(WeldsLabel, joint.Scallop.Millimetres > 0 ? welds : welds.Of(NoScallop));
        sheet.Fact(RuleLabel, joint.Rule.Label());
        if (joint.Skew.Degrees > 0)
        {
            sheet.Fact(SkewLabel, Text.Same(joint.Skew.ToString()));
        }

        sheet.Fact(CountLabel, Text.Of($"{joint.Ends}", $"{joint.Ends}"));
        sheet.Publish("count", joint.Ends);
        sheet.Figure("detail", DetailCaption, () => EndFigure.Draw(joint));
    }

    private static Text DescribeDiaphragm(BeamColumnJoint joint)
    {
        var inside = joint.Column is HSection ? Stiffeners : Diaphragm.Inner.Label();
        var form = joint.HasThroughDiaphragm ? Diaphragm.Through.Label() : inside;
        return joint.DiaphragmSteel is { } steel ? form.Of(Text.Same(steel.Name)) : form;
    }

    private static void WriteQuantities(Sheet sheet, BeamColumnJoint joint, EndChecks checks)
    {
        var parts = checks.Parts;
        sheet.Section(QuantitiesHeading);
        sheet.Figure("groove", GrooveCaption, () => FlangeGrooveFigure.Draw(joint));
        var gap = sheet.LookUp(GrooveGap, EndDetail.RootGap);
        var angle = sheet.LookUp(GrooveAngle, EndDetail.BevelAngle);
        Expr Groove(Expr thickness) => (gap * thickness) + (Square(thickness) * Tan(angle) / 2);

        var flangeLength = sheet.Let(FlangeWeldLength, 2 * parts.WeldedWidth);
        var flangeArea = sheet.Let(FlangeWeldArea, Groove(parts.Flange));
        var netHeight = checks.Strength.NetHeight;
        var webLength = sheet.Let(WebWeldLength, parts.Size is null ? netHeight : 2 * netHeight);
        var webArea = sheet.Let(WebWeldArea, parts.Size is { } size ? Square(size) / 2 : Groove(parts.Web));
        var volume = sheet.Let(WeldVolume, (flangeArea * flangeLength) + (webArea * webLength));
        sheet.Let(WeldMass, SteelGrade.Density * volume.Bare);
    }

    private static void WritePlaces(Sheet sheet, BeamColumnJoint joint)
    {
        if (joint.Places.Count == 0)
        {
            return;
        }

        sheet.Section(PlacesHeading);
        sheet.Headline(CountLabel, Text.Of($"{joint.Ends}", $"{joint.Ends}"));
        var rows = PlaceList.Of(joint.Places).Select(list => new Cell[] { list.Floor, list.Count, list.Places });
        sheet.Table(PlacesHeading, [new(FloorLabel), new(CountLabel), new(PlacesLabel)], rows);
    }

    private static void WriteNotes(Sheet sheet, BeamColumnJoint joint)
    {
        sheet.Note(Workmanship);
        if (joint.HasThroughDiaphragm)
        {
            var detail = new EndDetail(joint);
            sheet.Note(CustomaryDiaphragm(detail.DiaphragmThickness, detail.Projection));
        }
        else if (joint.Column is not HSection || joint.Axis == ColumnAxis.Strong)
        {
            sheet.Note(ThroughThickness);
        }

        sheet.NotCovered(LeftToTheEngineer);
    }
}
