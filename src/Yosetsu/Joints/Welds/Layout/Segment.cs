using Yosetsu.Drawing;
using Yosetsu.Standards;

namespace Yosetsu.Welds;

/// <summary>One line or circle of a weld, and how it joins its neighbours.</summary>
internal sealed class Segment
{
    public Segment(int number, int weldIndex, Weld weld, WeldPath path, Plates plates)
    {
        Number = number;
        WeldIndex = weldIndex;
        Weld = weld;
        Path = path;
        Plates = plates;
        Run = [this];
        StraightRun = [this];
    }

    /// <summary>From 1, as reports show it.</summary>
    public int Number { get; }

    public int WeldIndex { get; }

    public Weld Weld { get; }

    public WeldPath Path { get; }

    /// <summary>The attached wall and its support.</summary>
    public Plates Plates { get; }

    /// <summary>The part that it attaches; null for a free line.</summary>
    public required Part? Part { get; init; }

    /// <summary>The angle between a fillet's faces.</summary>
    public Angle Angle
    {
        get
        {
            var given = (Weld as FilletWeld)?.Angle.Degrees ?? 90;
            var supplement = 180 - given;
            if (Weld.Pattern is null or BothSidesPattern)
            {
                return Angle.FromDegrees(Path.IsFarFace ? supplement : given);
            }

            // Round a skewed member some faces are acute and some obtuse, and nothing says which.
            return Angle.FromDegrees(Math.Max(given, supplement));
        }
    }

    public WeldForm Form =>
        Weld switch
        {
            FilletWeld => Angle.Degrees == 90 ? WeldForm.Fillet : WeldForm.SkewedFillet,
            FullPenetrationWeld => WeldForm.Full,
            { IsPartial: true } => WeldForm.Partial,
            _ => WeldForm.Hole,
        };

    /// <summary>"W2": the mark of the weld that it belongs to.</summary>
    public string WeldMark => Mark(WeldIndex);

    public int Copies => Weld.Count * Path.Copies;

    public bool StartLosesSize { get; set; }

    public bool EndLosesSize { get; set; }

    /// <summary>The fillets that are continuous with this one, round corners; itself included.</summary>
    public List<Segment> Run { get; set; }

    /// <summary>The fillets that continue this one in a straight line; itself included.</summary>
    public List<Segment> StraightRun { get; set; }

    public int LostEnds => (StartLosesSize ? 1 : 0) + (EndLosesSize ? 1 : 0);

    public static string Mark(int weldIndex) => $"W{weldIndex + 1}";

    /// <summary>"line 3" or "lines 1–4, 7".</summary>
    public static Text Names(IEnumerable<Segment> segments)
    {
        var numbers = segments.Select(segment => segment.Number).ToList();
        numbers.Sort();
        List<string> spans = [];
        var first = 0;
        for (var i = 0; i < numbers.Count; i++)
        {
            var endsSpan = i + 1 == numbers.Count || numbers[i + 1] != numbers[i] + 1;
            if (endsSpan)
            {
                spans.Add(Span(numbers[first], numbers[i]));
                first = i + 1;
            }
        }

        var list = string.Join(", ", spans);
        var noun = numbers.Count == 1 ? "line" : "lines";
        return Text.Of($"線 {list}", $"{noun} {list}");
    }

    private static string Span(int first, int last) => first == last ? $"{first}" : $"{first}–{last}";
}

/// <summary>One end of a straight segment.</summary>
internal readonly record struct SegmentEnd(Segment Segment, bool IsStart)
{
    public Point Place => IsStart ? Segment.Path.Start : Segment.Path.End;

    /// <summary>The way in which the segment leaves this end.</summary>
    public Point Away => IsStart ? Segment.Path.Direction : -Segment.Path.Direction;

    /// <summary>Another weld goes on from here, so there is no crater.</summary>
    public void Close()
    {
        if (IsStart)
        {
            Segment.StartLosesSize = false;
        }
        else
        {
            Segment.EndLosesSize = false;
        }
    }
}
