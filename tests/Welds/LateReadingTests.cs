using Yosetsu.Sheets;
using Yosetsu.Steel;
using Yosetsu.Welds;

namespace Yosetsu.Tests.Welds;

public class LateReadingTests
{
    [Fact]
    public void A_sheet_names_the_steel_that_was_checked_though_the_callers_list_has_changed()
    {
        List<SteelGrade> steel = [SteelGrade.Parse("SN400B")];
        var result = ((WeldJoint)Read(WeldRuleTests.Tee) with { Steel = steel }).Check();

        steel[0] = SteelGrade.Parse("SN490B");

        var facts = result.Blocks.OfType<Fact>().Select(fact => fact.Value.English).ToList();
        Assert.Contains("SN400B", facts);
        Assert.DoesNotContain("SN490B", facts);
    }
}
