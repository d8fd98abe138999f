using System.Collections;
using System.Globalization;
using Yosetsu.Drawing;
using Yosetsu.Fields;

namespace Yosetsu.Docs;

/// <summary>Numbers each input that a figure shows, and lists their keys and labels below it.</summary>
internal static class InputKeys
{
    // In mm on paper.
    private const double NumberSize = 3.4;
    private const double RowPitch = 4.6;
    private const double ColumnGap = 3;

    public static Figure AddedTo(Figure drawing, Joint joint, Language language)
    {
        var figure = InOneLanguage(drawing, language);
        List<Input> inputs = [];
        foreach (var marks in RunsOf(figure))
        {
            var input = Resolve(joint, marks[0].Field!);
            if (!inputs.Contains(input))
            {
                inputs.Add(input);
            }

            var room = RoomOf(marks, input, figure.Scale);
            AddNumber(figure, NumberOf(inputs.IndexOf(input)), room);
        }

        AddLegend(figure, inputs);
        return figure;
    }

    /// <summary>A label otherwise keeps the room of its longer language, and a number would stand far off.</summary>
    private static Figure InOneLanguage(Figure drawing, Language language)
    {
        var figure = new Figure(drawing.Scale);
        foreach (var mark in drawing.Marks)
        {
            figure.Add(mark is Label label ? label with { Words = Text.Same(label.Words.In(language)) } : mark);
        }

        return figure;
    }

    private static Text NumberOf(int index) => Text.Same($"{(char)('①' + index)}");

    /// <summary>Each run of marks that shows one field.</summary>
    private static List<List<Mark>> RunsOf(Figure drawing)
    {
        List<List<Mark>> runs = [];
        foreach (var mark in drawing.Marks)
        {
            if (runs.Count == 0 || runs[^1][0].Field != mark.Field)
            {
                runs.Add([]);
            }

            runs[^1].Add(mark);
        }

        return runs.FindAll(run => run[0].Field is not null);
    }

    /// <summary>Follows a path such as "welds[0].size" through the joint.</summary>
    private static Input Resolve(Joint joint, string path)
    {
        object? value = joint;
        List<Field> fields = [];
        foreach (var step in path.Split('.'))
        {
            var keyAndIndex = step.TrimEnd(']').Split('[');
            var field = Shapes.Group(value!.GetType()).Find(keyAndIndex[0])!;
            fields.Add(field);
            value = field.Get(value);
            if (keyAndIndex is [_, var index])
            {
                value = ((IEnumerable)value!).Cast<object>().ElementAt(int.Parse(index, CultureInfo.InvariantCulture));
            }
        }

        var key = string.Join('.', fields.Select(field => field.Key));
        var label = Text.Join(Text.Same(" › "), fields.Select(field => field.Label));
        var written = value is null ? null : (fields[^1].Shape as ScalarShape)?.Write(value);
        return new(key, label, written);
    }

    /// <summary>That of the label which gives the value, else of the longest label, else of the last line.</summary>
    private static Box RoomOf(List<Mark> marks, Input input, double scale)
    {
        var labels = marks.OfType<Label>().ToList();
        var label = labels.Find(each => each.Words.English == input.Value);
        label ??= labels.MaxBy(each => each.Words.English.Length);
        if (label is null)
        {
            return Box.Around(marks.OfType<Polyline>().Last().Points);
        }

        // Japanese fonts set the × of a section's name at full width.
        var widened = label with { Words = Text.Same(label.Words.English.Replace('×', 'Ｘ')) };
        return widened.Room(scale);
    }

    private static void AddNumber(Figure figure, Text number, Box beside)
    {
        var around = beside.Grown(figure.Paper(0.6 * NumberSize));
        var centre = around.Centre;
        Point[] places =
        [
            new(around.Right, centre.Y),
            new(around.Left, centre.Y),
            new(centre.X, around.Top),
            new(centre.X, around.Bottom),
            .. around.Corners,
            // Past an edge that runs just above a dimension.
            new(centre.X, around.Top + figure.Paper(0.7 * NumberSize)),
        ];
        figure.Add(
            new Label(places[0], number, Anchor.Middle, NumberSize, Angle: 0, Colour.Alert)
            {
                Alternatives = places[1..],
            }
        );
    }

    private static void AddLegend(Figure figure, List<Input> inputs)
    {
        var room = figure.Room;
        var keys = room.Left + figure.Paper(NumberSize + 1);
        var labels = keys + figure.Paper(inputs.Max(input => Label.Width(input.Key)) + ColumnGap);
        foreach (var (i, input) in inputs.Index())
        {
            var y = room.Bottom - figure.Paper(RowPitch * (i + 1));
            figure.Label(new(room.Left, y), NumberOf(i), Anchor.Start, NumberSize, colour: Colour.Alert);
            figure.Label(new(keys, y), Text.Same(input.Key), Anchor.Start);
            figure.Label(new(labels, y), input.Label, Anchor.Start, colour: Colour.Grey);
        }
    }

    private sealed record Input(string Key, Text Label, string? Value);
}
