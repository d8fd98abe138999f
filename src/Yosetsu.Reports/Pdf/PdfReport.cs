using System.Text;
using PdfSharp;
using PdfSharp.Pdf;

namespace Yosetsu.Reports.Pdf;

/// <summary>The report as a PDF on A4: cover, contents, summary, and each joint from a new page.</summary>
internal sealed class PdfReport
{
    private const int MostMissingListed = 20;

    /// <summary>The PDF library keeps its fonts in shared tables.</summary>
    private static readonly Lock OneAtATime = new();

    private readonly Report report;
    private readonly Bands bands = new(new Typeface());

    private PdfReport(Report report) => this.report = report;

    public static void Write(Report report, Stream stream)
    {
        lock (OneAtATime)
        {
            new PdfReport(report).Write(stream);
        }
    }

    /// <summary>Loads the font and the library's code, by writing a page of one word to nowhere.</summary>
    public static void Rehearse()
    {
        lock (OneAtATime)
        {
            using var document = new PdfDocument();
            using (var canvas = new Canvas(document.AddPage()))
            {
                new Typeface().Set(Report.Program, Style.Body).Draw(canvas, 0, 0);
            }

            document.Save(new MemoryStream());
        }
    }

    /// <summary>What each joint's sheet can show on a share of a page, for a writer that cannot measure.</summary>
    public static List<FittedSheet> FitSheets(Outline outline, double share)
    {
        lock (OneAtATime)
        {
            var joints = new PdfJoint(outline, new(new Typeface()));
            List<FittedSheet> sheets = [];
            foreach (var (i, joint) in outline.Report.Joints.Index())
            {
                outline.Report.Cancellation.ThrowIfCancellationRequested();
                sheets.Add(joints.FitSheet(joint, i + 1, share));
            }

            return sheets;
        }
    }

    private static IEnumerable<ContentsEntry> EntriesOn(Page page, int index) =>
        page.Bookmarks.Select(mark => new ContentsEntry(mark.Title, mark.Level, index));

    private static void Draw(Page page, PdfPage paper)
    {
        paper.Size = PageSize.A4;
        using var canvas = new Canvas(paper);
        page.Draw(canvas);
    }

    private static void AddBookmarks(PdfDocument document, List<ContentsEntry> entries, int pagesBeforeSummary)
    {
        var sections = document.Outlines;
        foreach (var entry in entries)
        {
            var page = document.Pages[pagesBeforeSummary + entry.Page];
            if (entry.Level == 0)
            {
                sections = document.Outlines.Add(entry.Title, page).Outlines;
            }
            else
            {
                sections.Add(entry.Title, page);
            }
        }
    }

    private static string Describe(Rune rune)
    {
        var shown = Rune.IsControl(rune) ? "" : rune.ToString();
        return $"{shown} (U+{rune.Value:X4})";
    }

    private void Write(Stream stream)
    {
        var outline = new Outline(report);
        var frontMatter = new FrontMatter(outline, bands);
        using var document = NewDocument();
        List<ContentsEntry> entries = [];
        foreach (var page in Body(outline, frontMatter))
        {
            report.Cancellation.ThrowIfCancellationRequested();
            entries.AddRange(EntriesOn(page, document.PageCount));
            Draw(page, document.AddPage());
        }

        var front = CoverAndContents(frontMatter, entries);

        // The contents link to later pages, so every page stands in its place before they are drawn.
        var frontPapers = front.Select((_, i) => document.Pages.Insert(i)).ToList();
        foreach (var (page, paper) in front.Zip(frontPapers))
        {
            Draw(page, paper);
        }

        DrawMargins(document);
        AddBookmarks(document, entries, front.Count);
        TextMaps.SaveMended(document, stream, bands.Face.Supplementary);
        WarnOfMissingCharacters();
    }

    /// <summary>
    /// A joint is laid out only when its pages are wanted, as a layout takes much more room than a page.
    /// </summary>
    private IEnumerable<Page> Body(Outline outline, FrontMatter frontMatter)
    {
        var joints = new PdfJoint(outline, bands);
        var ofJoints = report.Joints.SelectMany((joint, i) => Page.Fill(joints.Lay(joint, i + 1)));
        return PrefaceAndSummary(frontMatter).Concat(ofJoints);
    }

    private List<Page> PrefaceAndSummary(FrontMatter frontMatter)
    {
        if (report.IsOfOneJoint)
        {
            return [];
        }

        var preface = report.Preface.Count > 0 ? Page.Fill(frontMatter.Preface()) : [];
        return [.. preface, .. Page.Fill(frontMatter.Summary())];
    }

    private List<Page> CoverAndContents(FrontMatter frontMatter, List<ContentsEntry> entries)
    {
        if (report.IsOfOneJoint)
        {
            return [];
        }

        // Sheets follow the summary's order, one to a page, and need no contents.
        var cover = Page.Fill(frontMatter.Cover());
        if (report.Depth == Depth.Sheet)
        {
            return cover;
        }

        // The page numbers depend on the length of the contents, which are therefore laid out twice.
        var draft = Page.Fill(frontMatter.Contents(entries, pagesBeforeSummary: 0));
        var contents = Page.Fill(frontMatter.Contents(entries, cover.Count + draft.Count));
        return [.. cover, .. contents];
    }

    private PdfDocument NewDocument()
    {
        var document = new PdfDocument { Language = report.LanguageTag, PageMode = PdfPageMode.UseOutlines };
        document.Info.Title = report.Title;
        document.Info.Creator = Report.Program;
        document.Options.FlateEncodeMode = PdfFlateEncodeMode.BestSpeed;
        return document;
    }

    /// <summary>The running title and the page number, on every page but a cover.</summary>
    private void DrawMargins(PdfDocument document)
    {
        var running = bands.Face.Set(report.Running, Style.Faint).Within(Bands.Width);
        var first = report.IsOfOneJoint ? 0 : 1;
        for (var i = first; i < document.PageCount; i++)
        {
            report.Cancellation.ThrowIfCancellationRequested();
            using var canvas = new Canvas(document.Pages[i]);
            var number = bands.Face.Set($"{i + 1} / {document.PageCount}", Style.Faint);
            running.Draw(canvas, Bands.Left + Bands.Width - running.Width, Bands.Top - 10);
            number.Draw(canvas, Bands.Left + ((Bands.Width - number.Width) / 2), Bands.Top + Bands.Height + 18);
        }
    }

    private void WarnOfMissingCharacters()
    {
        var missing = bands.Face.Missing;
        if (missing.Count > 0)
        {
            var list = string.Join(" ", missing.Take(MostMissingListed).Select(Describe));
            report.Warn?.Invoke(Words.MissingCharacters(list));
        }
    }
}
