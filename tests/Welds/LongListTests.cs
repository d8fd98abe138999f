using Yosetsu.Welds;

namespace Yosetsu.Tests.Welds;

public class LongListTests
{
    [Fact]
    public void Each_faulty_case_among_many_is_refused_by_its_place()
    {
        var loads = Enumerable.Range(0, 1200).Select(i => new LoadCase { Increase = 1 + (i % 40 / 40.0) }).ToArray();
        loads[700] = new() { Increase = 3 };
        loads[701] = new() { Increase = 3 };
        loads[900] = null!;
        loads[1199] = new() { Increase = 1, Term = (LoadTerm)7 };
        var joint = (WeldJoint)Read(WeldRuleTests.Tee, "code: jra") with { Loads = loads };

        var places = joint.FindProblems(allowAuto: false).Select(problem => problem.Path);

        Assert.Equal(["loads[700].increase", "loads[701].increase", "loads[900]", "loads[1199].term"], places);
    }
}
