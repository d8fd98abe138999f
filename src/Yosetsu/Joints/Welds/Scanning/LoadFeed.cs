using System.Runtime.CompilerServices;
using Yosetsu.Drawing;
using Lanes = System.Numerics.Vector<double>;

namespace Yosetsu.Welds;

/// <summary>
/// Hands out a run of load cases, which starts with a batch, a vector at a time. Lanes beyond its end hold no load.
/// </summary>
internal sealed class LoadFeed(LoadCase[] cases, int start, int end, Point centroid, Func<LoadCase, double> increaseOf)
{
    /// <summary>Whole vectors of any width, and few enough to stay in the nearest cache.</summary>
    private const int Batch = 256;

    /// <summary>Whole batches, and enough to be worth a core.</summary>
    private const int Run = 128 * Batch;

    private readonly double[] vx = new double[Batch];
    private readonly double[] vy = new double[Batch];
    private readonly double[] n = new double[Batch];
    private readonly double[] mx = new double[Batch];
    private readonly double[] my = new double[Batch];
    private readonly double[] mz = new double[Batch];
    private readonly double[] increase = new double[Batch];
    private int next = start;

    /// <summary>Scans runs of cases on all cores. What may govern the whole may govern its run.</summary>
    public static int[] Scan(
        LoadCase[] cases,
        Point centroid,
        Func<LoadCase, double> increaseOf,
        Func<LoadFeed, Shortlist[]> scan
    )
    {
        var byRun = new Shortlist[(cases.Length + Run - 1) / Run][];
        void ScanRun(int run)
        {
            var first = run * Run;
            byRun[run] = scan(new(cases, first, Math.Min(first + Run, cases.Length), centroid, increaseOf));
        }

        Parallel.For(0, byRun.Length, ScanRun);
        return Shortlist.Join(cases.Length, byRun.SelectMany(lists => lists));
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
        var count = Math.Min(Batch, end - next);
        for (var row = 0; row < count; row++)
        {
            Put(row, cases[next + row]);
        }

        // In a loop of their own, so that no call holds up the fetching of the cases from memory.
        for (var row = 0; row < count; row++)
        {
            increase[row] = increaseOf(cases[next + row]);
        }

        for (var row = count; row < Batch; row++)
        {
            Put(row, new());
            increase[row] = 1;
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
            var x = at.X.Millimetres - centroid.X;
            var y = at.Y.Millimetres - centroid.Y;
            var z = at.Z.Millimetres;
            mx[row] += (n[row] * y) - (vy[row] * z);
            my[row] += (vx[row] * z) - (n[row] * x);
            mz[row] += (vy[row] * x) - (vx[row] * y);
        }
    }
}
