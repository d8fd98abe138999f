using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace Yosetsu.Welds;

/// <summary>
/// The load cases that may govern, by the ratios of a scan on vectors. The scan decides nothing: the cases that it
/// lists are solved one by one, as all of them are where there are few.
/// </summary>
/// <param name="reach">A case is listed if its ratio is above this share of the highest.</param>
/// <param name="floor">Ratios well below this are of no interest.</param>
internal sealed class Shortlist(double reach, double floor = 0)
{
    /// <summary>A reach that takes in far more than the rounding by which a scan and a solver differ.</summary>
    public const double NearTies = 1 - 1e-6;

    /// <summary>Vector code is compiled at run time, which costs more than solving fewer cases than this.</summary>
    public const int LeastToScan = 1000;

    private readonly List<(int Case, double Ratio)> offered = [];
    private double highest = floor;

    /// <summary>Whether a case governs in place of an earlier one. Ties go to the first, and NaN wins.</summary>
    public static bool Outranks(double ratio, double earlier) => !double.IsNaN(earlier) && !(ratio <= earlier);

    public static int[] Every(int count)
    {
        var cases = new int[count];
        for (var i = 0; i < count; i++)
        {
            cases[i] = i;
        }

        return cases;
    }

    /// <summary>The listed cases in their order, with the first of all, which governs if none is loaded.</summary>
    public static int[] Join(int count, IEnumerable<Shortlist> lists)
    {
        List<int> cases = [0];
        foreach (var list in lists)
        {
            cases.AddRange(list.Cases());
        }

        return [.. cases.Where(index => index < count).Distinct().Order()];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(int first, Lanes ratios)
    {
        if (!System.Numerics.Vector.LessThanOrEqualAll(ratios, new Lanes(reach * highest)))
        {
            OfferEach(first, ratios);
        }
    }

    private void OfferEach(int first, Lanes ratios)
    {
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            var ratio = ratios[lane];
            if (Outranks(ratio, reach * highest))
            {
                offered.Add((first + lane, ratio));
            }

            if (ratio > highest)
            {
                highest = ratio;
            }
        }
    }

    private IEnumerable<int> Cases()
    {
        foreach (var (index, ratio) in offered)
        {
            if (double.IsNaN(ratio) || ratio >= reach * highest)
            {
                yield return index;
            }
        }
    }
}
