using System.Runtime.CompilerServices;
using Yosetsu.Drawing;
using Yosetsu.Numbers;
using Yosetsu.Standards;
using Lanes = System.Numerics.Vector<double>;

namespace Yosetsu.Welds;

/// <summary>Load cases, the point to which they are moved, and what sets their factors on the strengths.</summary>
internal sealed record LoadSource(LoadCase[] Cases, Point Centroid, LoadRule Rule)
{
    /// <summary>A further factor that turns on a case's forces; null if there is none.</summary>
    public Func<LoadCase, double>? Gain { get; init; }
}

/// <summary>
/// Hands out a run of load cases, which starts with a batch, a vector at a time. Lanes beyond its end hold no load.
/// </summary>
internal sealed class LoadFeed(LoadSource source, int start, int end)
{
    /// <summary>Whole vectors of any width, and few enough for the nearest cache. A run is whole batches.</summary>
    private const int Batch = Indices.Run / 128;

    private readonly double[] vx = new double[Batch];
    private readonly double[] vy = new double[Batch];
    private readonly double[] n = new double[Batch];
    private readonly double[] mx = new double[Batch];
    private readonly double[] my = new double[Batch];
    private readonly double[] mz = new double[Batch];
    private readonly double[] increase = new double[Batch];
    private int next = start;

    /// <summary>Scans runs of cases on all cores. What may govern the whole may govern its run.</summary>
    public static int[] Scan(LoadSource source, Func<LoadFeed, Shortlist[]> scan)
    {
        var count = source.Cases.Length;
        return Shortlist.Join(count, Indices.Find(count, (start, end) => scan(new(source, start, end))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRead(ref LoadLanes loads)
    {
        if (next >= end)
        {
            return false;
        }

        var row = next % Batch;
        if (row == 0)
        {
            ReadBatch();
        }

        loads.First = next;
        loads.Vx = new(vx, row);
        loads.Vy = new(vy, row);
        loads.N = new(n, row);
        loads.Mx = new(mx, row);
        loads.My = new(my, row);
        loads.Mz = new(mz, row);
        loads.Increase = new(increase, row);
        next += Lanes.Count;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadBatch()
    {
        var batch = new ReadOnlySpan<LoadCase>(source.Cases, next, Math.Min(Batch, end - next));
        for (var row = 0; row < batch.Length; row++)
        {
            Put(row, batch[row]);
        }

        // In a loop of their own, so that the one above is short enough to fetch many cases from memory at once.
        PutIncreases(batch);
        for (var row = batch.Length; row < Batch; row++)
        {
            Put(row, new());
            increase[row] = 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PutIncreases(ReadOnlySpan<LoadCase> batch)
    {
        var gain = source.Gain;
        LoadCase? last = null;
        var factor = 1.0;
        for (var row = 0; row < batch.Length; row++)
        {
            var load = batch[row];
            if (!load.HasNatureOf(last))
            {
                factor = source.Rule.Factor(load.Nature);
                last = load;
            }

            increase[row] = gain is null ? factor : factor * gain(load);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int row, LoadCase load)
    {
        vx[row] = load.Vx.Newtons;
        vy[row] = load.Vy.Newtons;
        n[row] = load.N.Newtons;
        mx[row] = load.Mx.NewtonMillimetres;
        my[row] = load.My.NewtonMillimetres;
        mz[row] = load.Mz.NewtonMillimetres;
        if (load.At is { } at)
        {
            var x = at.X.Millimetres - source.Centroid.X;
            var y = at.Y.Millimetres - source.Centroid.Y;
            var z = at.Z.Millimetres;
            mx[row] += (n[row] * y) - (vy[row] * z);
            my[row] += (vx[row] * z) - (n[row] * x);
            mz[row] += (vy[row] * x) - (vx[row] * y);
        }
    }
}
