using Yosetsu.Numbers;
using Yosetsu.Standards.Aij;
using Yosetsu.Steel;

namespace Yosetsu.Splices;

/// <summary>
/// The strength ratios of <see cref="SpliceCalculation"/> on plain doubles, for the design search. A test holds the
/// two equal.
/// </summary>
internal sealed class SpliceScreen
{
    private static readonly double Root2 = Math.Sqrt(2);
    private static readonly double Root3 = Math.Sqrt(3);

    private readonly SpliceJoint joint;
    private readonly HSection h;
    private readonly Dictionary<double, double> tensionByPlate = [];

    // The member
    private readonly double halfHeight;
    private readonly double area;
    private readonly double webArea;
    private readonly double inertia;
    private readonly double tension;

    // The butt weld, as base metal
    private readonly double buttArea;
    private readonly double buttWebArea;
    private readonly double buttInertia;

    public SpliceScreen(SpliceJoint joint)
    {
        this.joint = joint;
        h = joint.Member;
        var member = HProperties.Write(new(), h);
        var betweenFlanges = h.Height - (2 * h.Flange);
        halfHeight = h.Height / 2;
        area = member.Area.Value;
        webArea = h.Web * betweenFlanges;
        inertia = member.Inertia.Value;
        tension = Tension(0);

        buttWebArea = joint.Efficiency * h.ClearWeb * h.Web;
        buttArea = (joint.Efficiency * 2 * h.Width * h.Flange) + buttWebArea;
        var flangeInertia = joint.Efficiency * h.Width * (Math.Pow(h.Height, 3) - Math.Pow(betweenFlanges, 3)) / 12;
        buttInertia = flangeInertia + (buttWebArea * h.ClearWeb * h.ClearWeb / 12);
    }

    /// <summary>Whether the web's own ratio under eccentric shear counts where the sheet only warns of it.</summary>
    public bool RelievesWeb { get; init; } = true;

    public WebTrial Prepare(Trial plate) => new(plate, Tension(plate.Thickness));

    /// <summary>The allowable tension with a plate of this thickness.</summary>
    public double Tension(double plate)
    {
        if (!tensionByPlate.TryGetValue(plate, out var allowable))
        {
            var strength = AijRules.DesignStrength(joint.Steel, Math.Max(plate, h.ThickestPart))!.Value;
            allowable = AijRules.Factor(joint.Term) * AijRules.AllowableTension(strength).Value;
            tensionByPlate[plate] = allowable;
        }

        return allowable;
    }

    public bool Passes(in Trial flange, double flangeTension, in WebTrial web) =>
        Comparison.AtMost(Ratio(flange, flangeTension, web), 1);

    /// <summary>The largest strength ratio, those that the published sheet leaves out included.</summary>
    public double Ratio(in Trial flange, double flangeTension, in WebTrial web)
    {
        var plates = SectionOf(flange, web, Math.Min(flangeTension, web.Tension));
        var demand = joint.Forces is { } forces ? UnderForces(forces, plates, web) : AtFullStrength(plates, web);

        var outerFace = demand.StressAt(halfHeight + flange.Thickness) / plates.Tension;
        var filletAllowable = joint.Efficiency * plates.Tension / Root3;
        var fillets = FilletStress(flange, web, demand) / filletAllowable;
        var underPlates = Math.Max(FlangeUnderPlate(flange, demand), WebBetweenPlates(web, demand));
        return Math.Max(Math.Max(demand.SectionRatio, underPlates), Math.Max(outerFace, fillets));
    }

    private static double Hypot(double x, double y) => Math.Sqrt((x * x) + (y * y));

    private static double WebFilletStress(in WebTrial web, in Demand demand, double shearArm)
    {
        var twist = ((demand.Gradient * web.Inertia) + (demand.Shear * shearArm)) / web.Polar;
        var along = (twist * web.Rise) + (demand.Direct * web.Area / web.ThroatArea);
        var across = (twist * web.Offset) + (demand.Shear / web.ThroatArea);
        return Hypot(along, across);
    }

    private double Arm(in Trial flange) => halfHeight + (flange.Thickness / 2);

    private Plates SectionOf(in Trial flange, in WebTrial web, double plateTension)
    {
        var oneFlange = flange.Thickness * flange.Across;
        var arm = Arm(flange);
        var plateArea = (2 * oneFlange) + web.Area;
        var plateInertia = (2 * oneFlange * ((arm * arm) + (flange.Thickness * flange.Thickness / 12))) + web.Inertia;
        var jointArea = (plateArea * plateTension / tension) + buttArea;
        var jointInertia = (plateInertia * plateTension / tension) + buttInertia;
        return new(plateTension, plateArea, plateInertia, jointArea, jointInertia);
    }

    private Demand AtFullStrength(in Plates plates, in WebTrial web)
    {
        var gradient = tension * (inertia - buttInertia) / halfHeight / plates.Inertia;
        var shear = tension / Root3 * (webArea - buttWebArea);
        var axial = tension * (area - buttArea);

        var section = Math.Max(area / plates.JointArea, inertia / plates.JointInertia);
        var webPlates = Root3 * shear / web.Area / plates.Tension;
        return new(Direct: 0, gradient, shear, axial, Math.Max(section, webPlates));
    }

    private Demand UnderForces(SpliceForces forces, in Plates plates, in WebTrial web)
    {
        var n = Math.Abs(forces.N.Newtons);
        var m = Math.Abs(forces.M.NewtonMillimetres);
        var q = Math.Abs(forces.Q.Newtons);
        var direct = n / plates.JointArea;
        var gradient = m / plates.JointInertia;
        var shearStress = q / (web.Area + buttWebArea);

        var memberEdge = (n / area) + (m * halfHeight / inertia);
        var memberWeb = Hypot((n / area) + (m * (halfHeight - h.Flange) / inertia), Root3 * q / webArea);
        var member = Math.Max(memberEdge, memberWeb);
        var buttEdge = direct + (gradient * halfHeight);
        var buttWeb = Hypot(direct + (gradient * h.ClearWeb / 2), Root3 * shearStress);
        var webPlates = Hypot(direct + (gradient * web.Height / 2), Root3 * shearStress);
        var ratio = Math.Max(Math.Max(member, Math.Max(buttEdge, buttWeb)) / tension, webPlates / plates.Tension);
        return new(direct, gradient, shearStress * web.Area, direct * plates.Area, ratio);
    }

    private double FilletStress(in Trial flange, in WebTrial web, in Demand demand)
    {
        var length = Math.Min(flange.Along, 2 * AijRules.LongestSideFillet * flange.Size) + flange.Across;
        var throatArea = flange.Size / Root2 * length;
        var onFlange = PlateForce(flange, demand) / throatArea;
        var onWeb = WebFilletStress(web, demand, shearArm: web.Offset) / web.Reduction;
        var onAll = demand.Axial / ((2 * throatArea) + web.ThroatArea);
        return Math.Max(Math.Max(onFlange, onWeb), onAll);
    }

    private double PlateForce(in Trial flange, in Demand demand) =>
        demand.StressAt(Arm(flange)) * flange.Thickness * flange.Across;

    private double FlangeUnderPlate(in Trial flange, in Demand demand)
    {
        var inButt = joint.Efficiency * (joint.Forces is null ? tension : demand.StressAt(halfHeight));
        var force = PlateForce(flange, demand) + (inButt * flange.Across * h.Flange);
        var strength = h.Flange * tension * (flange.Across + (flange.Along / Root3));
        return force / strength;
    }

    private double WebBetweenPlates(in WebTrial web, in Demand demand)
    {
        var isPublishedMethod = web.Plate.IsSquare && joint.Forces is null;
        var isEccentric = RelievesWeb || !isPublishedMethod;
        var inFillets = WebFilletStress(web, demand, shearArm: isEccentric ? web.Offset : 0);
        var throats = 2 * web.Plate.Size / Root2;
        return inFillets * throats / h.Web / (tension / Root3);
    }

    /// <summary>All four plates; the joint is they and the butt weld, as base metal.</summary>
    private readonly record struct Plates(
        double Tension,
        double Area,
        double Inertia,
        double JointArea,
        double JointInertia
    );

    /// <summary>What the plates carry, and the worst ratio of the member, the butt weld and the web plates.</summary>
    private readonly record struct Demand(
        double Direct,
        double Gradient,
        double Shear,
        double Axial,
        double SectionRatio
    )
    {
        public double StressAt(double y) => Direct + (Gradient * y);
    }
}
