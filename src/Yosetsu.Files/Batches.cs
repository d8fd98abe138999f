namespace Yosetsu.Files;

/// <summary>How long work is followed and stopped. Progress is told the share that is done.</summary>
internal sealed record Watch(Action<double>? Progress, CancellationToken Cancellation);

/// <summary>Does a job for each joint on every core. Results come in order and in batches, so few are held.</summary>
internal static class Batches
{
    private const int LargestBatch = 32;

    // Joints differ in cost, and enough small batches even that out.
    private const int BatchesForEachCore = 16;
    private const int BatchesAhead = 3;

    // Fewer are done before more threads would have started.
    private const int FewestForThreads = 32;

    /// <summary>The joints must be valid, as those of a file or a design are.</summary>
    public static IEnumerable<JointResult> Check(IReadOnlyList<Joint> joints, Watch watch) =>
        Map(joints, joint => joint.CheckValid(watch.Cancellation), watch);

    public static IEnumerable<TResult> Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> job, Watch watch) =>
        items.Count < FewestForThreads ? OneByOne(items, job, watch) : OnEveryCore(items, job, watch);

    private static IEnumerable<TResult> OneByOne<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> job, Watch watch)
    {
        for (var i = 0; i < items.Count; i++)
        {
            watch.Cancellation.ThrowIfCancellationRequested();
            yield return job(items[i]);
            watch.Progress?.Invoke((i + 1.0) / items.Count);
        }
    }

    private static IEnumerable<TResult> OnEveryCore<T, TResult>(
        IReadOnlyList<T> items,
        Func<T, TResult> job,
        Watch watch
    )
    {
        var cores = Environment.ProcessorCount;
        var size = Math.Clamp(items.Count / (BatchesForEachCore * cores), 1, LargestBatch);
        var workers = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, cores).ConcurrentScheduler;
        var tasks = new TaskFactory(workers);

        // Later batches are worked on while the caller takes the first.
        Queue<Task<TResult[]>> begun = [];
        using var batches = items.Chunk(size).GetEnumerator();
        var done = 0;
        while (done < items.Count)
        {
            while (begun.Count < BatchesAhead * cores && batches.MoveNext())
            {
                var batch = batches.Current;
                begun.Enqueue(tasks.StartNew(() => Run(batch, job, watch.Cancellation), watch.Cancellation));
            }

            foreach (var result in begun.Dequeue().GetAwaiter().GetResult())
            {
                done++;
                yield return result;
            }

            watch.Progress?.Invoke((double)done / items.Count);
        }
    }

    private static TResult[] Run<T, TResult>(T[] batch, Func<T, TResult> job, CancellationToken cancellation)
    {
        var results = new TResult[batch.Length];
        for (var i = 0; i < batch.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            results[i] = job(batch[i]);
        }

        return results;
    }
}
