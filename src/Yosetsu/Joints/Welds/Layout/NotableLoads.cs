using System.Runtime.CompilerServices;
using Yosetsu.Numbers;

namespace Yosetsu.Welds;

/// <summary>Picks out the load cases of which there may be something to say besides their forces.</summary>
internal static class NotableLoads
{
    /// <summary>In order. A case is left out only if it has no name and the nature of the one before it.</summary>
    public static IEnumerable<int> Among(IReadOnlyList<LoadCase> loads) =>
        loads.Count < Indices.Run
            ? Enumerable.Range(0, loads.Count)
            : Indices.Find(loads.Count, (start, end) => Between(loads, start, end));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int> Between(IReadOnlyList<LoadCase> loads, int start, int end)
    {
        List<int> notable = [];
        LoadCase? last = null;
        for (var i = start; i < end; i++)
        {
            var load = loads[i];
            if (!load.HasNatureOf(last) || load.Name is not null)
            {
                notable.Add(i);
            }

            last = load;
        }

        return notable;
    }
}
