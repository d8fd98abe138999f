using Yosetsu.Calculation;
using Yosetsu.Fatigue;
using Yosetsu.Fields;
using Yosetsu.Standards;
using Yosetsu.Standards.Aij;
using Yosetsu.Steel;

namespace Yosetsu.Scallops;

/// <summary>A scallop in a girder's web, checked for fatigue by its hot-spot stress (<c>kind: scallop</c>).</summary>
public sealed record ScallopJoint : CyclicJoint, IRecorded
{
    /// <summary>The girder's H section.</summary>
    [Field("section", "断面", "Section", "H- または BH-。", "H- or BH-.")]
    public required Section Section { get; init; }

    /// <summary>The scallop's radius.</summary>
    [Field("radius", "スカラップ半径", "Radius", "実験の範囲は 25〜50 mm。", "The tests had 25 to 50 mm.", Min = 12, Max = 1000, Aliases = "半径")]
    public required Length Radius { get; init; }

    /// <summary>The range of the moment at the scallop's centre.</summary>
    [Field("moment", "曲げモーメント範囲", "Moment range", "スカラップ中心での変動幅。", "At the scallop's centre.", Min = -1e7, Max = 1e7, Aliases = "M")]
    public Moment? Moment { get; init; }

    /// <summary>The range of the shear there.</summary>
    [Field("shear", "せん断力範囲", "Shear range", "スカラップ中心での変動幅。純曲げは 0。", "At the scallop's centre; 0 in pure bending.", Min = -1e7, Max = 1e7, Aliases = "V Q")]
    public Force? Shear { get; init; }

    /// <summary>How often the ranges occur, unless there is a record.</summary>
    [Field("cycles", "繰返し数", "Cycles", "record があるときは指定しません。", "Not with a record.", Min = 0, Max = 1e15)]
    public double? Cycles { get; init; }

    /// <summary>A plate that crosses the web, with half the scallop on either side of it.</summary>
    [Field("crossing_plate", "交差板", "Crossing plate", "両側にスカラップをもつ直交する板。", "A plate across the web, with a scallop on either side.")]
    public CrossingPlate? CrossingPlate { get; init; }

    /// <summary>Measured stress ranges, which then give the hot-spot stress.</summary>
    [Field("gauges", "ゲージの読み", "Gauges", "実測した応力範囲。あればこれで照査します。", "Measured ranges, which then govern.")]
    public Gauges? Gauges { get; init; }

    /// <summary>Two measured channels, in place of gauges and cycles.</summary>
    [Field("record", "計測記録", "Record", "止端から 4 mm と 10 mm の2チャンネル。", "Two channels, 4 and 10 mm from the toe.")]
    public GaugeRecord? Record { get; init; }

    MeasuredRecord? IRecorded.Record => Record;

    IEnumerable<Cut> IRecorded.Cuts => ScallopCalculation.Curve(new(), this, new Sheet().Given(Text.Empty, "t", Girder.Flange, Unit.Mm)).Cuts;

    internal HSection Girder => (HSection)Section;

    Joint IRecorded.With(RecordTally tally) => this with { Record = Record! with { Tally = tally } };

    private protected override void Validate(Problems problems)
    {
        problems.Add("section", AijRules.Refusal(Section));
        if (Section is HSection girder && (girder.Height - (2 * girder.Flange)) / 2 is var half && Radius.Millimetres >= half)
        {
            problems.Add("radius", Text.Of($"半径 {Radius} はウェブに納まりません。ウェブ高の半分 {half} mm 未満にしてください。", $"A radius of {Radius} does not fit the web. It must be below half the web's height, {half} mm."));
        }

        var (isMeasured, isLoaded) = (Gauges is not null || Record is not null, Moment is not null || Shear is not null);
        problems.Add("moment", Moment is null && (isLoaded || !isMeasured) ? new Text("曲げモーメント範囲が必要です。", "The moment range is needed.") : null);
        problems.Add("shear", Shear is null && (isLoaded || !isMeasured) ? new Text("せん断力範囲が必要です。応力集中を大きく左右します。純曲げは 0 としてください。", "The shear range is needed, as it rules the concentration. Give 0 for pure bending.") : null);
        problems.Add("moment", (Moment?.NewtonMillimetres, Shear?.Newtons) is (0, 0) ? new Text("moment と shear がともに 0 です。", "moment and shear are both zero.") : null);
        problems.Add("cycles", (Cycles is null) == (Record is null) ? new Text("cycles と record のどちらか一方を指定してください。", "Give one of cycles and record.") : null);
        problems.Add("gauges", Gauges is not null && Record is not null ? new Text("gauges と record はどちらか一方にしてください。", "Give gauges or record, not both.")
            : Gauges is { } gauges && ScallopRules.HotSpot(gauges.At4mm.Megapascals, gauges.At10mm.Megapascals).Value <= 0
                ? new Text("止端に外挿した応力範囲が正になりません。2つの値が逆ではありませんか。", "The range extrapolated to the toe is not positive. Are the two swapped?") : null);
        ValidateCycles(Record, problems);
    }

    private protected override void Calculate(Sheet sheet) => new ScallopCalculation(this, sheet).Write();
}

/// <summary>A plate that crosses a girder's web between its flanges.</summary>
public sealed record CrossingPlate
{
    /// <summary>The thickness.</summary>
    [Field("t", "板厚", "Thickness", Min = 1, Max = ThicknessBand.Thickest)]
    public required Length Thickness { get; init; }

    /// <summary>Whether the load acts on it, so that the shear changes sign there.</summary>
    [Field("under_load", "載荷点直下", "Under the load", "shear は板の両側のせん断力の大きさになります。", "shear is then that on either side of the plate.")]
    public bool IsUnderLoad { get; init; }
}

/// <summary>Stress ranges measured on the flange, in the gap, at two distances from the weld's toe.</summary>
public sealed record Gauges
{
    /// <summary>4 mm from the toe.</summary>
    [Field("at_4mm", "止端から 4 mm", "4 mm from the toe", Min = 0, Max = 5000)]
    public required Stress At4mm { get; init; }

    /// <summary>10 mm from the toe.</summary>
    [Field("at_10mm", "止端から 10 mm", "10 mm from the toe", Min = 0, Max = 5000)]
    public required Stress At10mm { get; init; }
}

/// <summary>The histories of two gauges, extrapolated to the toe sample by sample.</summary>
public sealed record GaugeRecord : MeasuredRecord
{
    private static readonly (double Near, double Far) Weights = (ScallopRules.HotSpot(1, 0).Value, ScallopRules.HotSpot(0, 1).Value);

    private GaugeRecord()
    {
    }

    [Field("at_4mm", "止端から 4 mm の列", "Column at 4 mm", "見出しの名前か番号。", "A heading or a number.", Required = true)]
    internal string Near { get; init; } = "1";

    [Field("at_10mm", "止端から 10 mm の列", "Column at 10 mm", "見出しの名前か番号。", "A heading or a number.", Required = true)]
    internal string Far { get; init; } = "2";

    internal override IReadOnlyList<(string Key, string? Column, double Weight)> Terms => [("at_4mm", Near, Weights.Near), ("at_10mm", Far, Weights.Far)];

    /// <summary>A record of two gauges' stresses in N/mm², sampled together.</summary>
    /// <exception cref="ArgumentException">They differ in length.</exception>
    public static GaugeRecord FromMegapascals(IReadOnlyList<double> at4mm, IReadOnlyList<double> at10mm) => at4mm.Count == at10mm.Count
        ? new() { Samples = at4mm.Zip(at10mm, (near, far) => (Weights.Near * near) + (Weights.Far * far)).ToArray() }
        : throw new ArgumentException("The two gauges must have the same number of samples.", nameof(at10mm));
}
