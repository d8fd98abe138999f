using Yosetsu.Calculation;
using Yosetsu.Sheets;
using static Yosetsu.Welds.PartTerms;

namespace Yosetsu.Welds;

/// <summary>The lengths of a lapped member's two sides. Where they are equal, all three are one variable.</summary>
internal sealed record SideLaps(Variable Heel, Variable Toe, Variable Mean)
{
    public bool AreEqual => Heel == Toe;

    public static SideLaps Write(Sheet sheet, LappedPart member)
    {
        if (member.Heel == member.Toe)
        {
            var lap = sheet.Given(Lap, member.Lap);
            return new(lap, lap, lap);
        }

        var heel = sheet.Given(HeelLength, member.Heel);
        var toe = sheet.Given(ToeLength, member.Toe);
        return new(heel, toe, sheet.Let(MeanLap, (heel + toe) / 2));
    }
}
