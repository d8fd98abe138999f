using System.Diagnostics;
using Yosetsu.Localization;
using Yosetsu.Reports;

namespace Yosetsu.Cli;

/// <summary>A line on a terminal's standard error that appears only once work has taken a while.</summary>
internal sealed class ProgressBar(TextWriter error)
{
    private const int Cells = 24;
    private const int LongestName = 22;
    private const int MillisecondsToFirstDraw = 400;
    private const int MillisecondsBetweenDraws = 100;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private long nextDraw = MillisecondsToFirstDraw;
    private int drawnWidth;

    public void Show(string what, double share)
    {
        if (share >= 1)
        {
            Clear();
        }
        else if (clock.ElapsedMilliseconds >= nextDraw)
        {
            Draw(what, share);
        }
    }

    public void Clear()
    {
        if (drawnWidth > 0)
        {
            error.Write($"\r{new string(' ', drawnWidth)}\r");
            drawnWidth = 0;
        }
    }

    private void Draw(string what, double share)
    {
        var bar = new string('#', (int)(share * Cells)).PadRight(Cells);
        var percent = $"{(int)(share * 100)}%".PadLeft(4);
        var name = TextReport.Tame(Path.GetFileName(what));
        var line = $"[{bar}] {percent} {name[..Math.Min(name.Length, LongestName)]}";
        error.Write("\r" + line);
        drawnWidth = Math.Max(drawnWidth, Typing.Width(line));
        nextDraw = clock.ElapsedMilliseconds + MillisecondsBetweenDraws;
    }
}
