using Yosetsu.Input.Files;
using static Yosetsu.Files.FileMessages;

namespace Yosetsu.Files;

/// <summary>Writes files beside their targets, and moves them into place only when all are whole.</summary>
internal sealed class OutputFiles : IDisposable
{
    private const string BarredOnWindows = "<>:\"|?*";
    private const string DevicePrefix = @"\\.\";
    private const int DiskFullOnWindows = unchecked((int)0x80070070);
    private const int DiskFullOnUnix = 28;

    private static readonly StringComparer Paths = OperatingSystem.IsLinux()
        ? StringComparer.Ordinal
        : StringComparer.OrdinalIgnoreCase;

    private readonly List<(string Draft, string Target, string Name)> drafts = [];
    private readonly Lock changing = new();
    private readonly IEnumerable<string> inputs;
    private readonly CancellationToken cancellation;
    private readonly CancellationTokenRegistration onCancel;

    public OutputFiles(IEnumerable<string> inputs, CancellationToken cancellation)
    {
        this.inputs = inputs;
        this.cancellation = cancellation;

        // The process may be ended before a busy writer notices, so the drafts go at once.
        onCancel = cancellation.Register(DiscardDrafts);
    }

    /// <summary>The files written, as they were named.</summary>
    public IReadOnlyList<string> Names => drafts.ConvertAll(draft => draft.Name);

    /// <summary>The lower-case extension of an output's name, which must be one of those allowed.</summary>
    public static string Extension(string path, params string[] allowed)
    {
        RefuseEmpty(path);
        var extension = Path.GetExtension(path).ToLowerInvariant();
        if (!allowed.Contains(extension))
        {
            throw new OutputException(WrongExtension(path, allowed));
        }

        return extension;
    }

    public static void MakeFolder(string path)
    {
        if (File.Exists(path))
        {
            throw new OutputException(CannotWrite(path, NameOfFile));
        }

        Guarded(path, () => Directory.CreateDirectory(path));
    }

    public void Write(string path, byte[] content) => Write(path, stream => stream.Write(content));

    public void Write(string path, Action<Stream> write) => Guarded(path, () => WriteDraft(path, write));

    public void Commit()
    {
        lock (changing)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (draft, target, name) in drafts)
            {
                Guarded(name, () => UserFiles.PutInPlace(draft, target));
            }
        }
    }

    public void Dispose()
    {
        onCancel.Dispose();
        DiscardDrafts();
    }

    private void DiscardDrafts()
    {
        lock (changing)
        {
            drafts.ForEach(draft => UserFiles.Discard(draft.Draft));
        }
    }

    private void WriteDraft(string path, Action<Stream> write)
    {
        var target = RealPath(path);
        if (inputs.Select(RealPath).Contains(target, Paths))
        {
            throw new OutputException(IsAnInput(path));
        }

        // Finding a lock now keeps one locked file from leaving the others half replaced.
        if (Path.Exists(target))
        {
            File.Open(target, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
        }

        using var stream = StartDraft(target, path);
        write(stream);
    }

    private FileStream StartDraft(string target, string name)
    {
        lock (changing)
        {
            cancellation.ThrowIfCancellationRequested();
            var draft = Path.Combine(Path.GetDirectoryName(target)!, $".yosetsu-{Path.GetRandomFileName()}");
            var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete);
            drafts.Add((draft, target, name));
            return stream;
        }
    }

    // Follows links in every part of the path, so that no other name for an input slips through.
    private static string RealPath(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        var file = new FileInfo(Path.Combine(RealPath(folder), Path.GetFileName(full)));
        if (file.LinkTarget is null)
        {
            return file.FullName;
        }

        return RealPath(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    private static void RefuseEmpty(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new OutputException(NoName);
        }
    }

    private static void Guarded(string path, Action act)
    {
        RefuseEmpty(path);
        if (OperatingSystem.IsWindows() && !IsWindowsName(path))
        {
            throw new OutputException(CannotWrite(path, NotAWindowsName));
        }

        try
        {
            act();
        }
        catch (Exception fault) when (fault is (IOException and not OutputException) or UnauthorizedAccessException)
        {
            throw new OutputException(CannotWrite(path, CauseOf(fault, path)), fault);
        }
    }

    // Windows takes 12:30.pdf for a hidden part of a file named 12, and con.pdf for the console.
    private static bool IsWindowsName(string path)
    {
        var names = path[Path.GetPathRoot(path.AsSpan()).Length..];
        if (names.Any(BarredOnWindows.Contains))
        {
            return false;
        }

        return !Path.GetFullPath(path).StartsWith(DevicePrefix, StringComparison.Ordinal);
    }

    private static Text CauseOf(Exception fault, string path)
    {
        if (fault is PathTooLongException)
        {
            return NameTooLong;
        }

        // A drive that is not connected gives other exceptions than a missing folder does.
        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path)) ?? path))
        {
            return NoFolder;
        }

        if (Directory.Exists(path))
        {
            return NameOfFolder;
        }

        if (fault.HResult is DiskFullOnWindows or DiskFullOnUnix)
        {
            return DiskFull;
        }

        if (!File.Exists(path))
        {
            return FolderTakesNoFile;
        }

        return File.GetAttributes(path).HasFlag(FileAttributes.ReadOnly) ? ReadOnly : MayBeOpen;
    }
}
