using static Yosetsu.Input.Files.FileMessages;

namespace Yosetsu.Input.Files;

/// <summary>Opens users' files, with a message in place of an exception.</summary>
internal static class UserFiles
{
    /// <summary>Excel keeps a file that it shows open for writing.</summary>
    private const FileShare WithAnyone = FileShare.ReadWrite | FileShare.Delete;

    private const int Unbuffered = 0;

    private const int MostMoves = 10;
    private const int MillisecondsBetweenMoves = 100;

    public static FileStream Open(string path)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Read, WithAnyone, Unbuffered, FileOptions.SequentialScan);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(new Place(path), WhyNotOpened(path, fault));
        }
    }

    /// <summary>A temporary file that goes when it is closed.</summary>
    public static FileStream Scratch() =>
        new(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            4096,
            FileOptions.DeleteOnClose
        );

    /// <summary>
    /// Moves a finished file over its target. Windows refuses while either is open, and a virus scanner or a sync
    /// client opens every new file for a moment, so there it is tried again.
    /// </summary>
    public static void PutInPlace(string finished, string target)
    {
        for (var moves = 1; ; moves++)
        {
            try
            {
                File.Move(finished, target, overwrite: true);
                return;
            }
            catch (Exception fault) when (IsRefusal(fault) && OperatingSystem.IsWindows() && moves < MostMoves)
            {
                Thread.Sleep(MillisecondsBetweenMoves);
            }
        }
    }

    /// <summary>Deletes a file of ours that is of no more use, unless the system refuses.</summary>
    public static void Discard(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception fault) when (IsRefusal(fault))
        {
            // Windows keeps a file that another program has open. The work itself is unharmed.
        }
    }

    /// <summary>The whole of a stream, refused as soon as it passes the limit.</summary>
    public static byte[] ReadAll(Stream stream, string name)
    {
        using var bytes = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (var count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            bytes.Write(buffer, 0, count);
            if (bytes.Length > Limits.FileMegabytes << 20)
            {
                throw new InputException(new Place(name), FileTooLarge);
            }
        }

        return bytes.ToArray();
    }

    private static bool IsRefusal(Exception fault) => fault is IOException or UnauthorizedAccessException;

    private static Text WhyNotOpened(string path, Exception fault)
    {
        if (fault is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            return NoSuchFile;
        }

        return Directory.Exists(path) ? IsFolder : CannotOpen(fault.Message);
    }
}
