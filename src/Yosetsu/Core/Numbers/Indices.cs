namespace Yosetsu.Numbers;

internal static class Indices
{
    /// <summary>Enough items to be worth a core.</summary>
    public const int Run = 1 << 15;

    /// <summary>Searches a long list in runs on every core, and joins what is found in order.</summary>
    /// <param name="count">The length of the list.</param>
    /// <param name="search">Gives what it finds from a start up to an end.</param>
    public static IEnumerable<T> Find<T>(int count, Func<int, int, IEnumerable<T>> search)
    {
        var byRun = new IEnumerable<T>[(count + Run - 1) / Run];
        Parallel.For(0, byRun.Length, run => byRun[run] = search(run * Run, Math.Min((run + 1) * Run, count)));
        return byRun.SelectMany(found => found);
    }
}
