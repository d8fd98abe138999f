namespace Yosetsu.Input.Records;

/// <summary>One of a record's first lines, which may be a heading or data.</summary>
internal sealed class SampleRow
{
    private const char Word = 'W';
    private const char Time = 'T';
    private const char NumberOrGap = 'N';

    public SampleRow(int index, List<string> texts, Cells cells)
    {
        Index = index;
        Texts = texts;
        Kinds = texts.ConvertAll(cells.KindOf);
        var letters = Kinds.ConvertAll(LetterOf);

        // An empty first cell marks a row of headings, as over a time column that has no name.
        if (texts is ["", _, ..])
        {
            letters[0] = Word;
        }

        Pattern = string.Concat(letters);
    }

    /// <summary>Its line, from 0.</summary>
    public int Index { get; }

    public List<string> Texts { get; }

    public List<CellKind> Kinds { get; }

    /// <summary>A letter for the kind of each cell.</summary>
    public string Pattern { get; }

    public IEnumerable<string> Words => Texts.Where((_, column) => Kinds[column] == CellKind.Word);

    public bool StartsWithWord => Pattern[0] == Word;

    public bool StartsLike(SampleRow model)
    {
        if (StartsWithWord || Pattern[0] != model.Pattern[0])
        {
            return false;
        }

        var isAsWide = Pattern.Length == model.Pattern.Length;
        if (Pattern.Length == 1)
        {
            return isAsWide;
        }

        var hasWord = Pattern.Contains(Word, StringComparison.Ordinal);
        return Kinds[0] != CellKind.Gap && (isAsWide || !hasWord);
    }

    private static char LetterOf(CellKind kind) =>
        kind switch
        {
            CellKind.Time => Time,
            CellKind.Word => Word,
            _ => NumberOrGap,
        };
}
