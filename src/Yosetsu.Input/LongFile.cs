using Yosetsu.Fields;
using Yosetsu.Input.Binding;
using Yosetsu.Input.Documents;
using Yosetsu.Input.Files;

namespace Yosetsu.Input;

/// <summary>
/// Reads a long joint file in pieces on every core. A piece knows neither its place in the file nor the other pieces,
/// so a file with an error, an <c>auto</c> or the name of another file is left to be read whole.
/// </summary>
internal static class LongFile
{
    public const int FewestJoints = 256;

    private const string Key = "joints";
    private const int JointsInPiece = 32;

    /// <summary>
    /// What reading YAML whole would give, without ever holding a tree of the whole; null if it has to be read whole.
    /// </summary>
    /// <exception cref="InputException">There are too many joints, which is known without parsing them.</exception>
    public static JointFile? TryRead(string text, string name, CancellationToken cancellation)
    {
        if (YamlPieces.Find(text, Key) is not { ItemCount: >= FewestJoints } pieces)
        {
            return null;
        }

        if (Shapes.Group(typeof(JointFile)).Find(Key)!.CountFault(pieces.ItemCount) is { } fault)
        {
            var line = text.AsSpan(0, pieces.KeyStart).Count('\n') + 1;
            throw new InputException([new InputError(new Place(name, line), fault, Key)]);
        }

        return TryJoin(pieces.TryReadFrame(), pieces.ItemCount, pieces.TryReadPiece, cancellation);
    }

    /// <summary>
    /// What binding a schedule's or any other tree whole would give; null if it has to be bound whole.
    /// </summary>
    public static JointFile? TryBind(Node root, CancellationToken cancellation)
    {
        if (
            root is not MapNode map
            || map[Key] is not ListNode { Items.Count: >= FewestJoints and <= Limits.Joints } list
        )
        {
            return null;
        }

        Entry Joints(int first, int count) => new(Key, new ListNode(list.Items.GetRange(first, count)));
        var frame = new MapNode(map.Entries.ConvertAll(entry => entry.Name == Key ? Joints(0, 1) : entry));
        return TryJoin(frame, list.Items.Count, (first, count) => new MapNode([Joints(first, count)]), cancellation);
    }

    /// <param name="frame">The file with only its first joint.</param>
    /// <param name="count">The number of joints.</param>
    /// <param name="pieceOf">A file of so many joints from a first one on.</param>
    /// <param name="cancellation">Stops the reading.</param>
    private static JointFile? TryJoin(
        Node? frame,
        int count,
        Func<int, int, Node?> pieceOf,
        CancellationToken cancellation
    )
    {
        if (TryBindAlone(frame, count: 1) is not { } file)
        {
            return null;
        }

        var parts = new JointFile?[(count + JointsInPiece - 1) / JointsInPiece];
        void ReadPart(int index, ParallelLoopState loop)
        {
            var first = index * JointsInPiece;
            var size = Math.Min(JointsInPiece, count - first);
            parts[index] = TryBindAlone(pieceOf(first, size), size);
            if (parts[index] is null)
            {
                loop.Stop();
            }
        }

        var options = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        if (!Parallel.For(0, parts.Length, options, ReadPart).IsCompleted)
        {
            return null;
        }

        Joint[] joints = [.. parts.SelectMany(part => part!.Joints)];
        var namesDiffer = joints.DistinctBy(joint => joint.Name).Count() == joints.Length;
        return namesDiffer ? file with { Joints = joints } : null;
    }

    /// <summary>A piece with another count of joints was cut where the parser would not have cut it.</summary>
    private static JointFile? TryBindAlone(Node? piece, int count)
    {
        if (piece is null)
        {
            return null;
        }

        try
        {
            var binder = new Binder(allowAuto: false, new NoFiles());
            var file = binder.Bind<JointFile>(piece);
            return binder.Paths.Count == 0 && file?.Joints.Count == count ? file : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private sealed class NoFiles : FileSource
    {
        public override (Stream Stream, string Name) Open(string named) =>
            throw new InputException(new Place(named), Text.Empty);
    }
}
