using Yosetsu.Calculation;
using Yosetsu.Drawing;
using Yosetsu.Sheets;
using Yosetsu.Standards;
using static Yosetsu.Welds.LoadTerms;
using static Yosetsu.Welds.StressTerms;

namespace Yosetsu.Welds;

/// <summary>Every load case by the elastic method, with the governing one written out.</summary>
internal sealed class ElasticCheck
{
    private readonly WeldGroup group;
    private readonly WeldStrengths strengths;

    public ElasticCheck(WeldGroup group, WeldStrengths strengths)
    {
        this.group = group;
        this.strengths = strengths;
        Solver = new(group, strengths);
        foreach (var i in Solver.Candidates())
        {
            var point = WorstUnder(i);
            if (i == 0 || Shortlist.Outranks(point.Ratio, Worst.Ratio))
            {
                Worst = point;
                Governing = i;
            }
        }
    }

    public ElasticSolver Solver { get; }

    /// <summary>The worst point of the governing load case.</summary>
    public PointStress Worst { get; }

    public int Governing { get; }

    /// <summary>The governing load case as it stands on the sheet, once that is written.</summary>
    public LoadEffects? Effects { get; private set; }

    private Text WhyNotCarried => group.Bending is null ? HolesCarryOnlyShear : LineResistsNoMoment;

    public PointStress WorstUnder(int index) => Solver.Worst(Solver.Cases[index]);

    public void Write(Sheet sheet, Func<Figure> drawStresses)
    {
        sheet.Section(StressHeading);
        if (Solver.Cases.Length > 1)
        {
            var limit = CaseLimit(group.Joint.Rules.Words);
            Column[] columns = [CaseName, WorstLine, CaseStress, limit, CaseRatio, CaseVerdict, CaseRemark];
            sheet.Table(ResultsCaption, columns, group.Joint.LoadNames, i => ResultRow(WorstUnder(i), i));
        }

        sheet.RecordCases(Solver.Cases.Length, Governing, () => WriteGoverning(sheet, drawStresses), CheckOf);

        NoteDirection(sheet);
        if (Worst is { IsCarried: true, Stress: 0 } && !group.Joint.FlangesTakeMoment)
        {
            sheet.Warn(NoForce);
        }
    }

    /// <summary>Writes the stresses of a load case whose effects are on the sheet.</summary>
    public void Trace(Sheet sheet, LoadEffects effects, int index) =>
        new StressTrace(sheet, group, strengths, Solver, effects).Write(group.Joint.Loads[index], WorstUnder(index));

    private void WriteGoverning(Sheet sheet, Func<Figure> drawStresses)
    {
        var name = group.Joint.LoadName(Governing);
        sheet.Subsection(Solver.Cases.Length > 1 ? GoverningHeading(name) : CaseHeading(name));
        var effects = LoadEffects.Write(sheet, group, Governing);
        Effects = effects;
        if (!Worst.IsCarried)
        {
            sheet.Rule(group.Own(ThroatStress).Citing(Citation.Mechanics), holds: false, WhyNotCarried, name);
            return;
        }

        sheet.Figure("stress", StressCaption, drawStresses);
        Trace(sheet, effects, Governing);
    }

    private void NoteDirection(Sheet sheet)
    {
        var joint = group.Joint;
        if (joint.AsksDirectionalIncrease)
        {
            if (joint.Loads.Any(load => Solver.Gain(load, Solver.Field(load)) is null))
            {
                sheet.Note(ConcentricTerms.NoGain);
            }

            return;
        }

        var governing = joint.Loads[Governing];
        var mayChoose = joint.Method == WeldMethod.Elastic && !joint.FlangesTakeMoment;
        var couldGain = mayChoose && ConcentricGroup.Of(group)?.Gain(governing, Solver.Field(governing)) > 1;
        if (couldGain && Worst.Verdict == Verdict.Ng)
        {
            sheet.Warn(ConcentricTerms.CouldGain);
        }
        else if (couldGain)
        {
            sheet.Note(ConcentricTerms.CouldGain);
        }
    }

    private Check CheckOf(int index)
    {
        var point = WorstUnder(index);
        return new(ThroatStress.Id, group.Own(ThroatStress).Label, point.Verdict)
        {
            Demand = point.IsCarried ? point.Stress : null,
            Capacity = point.Allowable,
            Reason = point.IsCarried ? null : WhyNotCarried,
            Load = group.Joint.LoadName(index),
            IsStrength = true,
        };
    }

    private Cell[] ResultRow(PointStress point, int index) =>
        [
            group.Joint.LoadName(index),
            group.Lines[point.Line].Name,
            point.Stress,
            point.Allowable,
            Cell.Ratio(point.Ratio),
            point.Verdict,
            index == Governing ? Governs : Text.Empty,
        ];
}
