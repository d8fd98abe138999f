using Yosetsu.Reports.Excel;
using Yosetsu.Reports.Html;
using Yosetsu.Reports.Pdf;

namespace Yosetsu.Reports;

internal static class ReportWriters
{
    public static readonly string[] Extensions = [".html", ".pdf", ".xlsx", ".json", ".htm"];

    /// <summary>Only the chosen writer's library is loaded.</summary>
    public static void Write(string extension, Report report, Stream stream)
    {
        switch (extension)
        {
            case ".pdf":
                PdfReport.Write(report, stream);
                break;
            case ".xlsx":
                ExcelReport.Write(report, stream);
                break;
            case ".json":
                JsonReport.Write(report, stream);
                break;
            default:
                HtmlReport.Write(report, stream);
                break;
        }
    }
}
