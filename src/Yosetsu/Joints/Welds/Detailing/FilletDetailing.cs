using Yosetsu.Calculation;
using Yosetsu.Sheets;
using Yosetsu.Standards;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Welds.DetailingTerms;

namespace Yosetsu.Welds;

/// <summary>The limits on the sizes and lengths of a group's fillets. Fillets that are alike share one check.</summary>
internal static class FilletDetailing
{
    public static void Write(Sheet sheet, WeldGroup group)
    {
        var fillets = group.Lines.Where(line => line.Weld is FilletWeld).ToList();
        CheckSizes(sheet, group.Joint, fillets);
        CheckReinforcement(sheet, group);
        CheckThroats(sheet, group);
        CheckLengths(sheet, LimitsOf(sheet, group.Joint, group.Joint.Type), fillets);
        CheckLaps(sheet, group.Joint, fillets);
    }

    /// <summary>A lapped bar's fillets run along its edges, whatever the joint is called.</summary>
    public static JointType TypeAt(WeldAssembly joint, Segment segment) =>
        segment.Part is LappedBar ? JointType.Lap : joint.Type;

    private static FilletLimits LimitsOf(Sheet sheet, WeldAssembly joint, JointType type) =>
        new(sheet, joint.Rules.Id, type, joint.IsRepeated);

    private static void CheckReinforcement(Sheet sheet, WeldGroup group)
    {
        foreach (var alike in group.Lines.GroupBy(line => line.Section))
        {
            if (alike.Key.Reinforcement is { } size)
            {
                LimitsOf(sheet, group.Joint, group.Joint.Type).CheckLargestSize(Names(alike), size, alike.Key.Plates);
            }
        }
    }

    private static void CheckThroats(Sheet sheet, WeldGroup group)
    {
        var limits = LimitsOf(sheet, group.Joint, group.Joint.Type);
        foreach (var alike in group.Lines.Where(line => !line.Weld.FillsHole).GroupBy(line => line.Section))
        {
            limits.CheckThroat(Names(alike), alike.Key.Throat!, alike.Key.Plates, alike.First().Segment.Form);
        }
    }

    private static void CheckLaps(Sheet sheet, WeldAssembly joint, List<WeldLine> fillets)
    {
        foreach (var line in fillets.DistinctBy(line => line.Segment.WeldIndex))
        {
            if (line.Segment.Part is LappedPart part)
            {
                var lap = sheet.Given(LapLength, part.Lap);
                LimitsOf(sheet, joint, JointType.Lap)
                    .CheckLap(Text.Same(line.Segment.WeldMark), lap, line.Section.Plates);
            }
        }
    }

    private static void CheckSizes(Sheet sheet, WeldAssembly joint, List<WeldLine> fillets)
    {
        SizeKey KeyOf(WeldLine line) =>
            new(((FilletWeld)line.Weld).Size, line.Segment.Plates, TypeAt(joint, line.Segment));

        foreach (var alike in fillets.GroupBy(KeyOf))
        {
            var section = alike.First().Section;
            var limits = LimitsOf(sheet, joint, alike.Key.Type);
            limits.CheckSize(Names(alike), section.Size!, section.LargerLeg!, section.Plates);
            GuardAlike(sheet, alike.Select(line => line.Section.Size!));
        }
    }

    private static void CheckLengths(Sheet sheet, FilletLimits limits, List<WeldLine> fillets)
    {
        var runs = fillets.GroupBy(line => line.Segment.Run).Select(lines => new Run([.. lines]));
        foreach (var alike in runs.GroupBy(run => new LengthKey(Math.Round(run.Length.Value, 6), run.Size.Value)))
        {
            var shortest = alike.MinBy(run => run.Length.Value)!;
            var length = sheet.Let(RunLength, shortest.Length);
            limits.CheckLength(
                Names(alike.SelectMany(run => run.Lines)),
                length,
                shortest.Size,
                alike.MaxBy(run => run.Throat.Value)!.Throat
            );
            GuardAlike(sheet, alike.Select(run => run.Length));
        }
    }

    private static Text Names(IEnumerable<WeldLine> lines) => Segment.Names(lines.Select(line => line.Segment));

    private static void GuardAlike(Sheet sheet, IEnumerable<Expr> values)
    {
        var distinct = values.Distinct().ToArray();
        if (distinct.Length > 1)
        {
            sheet.HoldsWhile(Max(distinct), Min(distinct) * (1 + 1e-6), NoLongerAlike);
        }
    }

    /// <summary>Fillets that are continuous, round corners too.</summary>
    private sealed class Run(WeldLine[] lines)
    {
        public WeldLine[] Lines { get; } = lines;

        public Expr Length { get; } = lines.Length == 1 ? lines[0].Length : Sum(lines.Select(line => line.Length));

        /// <summary>The largest of its sizes.</summary>
        public Variable Size { get; } = lines.Select(line => line.Section.Size!).MaxBy(size => size.Value)!;

        public Variable Throat { get; } = lines.Select(line => line.Section.Throat!).MaxBy(throat => throat.Value)!;
    }

    // What fillets must share to be checked as one
    private sealed record SizeKey(FilletSize? Size, Plates Plates, JointType Type);

    private sealed record LengthKey(double Length, double Size);
}
