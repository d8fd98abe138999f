using System.Security.Cryptography;
using System.Text.Json;
using Yosetsu.Input;
using Yosetsu.Input.Files;
using Yosetsu.Web.Attachments;

namespace Yosetsu.Web.State;

/// <summary>The folder of one project, with its work and its attachments. One workbench at a time holds it.</summary>
internal sealed class Store : IDisposable
{
    public const string WorkName = "work.json";

    private const string AttachmentEnding = ".data";

    private readonly FileStream held;
    private readonly Lock writing = new();
    private Func<KeptWork>? wanted;
    private Func<KeptWork>? written;
    private bool isClosed;

    /// <exception cref="IOException">Another workbench holds the folder.</exception>
    public Store(string folder)
    {
        Folder = Directory.CreateDirectory(folder).FullName;
        held = Hold(Path.Combine(Folder, "lock"));
    }

    public string Folder { get; }

    /// <summary>Why the work could not be kept, if so.</summary>
    public Text? Fault { get; private set; }

    /// <summary>Whether the last edit is on the disk.</summary>
    public bool IsKept => ReferenceEquals(Volatile.Read(ref wanted), Volatile.Read(ref written));

    public bool HasWork => File.Exists(WorkFile);

    private string WorkFile => Path.Combine(Folder, WorkName);

    /// <summary>A lock that the system frees when the process ends, however it ends.</summary>
    /// <exception cref="IOException">Another holds it.</exception>
    public static FileStream Hold(string path) =>
        new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);

    /// <summary>Copies a file in, and returns the copy's path, which is the same for the same content.</summary>
    public async Task<string> Attach(Stream content, Action<long>? copied, CancellationToken cancellation)
    {
        var part = Path.Combine(Folder, $"{Guid.NewGuid():N}{AttachmentEnding}");
        try
        {
            var path = Path.Combine(Folder, await Copy(content, part, copied, cancellation) + AttachmentEnding);
            if (!File.Exists(path))
            {
                UserFiles.PutInPlace(part, path);
            }

            return path;
        }
        finally
        {
            UserFiles.Discard(part);
        }
    }

    /// <exception cref="InputException">The work cannot be read. It is left as it is.</exception>
    public (Project Project, Language Language) Load()
    {
        try
        {
            var kept = KeptWork.Read(WorkFile);
            var project = kept.ToProject(Folder);
            DeleteUnusedAttachments(project);
            return (project, kept.Language);
        }
        catch (Exception fault) when (KeptWork.IsUnreadable(fault))
        {
            throw new InputException(default, StateMessages.WorkUnreadable(WorkFile));
        }
    }

    /// <summary>Writes in the background. Of edits that come faster than the disk, only the last is written.</summary>
    public Task Keep(Project project, Language language)
    {
        Volatile.Write(ref wanted, () => KeptWork.Of(project, language));
        return Task.Run(Flush);
    }

    /// <summary>Writes what is not yet written, whole or not at all.</summary>
    public void Flush()
    {
        lock (writing)
        {
            if (IsKept || isClosed)
            {
                return;
            }

            try
            {
                var work = Volatile.Read(ref wanted)!;
                Write(work());
                Volatile.Write(ref written, work);
                Fault = null;
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                Fault = StateMessages.WorkNotKept(fault);
            }
        }
    }

    public void Dispose()
    {
        lock (writing)
        {
            Flush();
            isClosed = true;
            held.Dispose();
        }
    }

    /// <summary>Returns the hash of the content.</summary>
    private static async Task<string> Copy(Stream from, string to, Action<long>? copied, CancellationToken cancellation)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        await using var copy = File.Create(to);
        var buffer = new byte[1 << 20];
        int count;
        while ((count = await from.ReadAsync(buffer, cancellation)) > 0)
        {
            hash.AppendData(buffer, 0, count);
            await copy.WriteAsync(buffer.AsMemory(0, count), cancellation);
            copied?.Invoke(copy.Position);
            if (copy.Position > Uploads.MostMegabytes << 20)
            {
                throw new InputException(default, AttachmentMessages.TooLarge(Uploads.MostMegabytes));
            }
        }

        copy.Flush(flushToDisk: true);
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    private void Write(KeptWork work)
    {
        var part = WorkFile + ".part";
        using (var file = File.Create(part))
        {
            JsonSerializer.Serialize(file, work);
            file.Flush(flushToDisk: true);
        }

        UserFiles.PutInPlace(part, WorkFile);
    }

    // Until the project is opened again, undo may need them.
    private void DeleteUnusedAttachments(Project project)
    {
        var used = project.Joints.SelectMany(joint => joint.Files.Values);
        foreach (var unused in Directory.GetFiles(Folder, "*" + AttachmentEnding).Except(used))
        {
            UserFiles.Discard(unused);
        }
    }
}
