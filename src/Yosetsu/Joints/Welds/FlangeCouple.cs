using Yosetsu.Sheets;
using Yosetsu.Standards;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Welds.FlangeCoupleTerms;

namespace Yosetsu.Welds;

/// <summary>The welds of an H whose flanges take all but the shear along the web, which the web takes alone.</summary>
internal sealed class FlangeCouple(Sheet sheet, WeldGroup whole, ElasticSolver solver, WeldStrengths strengths)
{
    public void Write()
    {
        var section = ((HEnd)whole.Lines[0].Segment.Part!).Section;
        var lever = section.Height - section.Flange;
        sheet.Section(FlangeHeading);
        sheet.Cite(Couple);
        sheet.Say(FlangeForces(lever));
        var flange = WriteWall(OfFlange, IsOnTopFlange, OnFlange(lever));
        WriteFlangeForce(whole.Joint.Loads[flange.Elastic.Governing], lever);
        WriteStresses(flange);

        sheet.Section(WebHeading);
        WriteStresses(WriteWall(OfWeb, line => line.Segment.Path.Portion == SectionPart.Web, OnWeb));
        PublishWorse();
    }

    private static bool IsOnTopFlange(WeldLine line) =>
        line.Segment.Path.Portion == SectionPart.Flanges && line.Centre.Y > 0;

    private static LoadCase OnWeb(LoadCase load) => Unloaded(load) with { Vy = load.Vy };

    private static LoadCase Unloaded(LoadCase load) =>
        new()
        {
            Name = load.Name,
            Term = load.Term,
            Increase = load.Increase,
            Factors = load.Factors,
        };

    /// <summary>Each force is that of the flange on which it is the larger.</summary>
    private Func<LoadCase, LoadCase> OnFlange(double lever) =>
        load =>
        {
            var field = solver.Field(load);
            var axial = (Math.Abs(load.N.Newtons) / 2) + (Math.Abs(field.Moment.X) / lever);
            var shear = (Math.Abs(load.Vx.Newtons) / 2) + (Math.Abs(field.Torque) / lever);
            return Unloaded(load) with
            {
                N = Force.FromNewtons(axial),
                Vx = Force.FromNewtons(shear),
                My = Moment.FromNewtonMillimetres(field.Moment.Y / 2),
            };
        };

    private void WriteFlangeForce(LoadCase load, double lever)
    {
        var axial = sheet.Found(MemberAxial, load.N.Newtons);
        var moment = sheet.Found(MemberMoment, solver.Field(load).Moment.X);
        var arm = sheet.Found(Lever, lever);
        sheet.Headline(sheet.Let(FlangeAxial, (Abs(axial) / 2) + (Abs(moment) / arm)));
    }

    private Wall WriteWall(Text portion, Func<WeldLine, bool> isOnWall, Func<LoadCase, LoadCase> share)
    {
        var lines = whole.Lines.Where(isOnWall).ToList();
        var joint = whole.Joint with { Loads = [.. whole.Joint.Loads.Select(share)] };
        var section = GroupSection.Write(sheet, lines, bends: true);
        var wall = new WeldGroup(joint, lines, section, section) { Portion = portion };
        return new(wall, new ElasticCheck(wall, strengths));
    }

    private void WriteStresses(Wall wall)
    {
        wall.Elastic.Write(sheet, () => new StressFigure(wall.Group, wall.Elastic).Draw());
        FusionFaces.Write(sheet, wall.Group, strengths, wall.Elastic.Effects);
    }

    private void PublishWorse()
    {
        var checks = sheet.WrittenChecks.Where(check => check.Id == StressTerms.ThroatStress.Id);
        if (checks.MaxBy(check => check.Ratio) is { Ratio: { } ratio } worse)
        {
            sheet.Publish("stress", worse.Demand!.Value);
            sheet.Publish("allowable", worse.Capacity!.Value);
            sheet.Publish("utilization", ratio);
        }
    }

    private sealed record Wall(WeldGroup Group, ElasticCheck Elastic);
}
