using Yosetsu.Calculation;
using Yosetsu.Sheets;
using Yosetsu.Standards;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Welds.CentreTerms;

namespace Yosetsu.Welds;

/// <summary>Every load case by the instantaneous centre, with the governing one written out.</summary>
internal sealed class CentreCheck
{
    private readonly WeldGroup group;
    private readonly CentreSolver solver;
    private readonly List<CentreCase> cases = [];
    private readonly ConcentricGroup? concentric;

    public CentreCheck(WeldGroup group, ElasticSolver elastic, CancellationToken cancellation)
    {
        var joint = group.Joint;
        this.group = group;
        var metal = joint.WeldMetal!.TensileStrength.Megapascals;
        solver = new(group, metal);
        concentric = solver.HasLongWelds ? null : ConcentricGroup.Of(group);
        foreach (var (i, load) in joint.Loads.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var resultant = solver.Resultant(load);
            var gain = concentric?.Gain(load, elastic.Field(load));
            var solution = resultant == default || gain is not null ? null : solver.Solve(resultant);
            var allowance = joint.Efficiency * joint.Increase(load);
            cases.Add(
                new(load.NameAt(i), resultant, solution, allowance, Rule.SafetyFactor)
                {
                    ConcentricFactor = 0.60 * metal * gain * group.Shear.Area.Value / load.Shear.Length,
                }
            );
        }

        Governing = cases.Index().MaxBy(each => each.Item.Ratio ?? -1).Index;
    }

    public int Governing { get; }

    private CentreRule Rule => group.Joint.Rules.InstantaneousCentre!;

    public void Write(Sheet sheet, LoadEffects load, WeldStrengths strengths, ElasticCheck elastic)
    {
        sheet.Section(CentreHeading);
        sheet.Say(Principle);
        if (cases.Count > 1)
        {
            Column[] columns = [LoadTerms.CaseName, ReferenceRatio, LoadTerms.CaseRatio, LoadTerms.CaseVerdict];
            sheet.Table(LoadTerms.ResultsCaption, columns, group.Joint.LoadNames, i =>
                ResultRow(cases[i], elastic.WorstUnder(i))
            );
        }

        foreach (var (i, each) in cases.Index())
        {
            if (i == Governing && each.ConcentricFactor is not null)
            {
                WriteConcentric(sheet, load, strengths);
            }
            else if (i == Governing && each.Solution is not null)
            {
                WriteCase(sheet, each, load, strengths);
            }
            else if (each.Verdict == Verdict.NotChecked)
            {
                sheet.NotChecked(GroupStrengthUnder(each.Name), Diverged);
            }
            else
            {
                sheet.Record(each.ToCheck());
            }
        }
    }

    private static Cell[] ResultRow(CentreCase each, PointStress elastic)
    {
        var ratio = each.Ratio is { } value ? Cell.Ratio(value) : default;
        return [each.Name, Cell.Ratio(elastic.Ratio), ratio, each.Verdict];
    }

    private static (Variable Demand, Variable Nominal) WriteResultants(
        Sheet sheet,
        CentreCase governing,
        LoadEffects load,
        List<LineForce> forces
    )
    {
        if (governing.IsPureMoment)
        {
            var moment = sheet.Let(AppliedMoment, Abs(load.Mz));
            return (moment, sheet.Let(NominalMoment, Abs(Sum(forces.Select(line => line.Moment)))));
        }

        var force = sheet.Let(AppliedForce, Sqrt(Square(load.Vx) + Square(load.Vy)));
        var alongX = Sum(forces.Select(line => line.X));
        var alongY = Sum(forces.Select(line => line.Y));
        return (force, sheet.Let(NominalForce, Sqrt(Square(alongX) + Square(alongY))));
    }

    private void WriteCase(Sheet sheet, CentreCase governing, LoadEffects load, WeldStrengths strengths)
    {
        var solution = governing.Solution!;
        var pieces = solver.Pieces(solution);
        sheet.Subsection(LoadTerms.CaseHeading(load.Name));
        sheet.Figure("centre", CentreCaption, () => CentreFigure.Draw(group, solution, pieces, governing.Load));
        WritePivot(sheet, solution);
        WriteCritical(sheet, pieces.Find(piece => piece.IsCritical), strengths.WeldMetal!);
        if (solver.HasLongWelds)
        {
            sheet.Say(LongWeldsReduced);
        }

        var forces = WriteForces(sheet, pieces);
        load.GuardProportions(sheet, CentreHasMoved);
        sheet.HoldsUnchanged(CentreHasMoved, group.Shear.Area, group.Shear.Ix, group.Shear.Iy, strengths.WeldMetal!);

        var (demand, nominal) = WriteResultants(sheet, governing, load, forces);
        Check(sheet, load, strengths, demand, nominal);
    }

    private void WriteConcentric(Sheet sheet, LoadEffects load, WeldStrengths strengths)
    {
        sheet.Subsection(LoadTerms.CaseHeading(load.Name));
        sheet.Say(ThroughCentroid);
        var gain = concentric!.WriteGain(sheet, load);
        var force = sheet.Let(AppliedForce, Sqrt(Square(load.Vx) + Square(load.Vy)));
        var nominal = sheet.Let(
            NominalForce.Citing(gain.Citation),
            0.60 * strengths.WeldMetal! * gain * group.Shear.Area
        );
        Check(sheet, load, strengths, force, nominal);
    }

    private void Check(Sheet sheet, LoadEffects load, WeldStrengths strengths, Variable demand, Variable nominal)
    {
        var term = Rule.Strength.Citing(Method) with { Unit = nominal.Unit };
        var allowed = sheet.Let(term, Rule.Available(load.Scaled(strengths.Efficiency) * nominal));
        var check = sheet.Check(GroupStrength, demand, atMost: allowed, load.Name);
        sheet.Publish("utilization", check.Ratio!.Value);
    }

    private void WritePivot(Sheet sheet, CentreSolution solution)
    {
        if (solution.Centre + group.Shear.Centroid is not { } pivot)
        {
            sheet.Say(OnlySlides);
            return;
        }

        sheet.Found(PivotX, Math.Round(pivot.X, 3));
        sheet.Found(PivotY, Math.Round(pivot.Y, 3));
    }

    private void WriteCritical(Sheet sheet, Piece piece, Variable metal)
    {
        var line = group.Lines[piece.Line];
        var leg = line.Section.Size!;
        var angle = sheet.Found(CriticalAngle(line.Name), piece.Angle);
        var atFracture = sheet.Let(AtFracture, Min(1.087 * Pow(angle + 6, -0.65), 0.17) * leg);
        var atPeak = sheet.Let(AtPeak, 0.209 * Pow(angle + 2, -0.32) * leg);
        var p = sheet.Let(DeformationRatio, atFracture / atPeak);
        var byDirection = 1 + (0.5 * Pow(Sin(angle), 1.5));
        var byDeformation = Pow(p * (1.9 - (0.9 * p)), 0.3);
        sheet.Let(PieceStress, 0.60 * metal * byDirection * byDeformation);
    }

    private List<LineForce> WriteForces(Sheet sheet, List<Piece> pieces)
    {
        var forces = new List<LineForce>();
        foreach (var line in pieces.GroupBy(piece => piece.Line))
        {
            var x = LineForceX.Found(Math.Round(line.Sum(piece => piece.Force.X), 3));
            var y = LineForceY.Found(Math.Round(line.Sum(piece => piece.Force.Y), 3));
            var moment = LineMoment.Found(Math.Round(line.Sum(piece => piece.At.Cross(piece.Force)), 1));
            forces.Add(new(group.Lines[line.Key].Name, x, y, moment));
        }

        Column[] columns = [LineColumns.LineName, LineForceX, LineForceY, LineMoment];
        sheet.Table(ForcesCaption, columns, forces.ConvertAll(line => line.Cells));
        return forces;
    }

    private sealed record LineForce(string Name, Variable X, Variable Y, Variable Moment)
    {
        public Cell[] Cells => [Name, X, Y, Moment];
    }
}
