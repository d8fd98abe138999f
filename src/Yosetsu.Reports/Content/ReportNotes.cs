namespace Yosetsu.Reports;

/// <summary>
/// A report's notes and sources. Those that several joints share print once, and each joint names the ones that apply
/// to it. What a joint leaves unchecked always stands with the joint.
/// </summary>
internal sealed class ReportNotes
{
    private readonly bool isOfOneJoint;

    /// <summary>The remarks that several joints make, with their numbers.</summary>
    private readonly OrderedDictionary<Text, int> shared = [];

    public ReportNotes(Report report)
    {
        isOfOneJoint = report.IsOfOneJoint;
        Sources = new(report.Joints);
        var counts = report.Joints.SelectMany(RemarksOf).CountBy(remark => remark);
        foreach (var (remark, _) in counts.Where(count => count.Value > 1))
        {
            shared.Add(remark, shared.Count + 1);
        }
    }

    public Sources Sources { get; }

    /// <summary>The lists that stand once, after the summary.</summary>
    public List<NoteList> Shared()
    {
        NoteList notes = new(Words.Assumptions, [.. shared.Keys.Select(remark => (MarkOf(remark), remark))]);
        return Filled([notes, .. Grounds()]);
    }

    public List<NoteList> Of(JointResult joint)
    {
        var own = RemarksOf(joint).Where(remark => !shared.ContainsKey(remark)).ToList();
        var notCovered = joint.Notes.Where(note => !note.IsWarning && IsLeftToEngineer(note));
        NoteList left = new(Words.NotCovered, [.. notCovered.Select(note => Unmarked(note.Text))]);
        if (isOfOneJoint)
        {
            return Filled([left, new(Words.Assumptions, own.ConvertAll(Unmarked)), .. Grounds()]);
        }

        List<Text> marks =
        [
            .. RemarksOf(joint).Where(shared.ContainsKey).Select(MarkOf),
            .. Sources.AssumptionsOf(joint),
        ];
        if (marks.Count > 0)
        {
            own.Add(Words.SeeShared(Text.List(marks)));
        }

        return Filled([left, new(Words.Assumptions, own.ConvertAll(Unmarked))]);
    }

    private static IEnumerable<Text> RemarksOf(JointResult joint)
    {
        var notes = joint.Notes.Where(note => note is { Citation: null, IsWarning: false });
        return notes.Where(note => !IsLeftToEngineer(note)).Select(note => note.Text);
    }

    private static bool IsLeftToEngineer(Note note) => note.Id == "not-covered";

    private static (Text Mark, Text Words) Unmarked(Text words) => (Text.Empty, words);

    private static List<NoteList> Filled(List<NoteList> lists) => lists.FindAll(list => list.Items.Count > 0);

    private Text MarkOf(Text remark) => Words.SharedNote(shared[remark]);

    private NoteList[] Grounds() =>
        [new(Words.NotSourced, [.. Sources.Assumptions]), new(Words.References, [.. Sources.Publications])];
}
