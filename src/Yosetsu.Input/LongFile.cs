using Yosetsu.Fields;
using Yosetsu.Input.Binding;
using Yosetsu.Input.Documents;
using Yosetsu.Input.Files;

namespace Yosetsu.Input;

/// <summary>
/// Reads a long joint file in pieces on every core, so that no tree of the whole is ever held. A piece knows neither
/// its place in the file nor the other pieces, so a file with an error, an alias, an <c>auto</c> or the name of another
/// file is left to be read whole.
/// </summary>
internal sealed class LongFile(YamlPieces pieces, CancellationToken cancellation)
{
    public const int FewestJoints = 256;

    private const string Key = "joints";
    private const int JointsInPiece = 32;

    private long values;

    /// <summary>What reading the text whole would give; null if it has to be read whole.</summary>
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

        return new LongFile(pieces, cancellation).TryRead();
    }

    private JointFile? TryRead()
    {
        var parts = new JointFile?[(pieces.ItemCount + JointsInPiece - 1) / JointsInPiece];
        var reading = Parallel.For(
            0,
            parts.Length,
            new() { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount },
            (i, loop) =>
            {
                parts[i] = TryRead(pieces.Piece(i * JointsInPiece, JointsInPiece), keyStart: 0);
                if (parts[i] is null)
                {
                    loop.Stop();
                }
            }
        );
        if (!reading.IsCompleted || TryRead(pieces.Frame, pieces.KeyStart) is not { } frame)
        {
            return null;
        }

        Joint[] joints = [.. parts.SelectMany(part => part!.Joints)];
        var namesDiffer = joints.DistinctBy(joint => joint.Name).Count() == joints.Length;
        return namesDiffer ? frame with { Joints = joints } : null;
    }

    private JointFile? TryRead(string piece, int keyStart)
    {
        try
        {
            var read = YamlReader.Read(piece, "");
            var isWithinLimit = Interlocked.Add(ref values, read.Values) <= Limits.Values;

            // The key's line could also stand within a quotation.
            var isCutAtKey = read.Root is MapNode root && root.Entries.Exists(entry => entry.Key.Start == keyStart);
            if (read.HasAliases || !isWithinLimit || !isCutAtKey)
            {
                return null;
            }

            var binder = new Binder(allowAuto: false, new NoFiles());
            var file = binder.Bind<JointFile>(read.Root);
            return binder.Paths.Count == 0 ? file : null;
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
