using Yosetsu.Fields;
using Yosetsu.Numbers;
using static Yosetsu.Welds.WeldFaults;

namespace Yosetsu.Welds;

/// <summary>
/// The faults of a weld joint that lie between its fields. A weld's faults have paths from that weld.
/// </summary>
internal static class WeldValidation
{
    public static void Run(WeldAssembly joint, Problems problems)
    {
        foreach (var (i, weld) in joint.Welds.Index())
        {
            if ((PlaceFault(weld) ?? ShapeFault(weld, joint)) is { } fault)
            {
                problems.Add($"welds[{i}]{fault.Path}", fault.Message);
            }
        }

        if (problems.Count == 0)
        {
            CheckSegments(joint, problems);
        }

        var isLaidOut = problems.Count == 0;
        joint.Rules.Validate(joint.Materials, problems);
        CheckLoads(joint, problems);
        if (joint.Shear == ShearSharing.Even && joint.HasWalls)
        {
            problems.Add("shear", WallsShareAlong);
        }

        problems.Add("method", MethodFault(joint, isLaidOut));
    }

    private static Text? MethodFault(WeldAssembly joint, bool isLaidOut)
    {
        if (!joint.Rules.Methods.Contains(joint.Method))
        {
            return CodeLacksMethod(joint.Method, joint.Rules);
        }

        if (joint.AsksDirectionalIncrease && isLaidOut && !ConcentricGroup.AreParallelFillets(WeldLayout.Of(joint)))
        {
            return DirectionIsForParallelFillets;
        }

        return joint.Method == WeldMethod.InstantaneousCentre ? CentreFault(joint) : null;
    }

    private static Problem? PlaceFault(Weld weld)
    {
        var isLine = weld.From is not null || weld.To is not null;
        var isCircle = weld.Centre is not null || weld.Diameter is not null;
        bool[] ways = [isLine, isCircle, weld.Pattern is not null];
        var hasOnePlace = ways.Count(isUsed => isUsed) == 1;
        return weld switch
        {
            PlugWeld when !(hasOnePlace && isCircle) => new("", PlugNeedsCircle),
            SlotWeld when !(hasOnePlace && isLine) => new("", SlotNeedsLine),
            _ when !hasOnePlace => new("", OnePlace),
            _ when isLine && (weld.From is null || weld.To is null) => new("", HalfALine),
            _ when isCircle && (weld.Centre is null || weld.Diameter is null) => new("", HalfACircle),
            _ => null,
        };
    }

    private static Problem? ShapeFault(Weld weld, WeldAssembly joint)
    {
        if (weld.Pattern?.Refusal(weld) is { } refusal)
        {
            return new(".pattern", refusal);
        }

        var paths = WeldLayout.PathsOf(weld, joint).ToList();
        if (paths.Count == 0)
        {
            return new("", HalfACircle);
        }

        if (paths.Exists(path => path.Length <= WeldPath.Touching))
        {
            return new(".to", NoLength);
        }

        if (weld is SlotWeld slot && slot.Width.Millimetres > paths[0].Length)
        {
            return new(".width", SlotTooWide);
        }

        if (weld is FilletWeld { Intermittent: { } stitches } && StitchFault(stitches, paths) is { } fault)
        {
            return new(".intermittent", fault);
        }

        var isReinforced = weld is PartialPenetrationWeld { ReinforcingFillet: not null };
        var hasNoCorner = joint.Type is JointType.Butt or JointType.Edge;
        return isReinforced && hasNoCorner ? new(".reinforcing_fillet", NoCornerForFillet) : null;
    }

    private static Text? StitchFault(Stitches stitches, List<WeldPath> paths)
    {
        if (stitches.Pitch.Millimetres <= stitches.Length.Millimetres)
        {
            return PitchTooSmall;
        }

        if (paths.Exists(path => path.IsCircle))
        {
            return StitchesOnCircle;
        }

        return paths.TrueForAll(path => path.StitchCount(stitches) == 0) ? NoStitchFits : null;
    }

    private static void CheckSegments(WeldAssembly joint, Problems problems)
    {
        var count = joint.Welds.Sum(weld => SegmentCount(weld, joint));
        if (count > WeldLayout.MostSegments)
        {
            problems.Add("welds", TooManyLines(count));
            return;
        }

        foreach (var segments in WeldLayout.Of(joint).GroupBy(segment => segment.WeldIndex))
        {
            var faults = segments.Select(segment => SizeFault(segment, joint));
            if (faults.OfType<Problem>().FirstOrDefault() is { } fault)
            {
                problems.Add($"welds[{segments.Key}]{fault.Path}", fault.Message);
            }
        }
    }

    private static long SegmentCount(Weld weld, WeldAssembly joint)
    {
        var paths = WeldLayout.PathsOf(weld, joint);
        return weld is FilletWeld { Intermittent: { } stitches }
            ? paths.Sum(path => (long)path.StitchCount(stitches))
            : paths.Count();
    }

    private static Problem? SizeFault(Segment segment, WeldAssembly joint)
    {
        var length = segment.Path.Length;
        if (segment.Weld is FilletWeld { Size: { } size } && Comparison.AtMost(length, segment.LostEnds * size.Smaller))
        {
            return new(".size", EndsTakeAll(length, size.Smaller));
        }

        if (segment.Weld is not PartialPenetrationWeld groove)
        {
            return null;
        }

        // A groove that fits the plates as given, but not the real wall, fails the check of geometry.
        if (groove.Depth.Millimetres > Math.Max(segment.Plates.Thinner, joint.PlatesOf(groove).Thinner))
        {
            return new(".depth", DeeperThanPlate(groove.Depth, segment.Plates.Thinner));
        }

        var loss = joint.Rules.RootLoss(groove.Groove, groove.Process);
        return groove.Depth.Millimetres <= loss ? new(".depth", RootTakesAll(groove.Depth, loss)) : null;
    }

    private static void CheckLoads(WeldAssembly joint, Problems problems)
    {
        // Every case shares its nature with a notable one.
        if (NotableLoads.Among(joint.Loads).All(i => joint.Rules.Loads.Fault(joint.Loads[i].Nature) is null))
        {
            return;
        }

        foreach (var (i, load) in joint.Loads.Index())
        {
            if (joint.Rules.Loads.Fault(load.Nature) is { } fault)
            {
                problems.Add($"loads[{i}].{fault.Path}", fault.Message);
            }
        }
    }

    private static Text? CentreFault(WeldAssembly joint)
    {
        if (joint.Welds.Any(weld => weld is not FilletWeld))
        {
            return CentreIsForFillets;
        }

        foreach (var (i, load) in joint.Loads.Index())
        {
            if (load.N.Newtons != 0 || load.Bending != default || load.Standoff != 0)
            {
                return CentreIsInPlane(load.NameAt(i));
            }
        }

        return null;
    }
}
