using Yosetsu.Calculation;
using Yosetsu.Drawing;
using Yosetsu.Sheets;
using Yosetsu.Standards;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Welds.StressTerms;

namespace Yosetsu.Welds;

/// <summary>
/// Writes out one load case by the elastic method: a table of every weld end, then the worst in full.
/// </summary>
internal sealed class StressTrace(
    Sheet sheet,
    WeldGroup group,
    WeldStrengths strengths,
    ElasticSolver solver,
    LoadEffects load
)
{
    private readonly NormalStresses normal = new(group, load);

    /// <summary>What the load earns by its direction, once that is on the sheet.</summary>
    private Variable? gain;

    private WeldingCode Rules => group.Joint.Rules;

    public void Write(LoadCase source, PointStress worst)
    {
        var field = solver.Field(source);
        gain = solver.Gain(source, field) is null ? null : solver.Concentric!.WriteGain(sheet, load);
        var intensity = WriteIntensity();
        var ofFlows = group.Path?.MomentOf(intensity.X, intensity.Y);
        var twist = ofFlows is null ? load.Mz : sheet.Let(NetTwist, load.Mz - ofFlows);
        var rows = Rows(field, worst, intensity, twist);
        if (group.Sets is null)
        {
            WriteTable(PointsCaption, rows);
        }
        else if (group.Sets.Count > 1)
        {
            PointRow WorstOf(MirrorSet set) =>
                rows.Where(row => set.Lines.Contains(row.Line)).MaxBy(row => row.Ratio.Value)!;
            WriteTable(SetsCaption, [.. group.Sets.Select(WorstOf)]);
        }

        var onWorstLine = rows.Where(row => row.Line == group.Lines[worst.Line]);
        var critical = onWorstLine.MinBy(row => (row.At - worst.At).Length)!;
        var ratio = WriteCritical(critical, worst.Rule, twist);
        sheet.HoldsWhile(Max([.. rows.Select(row => row.Ratio)]), ratio * (1 + 1e-9), AnotherPointGoverns);
    }

    private static Column SymbolOnly(Term term) => Column.Of(term) with { Label = Text.Empty };

    private static Variable InTable(Term term, Expr definition) => Column.Of(term).Let(definition);

    /// <summary>V/A, or K⁻¹V where walls bring the shear.</summary>
    private Vector WriteIntensity()
    {
        if (group.Path is not { } path)
        {
            return new(load.Vx / group.Shear.Area, load.Vy / group.Shear.Area);
        }

        var (x, y) = path.Intensity(load.Vx, load.Vy);
        return new(sheet.Let(IntensityX, x), sheet.Let(IntensityY, y));
    }

    private List<PointRow> Rows(StressField field, PointStress worst, Vector intensity, Variable twist)
    {
        var rows = new List<PointRow>();
        foreach (var (i, line) in group.Lines.Index())
        {
            if (line.Diameter is { } diameter)
            {
                var peak = i == worst.Line ? worst.At : solver.WorstOf(i, field, increase: 1).At;
                var angle = sheet.Found(PeakDirection(line.Name), (peak - line.Centre).Degrees);
                load.GuardProportions(sheet, PeakHasMoved);
                var at = OnCircle(line, new(diameter / 2 * Cos(angle), diameter / 2 * Sin(angle)));
                var tangent = new Vector(-Sin(angle), Cos(angle));
                rows.Add(Row(line, PeakOf(line.Name), at, DirectAt(line, intensity, tangent, factor: null), twist));
            }
            else
            {
                var direct = DirectAt(line, intensity, WayOf(line), ReductionOf(line, solver.IsReduced(i, field)));
                rows.Add(Row(line, StartOf(line.Name), line.Start, direct, twist));
                rows.Add(Row(line, EndOf(line.Name), line.End, direct, twist));
            }
        }

        return rows;
    }

    private Vector OnCircle(WeldLine line, Vector fromCentre) =>
        group.Sets is not null && line.Centre == default
            ? fromCentre
            : new(line.X + fromCentre.X, line.Y + fromCentre.Y);

    private Vector WayOf(WeldLine line) =>
        group.Path?.WallOf(line) is var (x, y) ? new(x, y) : new(line.Dx! / line.Length, line.Dy! / line.Length);

    private DirectShear DirectAt(WeldLine line, Vector intensity, Vector way, Expr? factor) =>
        new(intensity, way, factor, Rules.LongWelds?.Source)
        {
            IsAlongOnly = group.Path is not null && !line.Weld.FillsHole,
            KeepsItsWay = line.Weld.Pattern is not null && !line.IsCircle,
        };

    private (Variable X, Variable Y) Shear(
        Func<Term, Expr, Variable> let,
        DirectStress direct,
        Variable twist,
        Variable x,
        Variable y
    )
    {
        var tauX = let(TauX, direct.Stress.X - (twist * y / group.Shear.Ip));
        var tauY = let(TauY, direct.Stress.Y + (twist * x / group.Shear.Ip));
        return (tauX, tauY);
    }

    /// <summary>The factor of a long weld; null where the weld is not long, or is not reduced.</summary>
    private Expr? ReductionOf(WeldLine line, bool isReduced)
    {
        if (LongWelds.Factor(group, line) is not { } factor)
        {
            return null;
        }

        if (isReduced)
        {
            return factor;
        }

        if (factor.Value < 1)
        {
            sheet.HoldsUnchanged(WeldIsNowLong, load.Vx, load.Vy, load.Mz, line.Area);
        }
        else
        {
            sheet.HoldsWhile(1, factor, WeldIsNowLong);
        }

        return null;
    }

    private PointRow Row(WeldLine line, Text name, Vector at, DirectShear shear, Variable twist)
    {
        var fromCentroid = group.Shear.FromCentroid(at);
        var x = InTable(PointX, fromCentroid.X);
        var y = InTable(PointY, fromCentroid.Y);
        var direct = shear.Write(InTable);
        var (tauX, tauY) = Shear(InTable, direct, twist, x, y);
        var sigma = line.Weld.FillsHole ? null : InTable(Sigma, normal.At(line, x, y));

        var stresses = Resolve(InTable, line, shear, new(sigma, [tauX, tauY]));
        var ratios = strengths.Rules.For(line.Segment.Form).Select(rule => rule.Formula(stresses) / Limit(rule));
        return new(
            line,
            name,
            new(at.X.Value, at.Y.Value),
            x,
            y,
            shear,
            direct,
            stresses,
            PointRatio.Let(Max([.. ratios]))
        );
    }

    /// <summary>Adds the shear along and across the weld, where one of its rules asks for them.</summary>
    private StressSymbols Resolve(Func<Term, Expr, Variable> let, WeldLine line, DirectShear shear, StressSymbols at)
    {
        if (Array.TrueForAll(strengths.Rules.For(line.Segment.Form), rule => rule.Weights is not null))
        {
            return at;
        }

        var tauX = at.Shears[0];
        var tauY = at.Shears[1];
        if (shear.KeepsItsWay && line.Half.X == 0)
        {
            return at with { Along = let(ParallelShear, tauY), Across = let(TransverseShear, tauX) };
        }

        if (shear.KeepsItsWay && line.Half.Y == 0)
        {
            return at with { Along = let(ParallelShear, tauX), Across = let(TransverseShear, tauY) };
        }

        var axis = line.IsCircle ? shear.Way : new(line.Dx! / line.Length, line.Dy! / line.Length);
        return at with
        {
            Along = let(ParallelShear, (tauX * axis.X) + (tauY * axis.Y)),
            Across = let(TransverseShear, (tauX * axis.Y) - (tauY * axis.X)),
        };
    }

    private Expr Limit(StressRule rule) => load.Scaled(gain is null ? rule.Limit : gain * rule.Limit);

    private void WriteTable(Text caption, List<PointRow> rows)
    {
        (Column Column, Func<PointRow, Variable?> Cell)[] all =
        [
            (SymbolOnly(PointX), row => row.X),
            (SymbolOnly(PointY), row => row.Y),
            (SymbolOnly(TauAlong), row => row.Direct.Along),
            (SymbolOnly(LongFactor.Citing(Rules.LongWelds?.Source)), row => row.Direct.Factor),
            (SymbolOnly(TauX), row => row.Stresses.Shears[0]),
            (SymbolOnly(TauY), row => row.Stresses.Shears[1]),
            (SymbolOnly(ParallelShear), row => row.Stresses.Along),
            (SymbolOnly(TransverseShear), row => row.Stresses.Across),
            (SymbolOnly(Sigma), row => row.Stresses.Normal),
            (PointRatio, row => row.Ratio),
        ];
        var used = Array.FindAll(all, column => rows.Exists(row => column.Cell(row) is not null));
        Cell[] CellsOf(PointRow row) => [row.Name, .. used.Select(column => (Cell)column.Cell(row))];
        sheet.Table(caption, [PointName, .. used.Select(column => column.Column)], rows.Select(CellsOf));
    }

    private Variable WriteCritical(PointRow row, StressRule rule, Variable twist)
    {
        sheet.Subsection(CriticalHeading(row.Name));
        var x = sheet.Let(PointX, row.X.Definition!);
        var y = sheet.Let(PointY, row.Y.Definition!);
        var direct = row.Shear.Write(sheet.Let);
        var (tauX, tauY) = Shear(sheet.Let, direct, twist, x, y);
        var sigma = row.Stresses.Normal is null ? null : sheet.Let(Sigma, normal.ByModuli(sheet, row.Line, x, y));
        var stresses = Resolve(sheet.Let, row.Line, row.Shear, new(sigma, [tauX, tauY]));
        WriteOtherRules(row.Line, rule, stresses);
        var stress = sheet.Publish("stress", rule.Write(sheet, stresses));
        var term = Rules.Words.InWeld(rule).Citing(Rules.StressLimitSource);
        var allowable = sheet.Publish("allowable", sheet.Let(term, Limit(rule)));
        if (rule.PerLength is { } perLength && !row.Line.Weld.FillsHole)
        {
            sheet.Let(perLength.Force, stress * row.Line.Section.Throat!);
            sheet.Let(perLength.Resistance, allowable * row.Line.Section.Throat!);
        }

        if (group.Joint.Method != WeldMethod.InstantaneousCentre)
        {
            var criterion = group.Own(ThroatStress).Citing(stress.Citation);
            var check = sheet.Check(criterion, stress, atMost: allowable, load.Name);
            sheet.Publish("utilization", check.Ratio!.Value);
        }
        else
        {
            sheet.Headline(sheet.Let(ElasticRatio, stress / allowable));
        }

        return PointRatio.Let(stress / allowable);
    }

    private void WriteOtherRules(WeldLine line, StressRule governing, StressSymbols stresses)
    {
        if (!strengths.Rules.WritesAll)
        {
            return;
        }

        foreach (var rule in strengths.Rules.For(line.Segment.Form).Where(rule => rule != governing))
        {
            sheet.Let(OtherRatio, rule.Write(sheet, stresses) / Limit(rule));
        }
    }

    private sealed record PointRow(
        WeldLine Line,
        Text Name,
        Point At,
        Variable X,
        Variable Y,
        DirectShear Shear,
        DirectStress Direct,
        StressSymbols Stresses,
        Variable Ratio
    );
}
