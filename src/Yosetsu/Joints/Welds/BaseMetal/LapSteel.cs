using Yosetsu.Calculation;
using Yosetsu.Standards;
using static Yosetsu.Calculation.Functions;
using static Yosetsu.Welds.Component;
using static Yosetsu.Welds.PartTerms;

namespace Yosetsu.Welds;

/// <summary>The steel of a member that laps a plate, and of that plate. The member runs along x.</summary>
internal static class LapSteel
{
    private const double SpreadAngle = 30;

    public static PartSteel OfBar(PartSheet sheet, LappedBar bar, BaseStrengths strengths)
    {
        var t = sheet.Given(Thickness, bar.Thickness);
        var b = sheet.Given(Width, bar.Width);
        var lap = SideLaps.Write(sheet.Sheet, bar).Mean;
        var area = sheet.OfAll(MemberArea, t * b);
        var inPlane = sheet.OfAll(StrongModulus, t * Square(b) / 6);
        var outOfPlane = sheet.OfAll(WeakModulus, b * Square(t) / 6);
        var weldedEdges = bar.Fronts == 0 ? 2 * lap : (2 * lap) + (bar.Fronts * b);
        var edges = sheet.OfAll(EdgeArea, weldedEdges * t);

        var normal = StressSum.Of(new(Vx, area), new(Mz, inPlane), new(My, outOfPlane));
        List<SteelPoint> points =
        [
            new(Owner.Member, BarSection, normal, new([new(Vy, area), new(N, area)], [])),
            new(Owner.Edge, AlongWelds, Normal: null, new([new(Vx, edges), new(Vy, edges)], [])),
        ];
        if (strengths.Rupture is { } rupture)
        {
            var lag = rupture.WriteLag(sheet.Sheet, t / 2, lap, bar.Fronts == 0 ? b : null);
            points.Insert(1, Breaking(sheet, rupture, lag * area, normal));
        }

        points.AddRange(OfPlateBelow(sheet, b, lap, sheet.Support(), strengths));
        return new(points, new(Mx, bar.Width * bar.Thickness * bar.Thickness / 3));
    }

    /// <summary>
    /// Only an axial force reaches it, on its centroid. What the welds' centroid misses twists the plate.
    /// </summary>
    public static PartSteel OfSection(PartSheet sheet, LappedSection member, BaseStrengths strengths)
    {
        var (gross, outstanding) = RolledSteel.WriteAreas(sheet.Sheet, member.Section);
        var t = sheet.Given(Thickness, member.Walls[0]);
        var b = sheet.Given(Width, member.Width);
        var lap = SideLaps.Write(sheet.Sheet, member).Mean;
        var sections = strengths.Rupture is { } rupture
            ? ByShearLag(sheet, member, rupture, gross, b, lap)
            : ByLostLegs(sheet, member, gross, outstanding);
        var weldedEdges = member.Fronts == 0 ? 2 * lap : (2 * lap) + b;
        var edges = sheet.OfAll(EdgeArea, weldedEdges * t);
        var edgesModulus = sheet.OfAll(EdgeModulus, lap * t * b);
        var below = OfPlateBelow(sheet, b, lap, sheet.Support(), strengths);
        var torn = below[0];
        List<SteelPoint> points =
        [
            .. sections,
            new(Owner.Edge, AlongWelds, Normal: null, StressSum.Of(new(Vx, edges), new(Mz, edgesModulus))),
            torn with
            {
                Normal = StressSum.Of(torn.Normal!.Crossed[0]),
            },
            below[1],
        ];
        if (member.Axis != 0 || member.Heel != member.Toe)
        {
            points.Add(torn with { Owner = Owner.Edge, Place = SupportTwistedOut });
        }

        return new(points);
    }

    /// <summary>The width that the force has spread to at the member's end, within the plate's own.</summary>
    public static Expr SpreadWidth(Expr width, Expr lap, Variable? plate)
    {
        var spread = width + (2 * lap * Tan(SpreadAngle));
        return plate is null ? spread : Min(spread, plate);
    }

    public static PartSteel OfSlottedPipe(PartSheet sheet, SlottedPipe pipe, BaseStrengths strengths)
    {
        var d = sheet.Given(OuterDiameter, pipe.Width);
        var t = sheet.Given(Thickness, pipe.Wall);
        var lap = sheet.Given(Lap, pipe.Lap);
        var plate = sheet.Support();

        // The slots lie at the extreme fibres of bending in the plate's plane, and that modulus serves both axes.
        var rupture = strengths.Rupture;
        var slot = rupture is null ? plate : Min(rupture.SlotWidth(plate), d - (2 * t));
        var slots = 2 * slot * t;
        var area = sheet.OfAll(NetArea, (Pi * (d - t) * t) - slots);
        var inertia = sheet.Let(MemberInertia, EndSteel.PipeInertia(d, t) - (slots * Square(d - t) / 4));
        var modulus = sheet.OfAll(Modulus, inertia / (d / 2));
        var half = sheet.Let(HalfArea, area / 2);
        var torsion = sheet.OfAll(TorsionModulus, EndSteel.PipeTorsion(d, t));
        var walls = sheet.OfAll(EdgeArea, 4 * lap * t);
        var wallsModulus = sheet.Let(EdgeModulus, walls * d / 2);

        var normal = new StressSum([new(Mz, modulus), new(My, modulus)], [new(Vx, area)]);
        var shear = new StressSum([new(Vy, half), new(N, half)], [new(Mx, torsion)]);
        List<SteelPoint> points = [new(Owner.Member, NetSection, normal, shear)];
        if (rupture is not null)
        {
            // The pipe yields on its gross area, and breaks on what the slots and shear lag leave.
            var gross = sheet.OfAll(MemberArea, Pi * (d - t) * t);
            points[0] = new(Owner.Member, GrossSection, normal with { Added = [new(Vx, gross)] }, shear);
            points.Add(Breaking(sheet, rupture, rupture.WritePipeLag(sheet.Sheet, d, plate, lap) * area, normal));
        }
        else if (strengths.WriteNetLimit?.Invoke(sheet.Sheet) is { } limit)
        {
            points.Add(new(Owner.Member, BreakingSection, normal, Shear: null) { Limit = limit });
        }

        points.Add(new(Owner.Member, AlongWelds, Normal: null, StressSum.Of(new(Vx, walls), new(Mz, wallsModulus))));
        points.AddRange(OfPlateBelow(sheet, d, lap, plate, strengths));
        return new(points);
    }

    private static SteelPoint[] ByLostLegs(PartSheet sheet, LappedSection member, Variable gross, Expr outstanding)
    {
        Expr effective = gross;
        if (member.LostShare > 0)
        {
            effective -= sheet.Given(LostShare, member.LostShare) * outstanding;
        }

        var area = sheet.OfAll(EffectiveArea, effective);
        return [new(Owner.Member, EffectiveSection, StressSum.Of(new Share(Vx, area)), Shear: null)];
    }

    private static SteelPoint[] ByShearLag(
        PartSheet sheet,
        LappedSection member,
        RuptureRule rupture,
        Variable gross,
        Variable width,
        Variable lap
    )
    {
        var area = sheet.OfAll(MemberArea, gross);
        var offset = sheet.Sheet.LookUp(BackToCentroid, member.Standoff);
        var lag = rupture.WriteLag(sheet.Sheet, offset, lap, member.Fronts == 0 ? width : null);
        var normal = StressSum.Of(new Share(Vx, area));
        return [new(Owner.Member, GrossSection, normal, Shear: null), Breaking(sheet, rupture, lag * area, normal)];
    }

    /// <summary>A section's normal stress, with its axial force on the effective net area.</summary>
    private static SteelPoint Breaking(PartSheet sheet, RuptureRule rupture, Expr effective, StressSum normal)
    {
        var area = sheet.Let(EffectiveNetArea, effective);
        Share[] added = [.. normal.Added.Select(share => share.Of == Vx ? new(Vx, area) : share)];
        return new(Owner.Member, BreakingSection, normal with { Added = added }, Shear: null)
        {
            Limit = rupture.Tension,
        };
    }

    /// <summary>An area in shear counts as the area in tension that would carry as much.</summary>
    private static SteelPoint[] OfPlateBelow(
        PartSheet sheet,
        Variable b,
        Variable lap,
        Variable t,
        BaseStrengths strengths
    )
    {
        var rupture = strengths.Rupture;
        var shearOverTension = rupture is null
            ? strengths.Shear / strengths.Tension
            : rupture.WriteBlockShear(sheet.Sheet) / rupture.Tension;
        var alongX = sheet.Let(BlockAreaX, (b * t) + (2 * lap * t * shearOverTension));
        var alongY = sheet.Let(BlockAreaY, (lap * t) + (2 * b * t * shearOverTension));
        var twist = sheet.Let(BlockModulus, 2 * b * lap * t * shearOverTension);
        var spread = sheet.Let(SpreadArea, SpreadWidth(b, lap, sheet.SupportWidth()) * t);
        return
        [
            new(Owner.Support, SupportTorn, new([new(Vx, alongX), new(Vy, alongY)], [new(Mz, twist)]), Shear: null)
            {
                Limit = rupture?.Tension,
            },
            new(Owner.Support, SupportSpread, StressSum.Of(new Share(Vx, spread)), Shear: null),
        ];
    }
}
