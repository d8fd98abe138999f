using Yosetsu.Calculation;
using Yosetsu.Numbers;
using Yosetsu.Sheets;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Ultimate.BreakingMessages;
using static Yosetsu.Ultimate.BreakingTerms;

namespace Yosetsu.Ultimate;

/// <summary>Ends the sheet of a breaking load: how far it can be trusted, and whether it meets the demand.</summary>
internal sealed class BreakingVerdict(Sheet sheet, BreakingJoint joint, TestedRange range)
{
    /// <summary>The weakest specimen broke at 0.93 of its formula.</summary>
    private const double FactorThatCoversScatter = 1.08;

    /// <summary>A <paramref name="doubt"/> says why the capacity is a reference value only.</summary>
    public void Write(Variable ofWelds, Text? doubt)
    {
        sheet.Headline(ofWelds);
        WriteCautions(doubt);
        var ofPlate = joint.Plate is { } plate ? WritePlate(plate) : null;
        sheet.Gist = () => ofPlate is null ? OfWeldsAlone(ofWelds) : OfWeldsAndPlate(ofWelds, ofPlate);
        sheet.IsWeldOnly = ofPlate is null;
        if (joint.SafetyFactor is not { } factor)
        {
            return;
        }

        sheet.Section(AgainstBreaking.Label);
        var demand = joint.Demand is { } given ? sheet.Given(Demand, given) : null;
        var safetyFactor = sheet.Given(SafetyFactor, factor);
        if (factor < FactorThatCoversScatter)
        {
            sheet.Warn(ThinMargin);
        }

        var allowed = sheet.Let(AllowedTension, ofWelds / safetyFactor);
        if (demand is not null)
        {
            CheckWelds(AgainstBreaking.Citing(ofWelds.Citation), demand, allowed, doubt);
        }

        if (ofPlate is not null)
        {
            allowed = WritePlateAndJoint(demand, allowed, ofPlate / safetyFactor);
        }

        sheet.Publish("allowed", allowed);
        sheet.Headline(allowed);
    }

    private void WriteCautions(Text? doubt)
    {
        sheet.Note(ResearchFormula);
        sheet.NotCovered(LeftToTheEngineer);
        if (joint.Plate is null)
        {
            sheet.NotCovered(PlateIsUnknown);
        }

        if (doubt is { } reason)
        {
            sheet.Warn(ReferenceOnly(reason));
        }
    }

    private Variable WritePlate(PulledPlate plate)
    {
        sheet.Section(PlateHeading);
        var thickness = sheet.Given(PlateThickness, plate.Thickness);
        var width = sheet.Given(PlateWidth, plate.Width);
        var strength = sheet.Given(PlateStrength.Of(Text.Same(plate.Steel.Name)), plate.Steel.Tensile);
        return sheet.Headline(sheet.Let(PlateBreakingLoad, strength * width * thickness));
    }

    private void CheckWelds(Criterion criterion, Variable demand, Variable allowed, Text? doubt)
    {
        if (doubt is { } reason)
        {
            sheet.NotChecked(criterion, reason);
        }
        else if (range.Departure is { } departure && Comparison.AtMost(demand.Value, allowed.Value))
        {
            sheet.NotChecked(criterion, departure.Words);
        }
        else
        {
            sheet.Check(criterion, demand, atMost: allowed);
            GuardFailure(demand, allowed);
        }
    }

    /// <summary>Outside the tests, a lighter demand typed into a spreadsheet must not turn NG into OK.</summary>
    private void GuardFailure(Variable demand, Variable allowed)
    {
        if (range.Departure is { } departure)
        {
            sheet.HoldsWhile(allowed, atMost: demand, departure.Words, strict: true);
        }
    }

    /// <summary>Returns what the welds and the plate allow together.</summary>
    private Variable WritePlateAndJoint(Variable? demand, Variable byWelds, Expr byPlate)
    {
        var allowed = sheet.Let(AllowedByPlate, byPlate);
        if (demand is not null)
        {
            sheet.Check(PlateBreaks, demand, atMost: allowed);
        }

        return sheet.Let(AllowedByBoth, Min(byWelds, allowed));
    }
}
