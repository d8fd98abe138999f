using System.Diagnostics;
using Yosetsu.Input.Files;
using Yosetsu.Web.State;

namespace Yosetsu.Web;

/// <summary>
/// Lets a second launch hand its files to the workbench that is running. They go as notes in the user's own folder, so
/// that no request over HTTP can make the server open a path.
/// </summary>
internal sealed class Launches : IDisposable
{
    private const string NoteEnding = ".open";

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    private readonly string folder;
    private readonly string address;
    private readonly Opener opener;
    private readonly PeriodicTimer timer = new(Pause);
    private readonly Task watching;
    private FileStream? held;

    /// <summary>Takes later launches' files, as soon as no other workbench of this home does.</summary>
    public Launches(string home, string address, Opener opener)
    {
        folder = FolderIn(home);
        this.address = address;
        this.opener = opener;
        TryToLead();
        watching = Task.Run(Watch);
    }

    /// <summary>The address of the workbench that is running, if one is.</summary>
    public static string? Running(string home)
    {
        try
        {
            var folder = FolderIn(home);
            using var free = TryHold(folder);
            return free is null ? File.ReadAllText(AddressIn(folder)) : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Whether the running workbench took the files. With none, whether it answers.</summary>
    public static bool HandOver(string home, IEnumerable<string> paths)
    {
        var note = Path.Combine(FolderIn(home), $"{Guid.NewGuid():N}");
        File.WriteAllLines(note, paths.Select(Path.GetFullPath));
        UserFiles.PutInPlace(note, note + NoteEnding);
        var waited = Stopwatch.StartNew();
        while (File.Exists(note + NoteEnding) && waited.Elapsed < Patience)
        {
            Thread.Sleep(Pause);
        }

        var isTaken = !File.Exists(note + NoteEnding);
        UserFiles.Discard(note + NoteEnding);
        return isTaken;
    }

    public void Dispose()
    {
        timer.Dispose();
        watching.GetAwaiter().GetResult();
        held?.Dispose();
    }

    private static string FolderIn(string home) => Directory.CreateDirectory(Path.Combine(home, "launches")).FullName;

    private static string AddressIn(string folder) => Path.Combine(folder, "address");

    private static FileStream? TryHold(string folder)
    {
        try
        {
            return Store.Hold(Path.Combine(folder, "lock"));
        }
        catch (IOException)
        {
            return null;
        }
    }

    private void TryToLead()
    {
        if (held is null && TryHold(folder) is { } taken)
        {
            held = taken;
            File.WriteAllText(AddressIn(folder), address);
        }
    }

    private async Task Watch()
    {
        while (await timer.WaitForNextTickAsync())
        {
            try
            {
                TryToLead();
                await TakeNotes();
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                // A launch that gets no answer starts a workbench of its own.
            }
        }
    }

    private async Task TakeNotes()
    {
        if (held is null)
        {
            return;
        }

        foreach (var note in Directory.GetFiles(folder, "*" + NoteEnding))
        {
            var paths = await File.ReadAllLinesAsync(note);
            File.Delete(note);
            await opener.Open(paths);
        }
    }
}
