using Yosetsu.Numbers;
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

    [Fact]
    public void Cases_that_the_code_refuses_are_each_named_across_the_cores_runs()
    {
        var loads = Enumerable.Repeat(new LoadCase { Increase = 1 }, (2 * Indices.Run) + 5).ToArray();
        int[] faulty = [Indices.Run - 1, Indices.Run, Indices.Run + 1, loads.Length - 1];
        foreach (var i in faulty)
        {
            // Under JRA a short-term case must give its factor.
            loads[i] = new() { Term = LoadTerm.ShortTerm };
        }

        var joint = (WeldJoint)Read(WeldRuleTests.Tee, "code: jra") with { Loads = loads };

        var places = joint.FindProblems(allowAuto: false).Select(problem => problem.Path.Split('.')[0]);

        Assert.Equal(faulty.Select(i => $"loads[{i}]"), places);
    }

    [Fact]
    public void A_seismic_case_taken_as_long_term_is_noticed_at_the_end_of_a_long_list()
    {
        var load = new LoadCase { Vy = Force.FromKilonewtons(10) };
        LoadCase[] loads = [.. Enumerable.Repeat(load, Indices.Run + 5), load with { Name = "地震時" }];
        var joint = (WeldJoint)Read(WeldRuleTests.Tee) with { Loads = loads };

        var warnings = joint.Check().Notes.Where(note => note.IsWarning);

        Assert.Contains(warnings, note => note.Text.Japanese.Contains("地震時", StringComparison.Ordinal));
    }
}
