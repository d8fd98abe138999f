using Yosetsu.Calculation;
using Yosetsu.Sheets;
using Yosetsu.Standards.Aij;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Splices.SpliceMessages;
using static Yosetsu.Splices.SpliceTerms;
using static Yosetsu.Splices.SpliceTransferTerms;

namespace Yosetsu.Splices;

/// <summary>
/// The stresses of a splice, in the published sheet's order. <see cref="SpliceScreen"/> is its twin for the design
/// search.
/// </summary>
internal sealed class SpliceCalculation
{
    private readonly SpliceJoint joint;
    private readonly Sheet sheet;
    private readonly SpliceConditions given;
    private readonly SpliceSection section;
    private readonly SpliceActions actions;
    private readonly SpliceTransfer transfer;

    public SpliceCalculation(SpliceJoint joint, Sheet sheet)
    {
        this.joint = joint;
        this.sheet = sheet;
        given = new(joint, sheet);
        section = new(joint, sheet, given);
        actions = new(sheet, given, section, joint.Forces);
        transfer = new(joint, sheet);
    }

    private bool IsSquare => joint.WebPlate!.IsSquare;

    private bool HasForces => joint.Forces is not null;

    /// <summary>
    /// The published method is for a square plate at full strength; any other is an ordinary weld group.
    /// </summary>
    private bool IsPublishedMethod => IsSquare && !HasForces;

    public void Write()
    {
        sheet.Section(HasForces ? AxialAndBendingHeading : BendingHeading);
        var bending = actions.WriteBending();

        sheet.Subsection(FlangePlatesHeading);
        var flangeForce = WriteFlangePlates(bending);
        var flangeThroatArea = WriteFlangeFillets(flangeForce);

        sheet.Subsection(WebPlatesHeading);
        var webMoment = sheet.Let(MomentOnWebPlates, bending.Moment * section.WebInertia / section.PlateInertia);
        var edgeStress = WriteWebPlatesInBending(webMoment, bending);
        var fillets = WebFillets.Write(sheet, given, IsSquare);
        var (along, across) = WriteWebFilletsInBending(webMoment, fillets);

        sheet.Section(ShearHeading);
        var shear = actions.WriteShear();
        sheet.Subsection(WebPlatesAndFilletsHeading);
        WriteWebPlatesInShear(shear, edgeStress);
        var fromShear = sheet.Let(StressFromShear, shear / fillets.ThroatArea);
        sheet.Check(WebFilletsInShear, fromShear, atMost: fillets.Allowable);

        sheet.Section(CombinedHeading);
        var uniform = new UniformStresses(fromShear, WriteWebFilletsInTension(bending, fillets));
        var combined = sheet.Let(CombinedStress, uniform.CombinedWith(along, across));
        sheet.Check(WebFilletsCombined, combined, atMost: fillets.Allowable);

        sheet.Section(EccentricHeading);
        var eccentric = WriteEccentricShear(webMoment, shear, fillets, uniform);
        WriteAxialForce(bending, flangeThroatArea, fillets);

        sheet.Section(UnderPlatesHeading);
        WriteFlangeUnderPlate(flangeForce, bending);
        WriteWebBetweenPlates(fillets, combined, eccentric);

        SpliceDetailing.Write(joint, sheet, given, section);
        SpliceQuantities.Write(joint, sheet, given);
        WriteNotes();
    }

    /// <summary>Returns the force in one plate.</summary>
    private Variable WriteFlangePlates(PlateBending bending)
    {
        var moment = sheet.Let(MomentOnFlangePlates, bending.Moment * section.FlangeInertia / section.PlateInertia);

        var top = sheet.Let(ToOuterFace, (given.Member.Height / 2) + given.Flange.Thickness);
        var outer = sheet.Let(OuterStress, bending.PlusDirect(moment / section.FlangeInertia * top));
        sheet.Check(OuterFace, outer, atMost: given.PlateTension);

        var bottom = sheet.Let(ToInnerFace, given.Member.Height / 2);
        var inner = sheet.Let(InnerStress, bending.PlusDirect(moment / section.FlangeInertia * bottom));
        sheet.Check(InnerFace, inner, atMost: given.PlateTension);

        return sheet.Let(ForceInPlate, (outer + inner) / 2 * section.OneFlangeArea);
    }

    /// <summary>Returns the throat area of one plate on one side of the joint.</summary>
    private Expr WriteFlangeFillets(Variable force)
    {
        var plate = given.Flange;
        var throat = sheet.Let(FlangeThroat, plate.Size / Sqrt(2));
        var longest = 2 * (AijRules.LongestSideFillet * plate.Size);
        var source = plate.Along.Value > longest.Value ? AijRules.LongWeld : SpliceRules.Bending;
        var length = sheet.Let(FlangeWeldLength.Citing(source), Min(plate.Along, longest) + plate.Across);
        var stress = sheet.Let(FlangeWeldStress, force / (throat * length));
        sheet.Check(FlangeFillets, stress, atMost: given.FilletShear);
        return throat * length;
    }

    private Variable WriteWebPlatesInBending(Variable moment, PlateBending bending)
    {
        var edge = sheet.Let(ToEdge, section.WebHeight / 2);
        var stress = sheet.Let(EdgeStress, bending.PlusDirect(moment / section.WebInertia * edge));
        sheet.Check(WebPlateInBending, stress, atMost: given.PlateTension);
        return stress;
    }

    private (Variable Along, Variable Across) WriteWebFilletsInBending(Variable moment, WebFillets fillets)
    {
        var radius = sheet.Let(ToFarthestPoint, Sqrt(Square(fillets.Rise) + Square(fillets.Offset)));
        var along = sheet.Let(BendingAlong, moment / fillets.Polar * fillets.Rise);
        var across = sheet.Let(BendingAcross, moment / fillets.Polar * fillets.Offset);
        var stress = sheet.Let(StressFromBending, moment / fillets.Polar * radius);
        sheet.Check(WebFilletsInBending, stress, atMost: fillets.Allowable);
        return (along, across);
    }

    private void WriteWebPlatesInShear(Variable shear, Variable edgeStress)
    {
        var stress = sheet.Let(PlateShearStress, shear / section.WebArea);
        sheet.Check(WebPlateInShear, stress, atMost: given.PlateShear);
        if (HasForces)
        {
            var equivalent = sheet.Let(PlateEquivalentStress, Sqrt(Square(edgeStress) + (3 * Square(stress))));
            sheet.Check(WebPlateCombined, equivalent, atMost: given.PlateTension);
        }
    }

    private Variable? WriteWebFilletsInTension(PlateBending bending, WebFillets fillets)
    {
        if (bending.Direct is not { } direct)
        {
            return null;
        }

        return sheet.Let(StressFromAxialForce, direct * section.WebArea / fillets.ThroatArea);
    }

    private Variable WriteEccentricShear(
        Variable webMoment,
        Variable shear,
        WebFillets fillets,
        UniformStresses uniform
    )
    {
        var moment = sheet.Let(EccentricMoment, webMoment + (shear * fillets.Offset));
        var along = moment / fillets.Polar * fillets.Rise;
        var across = moment / fillets.Polar * fillets.Offset;
        var stress = sheet.Let(EccentricStress, uniform.CombinedWith(along, across));
        var ratio = IsPublishedMethod
            ? transfer.Tolerate(WebFilletsEccentric, stress, fillets.Allowable)
            : transfer.Check(WebFilletsEccentric, stress, fillets.Allowable);
        sheet.Publish(EccentricRatioKey, ratio);
        return stress;
    }

    private void WriteAxialForce(PlateBending bending, Expr flangeThroatArea, WebFillets fillets)
    {
        var force = actions.WriteAxial(bending);
        var stress = sheet.Let(StressOnAllFillets, force / ((2 * flangeThroatArea) + fillets.ThroatArea));
        var ratio = HasForces
            ? transfer.Check(FilletsUnderAxialForce, stress, given.FilletShear)
            : transfer.Tolerate(FilletsUnderAxialForce, stress, given.FilletShear);
        sheet.Publish(AxialRatioKey, ratio);
    }

    // The piece of flange inside the fillets is pulled by the plate and by the butt weld behind it.
    private void WriteFlangeUnderPlate(Variable plateForce, PlateBending bending)
    {
        var plate = given.Flange;
        var flange = given.Member.Flange;
        var force = sheet.Let(ForceOnBlock, plateForce + (bending.InButt * plate.Across * flange));
        var atEnd = plate.Across * flange * given.Tension;
        var alongSides = plate.Along * flange * given.Shear;
        var strength = sheet.Let(StrengthOfBlock, atEnd + alongSides);
        sheet.Check(FlangeTearsOut, force, atMost: strength);
    }

    private void WriteWebBetweenPlates(WebFillets fillets, Variable combined, Variable eccentric)
    {
        Expr InWeb(Variable inFillets) => 2 * fillets.Throat * inFillets / given.Member.Web;

        var stress = sheet.Let(ShearUnderFillets, InWeb(IsPublishedMethod ? combined : eccentric));
        var ratio = transfer.Check(WebBetweenPlates, stress, given.Shear);
        if (IsPublishedMethod)
        {
            var withEccentricShear = sheet.Let(EccentricShearUnderFillets, InWeb(eccentric));
            ratio = transfer.AdviseOnWeb(withEccentricShear, given.Shear);
        }

        sheet.Publish(WebMetalRatioKey, ratio);
    }

    private void WriteNotes()
    {
        sheet.NotCovered(BucklingAndOthers);
        if (!HasForces)
        {
            sheet.NotCovered(FullStrengthsTogether);
        }

        sheet.Note(WorkmanshipAssumed);
    }

    /// <summary>The stresses that are the same all along the web fillets.</summary>
    private sealed record UniformStresses(Variable FromShear, Variable? FromAxialForce)
    {
        /// <summary>The resultant with the stresses from a moment, along and across the member.</summary>
        public Expr CombinedWith(Expr along, Expr across)
        {
            var allAlong = FromAxialForce is null ? along : along + FromAxialForce;
            return Sqrt(Square(allAlong) + Square(across + FromShear));
        }
    }
}
