using Yosetsu.Calculation;
using Yosetsu.Sheets;
using Yosetsu.Steel;
using static Yosetsu.Splices.SpliceMessages;
using static Yosetsu.Splices.SpliceTerms;

namespace Yosetsu.Splices;

/// <summary>The list of plates, their mass and the length of their fillets.</summary>
internal static class SpliceQuantities
{
    public static void Write(SpliceJoint joint, Sheet sheet, SpliceConditions given)
    {
        sheet.Section(QuantitiesHeading);
        ListPlates(sheet, joint.FlangePlate!, joint.WebPlate!);

        var flange = given.Flange;
        var web = given.Web;
        var volume = sheet.Let(PlateVolume, 2 * (Volume(flange) + Volume(web)));
        var mass = sheet.Let(PlateMass, SteelGrade.Density * volume.Bare);
        var length = sheet.Let(LengthOfFillets, 4 * (flange.Across + flange.Along + web.Across + web.Along));
        sheet.Headline(mass);
        sheet.Headline(length);
    }

    private static void ListPlates(Sheet sheet, FlangePlate flange, WebPlate web)
    {
        sheet.Headline(FlangePlatesHeading, PlatesWithSize(flange));
        sheet.Headline(WebPlatesHeading, web.IsSquare ? SquaresWithSize(web) : PlatesWithSize(web));
        sheet.Gist = () => Text.Same($"{flange.Listing} + {web.Listing}");
    }

    private static Expr Volume(PlateSizes plate) => plate.Thickness * plate.Across * plate.Along;
}
