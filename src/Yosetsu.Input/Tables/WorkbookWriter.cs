using System.Globalization;
using ClosedXML.Excel;
using Yosetsu.Fields;
using Yosetsu.Input.Documents;
using Yosetsu.Localization;

namespace Yosetsu.Input.Tables;

/// <summary>Writes a schedule as a workbook, with help and drop-down lists for the rows that the user adds.</summary>
internal static class WorkbookWriter
{
    private const int RowsWithLists = 500;
    private const int LongestHelp = 250;

    public static byte[] Write(FlatSchedule schedule, Language language)
    {
        using var book = new XLWorkbook();
        book.Style.Font.SetFontName("Yu Gothic").Font.SetFontSize(10);
        var joints = book.AddWorksheet(ScheduleMessages.JointsSheet.In(language));
        var cover = book.AddWorksheet(ScheduleMessages.CoverSheet.In(language));
        var lists = book.AddWorksheet("#lists").Hide();
        WriteJoints(joints, lists, schedule, language);
        WriteCover(cover, schedule.Cover, language);
        if (schedule.UncheckedEnds.Count > 0)
        {
            WriteUnchecked(book.AddWorksheet(UncheckedSheet.Name.In(language)), schedule.UncheckedEnds, language);
        }

        using var stream = new MemoryStream();
        book.SaveAs(stream);
        return stream.ToArray();
    }

    private static void WriteJoints(IXLWorksheet sheet, IXLWorksheet lists, FlatSchedule schedule, Language language)
    {
        foreach (var (i, slot) in schedule.Columns.Index())
        {
            var column = i + 1;
            var heading = schedule.HeadingOf(slot, language);
            var values = schedule.Rows.ConvertAll(row => row.GetValueOrDefault(slot.Path));
            WriteHeading(sheet.Cell(1, column), heading, slot);
            sheet.Column(column).Width = WidthOf(heading, values);
            Guide(sheet.Range(2, column, values.Count + RowsWithLists, column), slot, lists.Column(column), language);
            if (slot.Shape is TextShape)
            {
                // Else Excel makes a date of a name such as 1-2.
                sheet.Column(column).Style.NumberFormat.Format = "@";
            }

            foreach (var (j, value) in values.Index())
            {
                Put(sheet.Cell(j + 2, column), value);
            }
        }

        sheet.Row(1).Height = 46;
        sheet.SheetView.Freeze(1, 1);
    }

    private static void WriteCover(IXLWorksheet sheet, MapNode cover, Language language)
    {
        sheet.Column(1).Width = 16;
        sheet.Column(2).Width = 50;
        foreach (var (i, field) in Shapes.Group(typeof(ProjectInfo)).Fields.Index())
        {
            sheet.Cell(i + 1, 1).Value = field.Label.In(language);
            Put(sheet.Cell(i + 1, 2), cover[field.Key] as ScalarNode);
        }
    }

    private static void WriteUnchecked(IXLWorksheet sheet, List<MapNode> ends, Language language)
    {
        foreach (var (i, field) in UncheckedSheet.Fields.Index())
        {
            sheet.Column(i + 1).Width = 18;
            sheet.Cell(1, i + 1).Value = language == Language.Japanese ? field.Label.Japanese : field.Key;
            foreach (var (j, end) in ends.Index())
            {
                Put(sheet.Cell(j + 2, i + 1), end[field.Key] as ScalarNode);
            }
        }
    }

    private static void WriteHeading(IXLCell cell, string heading, Slot slot)
    {
        var isRequired = slot.Steps.All(step => step.Field is null || step.Field.IsRequired);
        var colour = slot.List?.Key switch
        {
            null => "#DCE6F1",
            "welds" => "#E6F0DC",
            _ => "#FCE9D9",
        };
        cell.SetValue(heading);
        cell.Style.Font.SetBold(isRequired);
        cell.Style.Alignment.SetWrapText();
        cell.Style.Fill.SetBackgroundColor(XLColor.FromHtml(colour));
    }

    /// <summary>Wide enough for each value, and for each word of the heading, which wraps.</summary>
    private static int WidthOf(string heading, List<ScalarNode?> values)
    {
        var texts = values.Select(value => value?.Text ?? "").Concat(heading.Split('.', ' '));
        var widest = texts.Max(Typing.Width);
        return Math.Clamp(widest + 3, 9, 40);
    }

    private static void Put(IXLCell cell, ScalarNode? node)
    {
        if (node?.Text is not { } text)
        {
            return;
        }

        if (!node.IsWords && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            cell.Value = number;
            return;
        }

        // The library takes one leading apostrophe as Excel's mark for text.
        cell.Value = text.StartsWith('\'') ? "'" + text : text;
    }

    /// <summary>
    /// A column's help and drop-down list. Other values stay possible,
    /// as the lists of grades and sections are not all that is valid.
    /// </summary>
    private static void Guide(IXLRange cells, Slot slot, IXLColumn store, Language language)
    {
        var help = HelpOf(slot, language);
        var validation = cells.CreateDataValidation();
        validation.InputMessage = help[..Math.Min(help.Length, LongestHelp)];
        validation.ShowErrorMessage = false;

        var choices = ChoicesOf(slot.Shape);
        foreach (var (i, choice) in choices.Index())
        {
            store.Cell(i + 1).Value = choice;
        }

        if (choices.Count > 0)
        {
            validation.List(store.Worksheet.Range(store.Cell(1), store.Cell(choices.Count)), inCellDropdown: true);
        }
    }

    private static string HelpOf(Slot slot, Language language)
    {
        if (slot.Field is not { } field)
        {
            return slot.Label.In(language);
        }

        return $"{field.Label.In(language)}\n{field.Help.In(language)} {field.Range.In(language)}".Trim();
    }

    private static List<string> ChoicesOf(Shape shape) =>
        shape switch
        {
            ListShape list => ChoicesOf(list.Item),
            ChoiceShape choice => [.. choice.Options.Select(option => option.Key)],
            NamedShape named => [.. named.Names],
            _ => [],
        };
}
