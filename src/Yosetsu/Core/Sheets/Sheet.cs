using Yosetsu.Calculation;
using Yosetsu.Drawing;

namespace Yosetsu.Sheets;

/// <summary>
/// The calculation of one joint as it is written down: each call adds a line and returns what it defined.
/// </summary>
internal sealed class Sheet(CancellationToken cancellation = default)
{
    private readonly List<Block> blocks = new(capacity: 64);
    private readonly CheckLog checks = new();
    private readonly List<Note> notes = [];
    private readonly List<Citation> citations = new(capacity: 16);
    private readonly List<Fact> headlines = [];
    private readonly OrderedDictionary<string, double> values = [];

    /// <summary>Long calculations stop when this asks.</summary>
    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>The outcome in a few words, for the table of all joints.</summary>
    public Func<Text>? Gist { get; set; }

    /// <summary>What was calculated, for an overview that is drawn from many results.</summary>
    public object? Subject { get; set; }

    /// <summary>The welds were checked, but not all the steel that they join.</summary>
    public bool IsWeldOnly { get; set; }

    /// <summary>Whether a check so far is NG.</summary>
    public bool HasFailed => checks.Decisive.Any(check => check.Verdict == Verdict.Ng);

    /// <summary>The checks so far that have a line of their own.</summary>
    public IEnumerable<Check> WrittenChecks => blocks.OfType<CheckBlock>().Select(block => block.Check);

    public void Section(Text title) => blocks.Add(new Heading(title, 1));

    public void Subsection(Text title) => blocks.Add(new Heading(title, 2));

    public void Say(Text words) => blocks.Add(new Paragraph(words));

    public void Fact(Text label, Text value) => blocks.Add(new Fact(label, value));

    /// <summary>For words that take work to put together, which is wasted where only the verdicts are read.</summary>
    public void Fact(Text label, Func<Text> value) => blocks.Add(new Deferred(() => new Fact(label, value())));

    /// <inheritdoc cref="Fact(Text, Func{Text})"/>
    public void Say(Func<Text> words) => blocks.Add(new Deferred(() => new Paragraph(words())));

    /// <inheritdoc cref="Fact(Text, Func{Text})"/>
    public void Subsection(Func<Text> title) => blocks.Add(new Deferred(() => new Heading(title(), 2)));

    public void Figure(string name, Text caption, Func<Figure> draw) =>
        blocks.Add(new FigureBlock(name, caption, draw));

    public void Table(Text caption, IReadOnlyList<Column> columns, IEnumerable<Cell[]> rows) =>
        AddTable(new(caption, columns, rows));

    /// <summary>A table with a row for each load case. Only the rows that a report prints are made.</summary>
    public void Table(Text caption, IReadOnlyList<Column> columns, IEnumerable<string> cases, Func<int, Cell[]> rowAt)
    {
        var rows = cases.Select((_, index) => rowAt(index));
        AddTable(new(caption, columns, rows) { Index = new(cases, rowAt) });
    }

    public Variable Given(Term term, IQuantity quantity) => Add(term, term.Given(quantity.Value));

    /// <summary>An input; the value is in N and mm.</summary>
    public Variable Given(Term term, double value) => Add(term, term.Given(value));

    /// <summary>A value from a standard's table.</summary>
    public Variable LookUp(Term term, double value) => Add(term, term.LookUp(value));

    /// <summary>A value from a search, an iteration or a count.</summary>
    public Variable Found(Term term, double value) => Add(term, term.Found(value));

    public Variable Let(Term term, Expr definition) => Add(term, term.Let(definition));

    /// <summary>A strength check: demand ≤ capacity.</summary>
    public Check Check(Criterion criterion, Variable demand, Variable atMost, string? load = null) =>
        Show(criterion.Compare(new(demand, Relation.AtMost, atMost), isStrength: true, load));

    /// <summary>A strength check that prints the capacity first: capacity ≥ demand.</summary>
    public Check Reach(Criterion criterion, Variable capacity, Variable atLeast) =>
        Show(criterion.Compare(new(capacity, Relation.AtLeast, atLeast), isStrength: true, load: null));

    /// <summary>A limit on size or shape, which does not count towards the joint's ratio.</summary>
    public Check Limit(Criterion criterion, Variable provided, Relation relation, Variable limit) =>
        Show(criterion.Compare(new(provided, relation, limit), isStrength: false, load: null));

    /// <summary>A check decided in words.</summary>
    public Check Rule(Criterion criterion, bool holds, Text reason, string? load = null) =>
        Show(criterion.Decide(holds ? Verdict.Ok : Verdict.Ng, reason, load));

    public Check NotChecked(Criterion criterion, Text reason) =>
        Show(criterion.Decide(Verdict.NotChecked, reason, load: null));

    /// <summary>A remark for the end of the calculation.</summary>
    public void Note(Remark remark) => AddNote(new(remark.Id, remark.Words, isWarning: false));

    /// <summary>A remark that the engineer must see: it shows here, in the summary and in the terminal.</summary>
    public void Warn(Remark remark)
    {
        AddNote(new(remark.Id, remark.Words, isWarning: true));
        blocks.Add(new Paragraph(remark.Words, IsWarning: true));
    }

    /// <summary>Says what this calculation leaves to the engineer.</summary>
    public void NotCovered(Text words) => Note(new("not-covered", words));

    /// <summary>A check from bulk work, which a table shows in place of a line of its own.</summary>
    public void Record(Check check) => checks.Add(check);

    /// <summary>Writes the governing load case, and records each other one, none of which may be worse.</summary>
    public void RecordCases(int count, int governing, Action writeGoverning, Func<int, Check> checkOf)
    {
        checks.AddLesser(Enumerable.Range(0, governing).Select(checkOf));
        writeGoverning();
        checks.AddLesser(Enumerable.Range(governing + 1, count - governing - 1).Select(checkOf));
    }

    /// <summary>Marks the range in which a table look-up or a choice of formula holds.</summary>
    public void HoldsWhile(Expr low, Expr atMost, Text warning, bool strict = false) =>
        blocks.Add(new Guard(low, atMost, warning, strict));

    /// <summary>Marks values on which something that was found by counting or iteration depends.</summary>
    public void HoldsUnchanged(Text warning, params Variable[] values)
    {
        static Expr Drift(Variable value) =>
            Functions.Abs(value.Bare - value.Shown) / Math.Max(Math.Abs(value.Shown), 1);
        HoldsWhile(Functions.Max([.. values.Select(Drift)]), 1e-9, warning);
    }

    /// <summary>Names a value in the result.</summary>
    public Variable Publish(string key, Variable variable)
    {
        Publish(key, variable.Shown);
        return variable;
    }

    /// <summary>Names a number, already in the result's units. One that is not finite is left out.</summary>
    public void Publish(string key, double value)
    {
        if (double.IsFinite(value))
        {
            values[key] = value;
        }
    }

    /// <summary>Marks a value that summaries show beside the checks.</summary>
    public Variable Headline(Variable variable)
    {
        headlines.Add(new(variable.Label, Text.Same(variable.ToString()), variable));
        return variable;
    }

    public void Headline(Text label, Text value) => headlines.Add(new(label, value));

    /// <summary>Records a rule that was applied without a line of its own.</summary>
    public void Cite(Citation? citation)
    {
        if (citation is null || IsCited(citation))
        {
            return;
        }

        citations.Add(citation);
        if (citation.Assumption is { } assumption)
        {
            var id = citation.Standing == Standing.Unconfirmed ? "unconfirmed-rule" : "interpretation";
            AddNote(new(id, assumption, isWarning: false) { Citation = citation });
        }
    }

    public JointResult Finish(string name, string kind, Text title) =>
        new(name, kind, title, values, checks, notes, blocks, citations)
        {
            Headlines = headlines,
            Gist = Gist,
            Subject = Subject,
            IsWeldOnly = IsWeldOnly,
        };

    // Most are the very same object, which is much quicker to find than an equal one.
    private bool IsCited(Citation citation)
    {
        foreach (var cited in citations)
        {
            if (ReferenceEquals(cited, citation))
            {
                return true;
            }
        }

        return citations.Contains(citation);
    }

    private void AddTable(Table table)
    {
        blocks.Add(table);
        foreach (var column in table.Columns)
        {
            Cite(column.Citation);
        }
    }

    private void AddNote(Note note)
    {
        if (!notes.Exists(n => n.Text == note.Text))
        {
            notes.Add(note);
        }
    }

    private Variable Add(Term term, Variable variable)
    {
        blocks.Add(new Step(variable));
        Cite(variable.Citation);
        if (term.Key is { } key)
        {
            Publish(key, variable);
        }

        return variable;
    }

    private Check Show(Check check)
    {
        checks.Add(check);
        blocks.Add(new CheckBlock(check));
        Cite(check.Citation);
        return check;
    }
}
