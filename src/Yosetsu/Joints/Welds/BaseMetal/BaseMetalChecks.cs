using Yosetsu.Calculation;
using Yosetsu.Sheets;
using Yosetsu.Standards;
using static Yosetsu.Welds.BaseMetalTerms;
using static Yosetsu.Welds.LoadTerms;

namespace Yosetsu.Welds;

/// <summary>The check <c>base-metal</c>: each attached part and its support, under every load case.</summary>
internal sealed class BaseMetalChecks(Sheet sheet, WeldGroup group, ElasticSolver elastic, LoadEffects? weldsGoverning)
{
    private static readonly Term[] ComponentTerms = [ShearX, ShearY, Axial, MomentX, MomentY, MomentZ];

    private readonly Dictionary<Owner, double> ratios = [];

    private WeldAssembly Joint => group.Joint;

    public void Write(IReadOnlyList<Attachment> attachments, WeldStrengths welds)
    {
        sheet.Section(BaseMetalHeading);
        var strengths = Joint.Rules.WriteBaseStrengths(sheet, Joint.Materials, welds);
        var possible = attachments.Where(attachment => attachment.IsPossible).ToList();
        var lapped = possible.FindAll(attachment => attachment.Part is LappedPart);
        foreach (var attachment in possible)
        {
            Write(attachment, lapped.Contains(attachment) ? lapped : [attachment], strengths);
        }

        foreach (var (owner, ratio) in ratios)
        {
            sheet.Publish(KeyOf(owner), ratio);
        }
    }

    private static string KeyOf(Owner owner) =>
        owner switch
        {
            Owner.Member => "member_ratio",
            Owner.Support => "support_ratio",
            _ => "edge_ratio",
        };

    private static PartSteel WriteSection(PartSheet part, Attachment attachment, BaseStrengths strengths) =>
        attachment.Part switch
        {
            PlateEnd plate => EndSteel.OfPlate(part, plate.Thickness, plate.Depth),
            HEnd h => EndSteel.OfH(part, h, attachment),
            BoxEnd box => EndSteel.OfBox(part, box),
            PipeEnd pipe => EndSteel.OfPipe(part, pipe.Section),
            ChannelEnd channel => RolledSteel.OfChannel(part, channel.Section),
            AngleEnd angle => RolledSteel.OfAngle(part, angle.Section),
            LappedSection lapped => LapSteel.OfSection(part, lapped, strengths),
            LappedBar bar => LapSteel.OfBar(part, bar, strengths),
            SlottedPipe pipe => LapSteel.OfSlottedPipe(part, pipe, strengths),
            _ => throw new InvalidOperationException($"{attachment.Part} has no section."),
        };

    /// <summary>The outline within which the plate under a lap tears out.</summary>
    private static double OutlineOf(Attachment lapped) =>
        ((LappedPart)lapped.Part).Width + (2 * ((LappedPart)lapped.Part).Lap);

    private void Write(Attachment attachment, List<Attachment> onSameSupport, BaseStrengths strengths)
    {
        sheet.Subsection(PartHeading(attachment.Part));
        var steel = WithStitches(WriteSection(new(sheet, attachment, Joint), attachment, strengths), attachment);
        GuardDimensions(attachment);
        if (onSameSupport.Count == 1)
        {
            CheckCases(attachment, steel, strengths);
            return;
        }

        // Patterns lie about one origin, so the plate between lapped parts carries them all, within the largest
        // outline.
        var inSupport = steel.Points.ToLookup(point => point.Owner == Owner.Support);
        CheckCases(attachment, steel with { Points = [.. inSupport[false]] }, strengths);
        if (attachment == onSameSupport.MaxBy(OutlineOf))
        {
            var all = attachment with { Segments = [.. onSameSupport.SelectMany(each => each.Segments)] };
            CheckCases(all, new([.. inSupport[true]]), strengths);
        }
    }

    /// <summary>At a member's end all passes through the stitches; on a lap, the shear beside them does.</summary>
    private PartSteel WithStitches(PartSteel steel, Attachment attachment)
    {
        var stitched = attachment
            .Segments.Where(segment => segment.Weld is FilletWeld { Intermittent: not null })
            .ToList();
        if (stitched.Count == 0)
        {
            return steel;
        }

        double WeldedShare(IGrouping<Weld, Segment> stitches) =>
            stitches.Sum(stitch => stitch.Path.Length)
            / WeldLayout.PathsOf(stitches.Key, Joint).Sum(path => path.Length);

        var welded = sheet.Found(StitchedShare, stitched.GroupBy(segment => segment.Weld).Min(WeldedShare));
        bool IsAtStitches(SteelPoint point) => attachment.Part is not LappedPart || point.Normal is null;
        return steel with
        {
            Points = [.. steel.Points.Select(point => IsAtStitches(point) ? point.ThroughStitches(welded) : point)],
        };
    }

    private void CheckCases(Attachment attachment, PartSteel steel, BaseStrengths strengths)
    {
        var loads = new PartLoads(group, elastic, attachment);
        var solver = new SteelSolver(elastic, loads, steel, strengths);
        if (Joint.Loads.Count > 1)
        {
            Column[] columns =
            [
                CaseName,
                WorstPlace,
                StressTerms.CaseStress,
                StressTerms.CaseLimit(Joint.Rules.Words),
                CaseRatio,
                CaseVerdict,
            ];
            sheet.Table(SteelResultsCaption, columns, Joint.LoadNames, i => ResultRow(solver.WorstUnder(i), i));
        }

        void WriteGoverning() => WriteCase(attachment.Part, steel, loads, solver.Governing, strengths);
        sheet.RecordCases(Joint.Loads.Count, solver.Governing, WriteGoverning, i => CheckOf(solver.WorstUnder(i), i));

        if (solver.Overtwisted is var (load, stress))
        {
            sheet.Warn(OpenTorsion(attachment.Part, Joint.LoadName(load), stress));
            sheet.IsWeldOnly = true;
        }

        foreach (var (owner, ratio) in solver.Ratios)
        {
            ratios[owner] = Math.Max(ratios.GetValueOrDefault(owner), ratio);
        }
    }

    private void GuardDimensions(Attachment attachment)
    {
        var lines = attachment.Segments.Select(segment => group.Lines[segment.Number - 1]);
        var dimensions = lines.SelectMany(line =>
            new[] { line.Drawn, line.Section.Plates.Thinner, line.Section.Plates.Thicker }
        );
        sheet.HoldsUnchanged(PartHasChanged, [.. dimensions.Distinct()]);
    }

    private void WriteCase(Part part, PartSteel steel, PartLoads loads, int index, BaseStrengths strengths)
    {
        var name = Joint.LoadName(index);
        sheet.Subsection(StressesHeading(part, name));
        var effects = index == weldsGoverning?.Index ? weldsGoverning : LoadEffects.Write(sheet, group, index);
        var load = loads.TakesAll ? effects.Components : WriteShare(loads, effects);
        var words = Joint.Rules.Words;
        var limits = new Dictionary<Variable, Variable>
        {
            [strengths.Tension] = effects.WriteLimit(sheet, words.SteelTension, strengths.Tension),
            [strengths.Shear] = effects.WriteLimit(sheet, words.SteelShear, strengths.Shear),
        };
        foreach (var point in steel.Points)
        {
            if (point.Limit is { } own)
            {
                limits[own] = effects.WriteLimit(sheet, words.SteelTension.Of(point.Place), own);
            }

            var source = point.Limit?.Citation ?? strengths.Source;
            var stresses = WriteStresses(point, load);
            foreach (var rule in point.RulesUnder(strengths))
            {
                var criterion = BaseMetalCheck.Of(PlaceOf(point, rule)).Citing(source);
                sheet.Check(criterion, WriteMeasure(rule, stresses), atMost: limits[rule.Limit], name);
            }
        }
    }

    private static Text PlaceOf(SteelPoint point, StressRule rule)
    {
        if (point.Normal is null || point.Shear is null)
        {
            return point.Place;
        }

        return rule switch
        {
            ShearAlone => InShear(point.Place),
            NormalAlone => InTension(point.Place),
            _ => point.Place,
        };
    }

    private StressSymbols WriteStresses(SteelPoint point, Variable[] load)
    {
        Variable? sigma = null;
        if (point.Normal is { } normal)
        {
            sigma = sheet.Let(NormalStress.Of(point.Place), normal.FormulaUnder(load));
        }

        if (point.Shear is not { } mean)
        {
            return new(sigma, []);
        }

        return new(sigma, [sheet.Let(MeanShearStress.Of(point.Place), mean.FormulaUnder(load))]);
    }

    // The stresses are sizes already, so one that stands alone needs no further step.
    private Variable WriteMeasure(StressRule rule, StressSymbols stresses) =>
        rule switch
        {
            NormalAlone => stresses.Normal!,
            ShearAlone => stresses.Shears[0],
            _ => sheet.Let(InSteel(rule.Measure), rule.Formula(stresses)),
        };

    private Variable[] WriteShare(PartLoads loads, LoadEffects effects)
    {
        var share = new double[ComponentTerms.Length];
        loads.Find(Joint.Loads[effects.Index], share);
        sheet.Say(loads.IsAboutOwnAxis ? AboutOwnAxis : SharedWithOthers);
        sheet.HoldsUnchanged(ShareHasChanged, [.. effects.Components, group.Shear.Area, group.Shear.Ip]);

        // A thousandth of a newton is rounding noise, which must not be printed.
        return [.. ComponentTerms.Zip(share, (term, value) => sheet.Found(OnPart(term), Math.Round(value, 3)))];
    }

    private Check CheckOf(SteelStress worst, int index) =>
        new(BaseMetalCheck.Id, BaseMetalCheck.Label, worst.Verdict)
        {
            Demand = worst.Stress,
            Capacity = worst.Allowable,
            Load = Joint.LoadName(index),
            IsStrength = true,
        };

    private Cell[] ResultRow(SteelStress worst, int index) =>
        [Joint.LoadName(index), worst.Place, worst.Stress, worst.Allowable, Cell.Ratio(worst.Ratio), worst.Verdict];
}
