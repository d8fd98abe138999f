using Yosetsu.Calculation;
using Yosetsu.Drawing;

namespace Yosetsu.Sheets;

/// <summary>
/// One item of a calculation sheet, in reading order. Report writers know these and no kind of joint.
/// </summary>
internal abstract record Block;

/// <summary>Level 1 is a section of the joint's calculation, and level 2 a part of one.</summary>
internal sealed record Heading(Text Title, int Level) : Block;

internal sealed record Paragraph(Text Words, bool IsWarning = false) : Block;

/// <summary>A design condition in words, such as the grade; or a variable repeated.</summary>
internal sealed record Fact(Text Label, Text Value, Variable? Variable = null) : Block;

internal sealed record Step(Variable Variable) : Block;

internal sealed record CheckBlock(Check Check) : Block;

/// <summary>A block whose words are put together only if the sheet is read. No writer meets one.</summary>
internal sealed record Deferred(Func<Block> Write) : Block;

/// <summary>Drawn only when a report asks. The name is stable and fit for a file name.</summary>
internal sealed record FigureBlock(string Name, Text Caption, Func<Figure> Draw) : Block;

/// <summary>
/// The sheet holds only while Low ≤ High (or Low &lt; High); a live spreadsheet shows the warning otherwise.
/// </summary>
internal sealed record Guard(Expr Low, Expr High, Text Warning, bool Strict = false) : Block;
