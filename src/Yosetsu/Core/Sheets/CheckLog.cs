namespace Yosetsu.Sheets;

/// <summary>
/// A sheet's checks in their order. Those of load cases that do not govern are made only when all are asked for, as a
/// verdict needs none of them and there may be a million.
/// </summary>
internal sealed class CheckLog
{
    private readonly List<Check> decisive = [];

    /// <summary>Each run of lesser checks, with the number of decisive ones that stand before it.</summary>
    private readonly List<(int Place, IEnumerable<Check> Checks)> lesser = [];

    /// <summary>All that can decide a verdict or a ratio.</summary>
    public IReadOnlyList<Check> Decisive => decisive;

    public void Add(Check check) => decisive.Add(check);

    /// <summary>Adds checks that are no worse than a decisive one of the same id.</summary>
    public void AddLesser(IEnumerable<Check> checks) => lesser.Add((decisive.Count, checks));

    public IReadOnlyList<Check> All()
    {
        List<Check> all = [];
        var taken = 0;
        foreach (var (place, checks) in lesser)
        {
            all.AddRange(decisive[taken..place]);
            all.AddRange(checks);
            taken = place;
        }

        all.AddRange(decisive[taken..]);
        return all;
    }
}
