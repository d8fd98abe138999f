using System.Runtime.CompilerServices;
using static System.Numerics.Vector;
using Lanes = System.Numerics.Vector<double>;

namespace Yosetsu.Welds;

/// <summary>Load cases side by side, one in each lane of a vector, all acting at the welds' centroid.</summary>
internal struct LoadLanes
{
    /// <summary>The place among all cases of the one in the first lane.</summary>
    public int First;

    public Lanes Vx;
    public Lanes Vy;
    public Lanes N;
    public Lanes Mx;
    public Lanes My;
    public Lanes Mz;

    /// <summary>The factor on the strengths.</summary>
    public Lanes Increase;
}

/// <summary>A force or a stress that is linear in the load, by what a unit of each component causes.</summary>
internal sealed class Influence
{
    private readonly double byVx;
    private readonly double byVy;
    private readonly double byN;
    private readonly double byMx;
    private readonly double byMy;
    private readonly double byMz;

    public Influence(Func<LoadCase, double> effectOf)
    {
        var force = Force.FromNewtons(1);
        var moment = Moment.FromNewtonMillimetres(1);
        byVx = effectOf(new() { Vx = force });
        byVy = effectOf(new() { Vy = force });
        byN = effectOf(new() { N = force });
        byMx = effectOf(new() { Mx = moment });
        byMy = effectOf(new() { My = moment });
        byMz = effectOf(new() { Mz = moment });
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Under(in LoadLanes load) => InPlane(load) + OutOfPlane(load);

    /// <summary>All of a shear stress.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes InPlane(in LoadLanes load)
    {
        var sum = byVx * load.Vx;
        sum = MultiplyAddEstimate(new Lanes(byVy), load.Vy, sum);
        return MultiplyAddEstimate(new Lanes(byMz), load.Mz, sum);
    }

    /// <summary>All of a normal stress.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes OutOfPlane(in LoadLanes load)
    {
        var sum = byN * load.N;
        sum = MultiplyAddEstimate(new Lanes(byMx), load.Mx, sum);
        return MultiplyAddEstimate(new Lanes(byMy), load.My, sum);
    }
}
