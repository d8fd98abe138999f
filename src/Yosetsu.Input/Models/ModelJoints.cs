using Yosetsu.BeamColumns;
using Yosetsu.Standards.Aij;
using static Yosetsu.Input.Models.ModelMessages;

namespace Yosetsu.Input.Models;

/// <summary>Makes one joint of each set of alike ends, and designs its web's fillets.</summary>
internal sealed class ModelJoints
{
    private const int MostMarksListed = 10;

    private readonly Model model;
    private readonly ModelOptions options;
    private readonly EndSteels steels;
    private readonly GirderEnds ends;
    private readonly List<Joint> joints = [];

    private ModelJoints(Model model, ModelOptions options)
    {
        this.model = model;
        this.options = options;
        steels = new(model, options);
        ends = new(model, steels);
    }

    /// <exception cref="InputException">An option is needed, or no end can be checked.</exception>
    public static JointFile Of(Model model, ModelOptions options, List<InputError> warnings)
    {
        var found = new ModelJoints(model, options);
        found.AskForWhatIsMissing();
        found.Group();
        warnings.AddRange(found.UnusedOptions());
        if (found.ends.Passings.Count > 0)
        {
            var places = found.ends.Passings.ConvertAll(end => $"{end.Floor} {end.XName}-{end.YName}");
            warnings.Add(new(new Place(model.File), RunsOverColumns(places.Count, Marks(places))));
        }

        if (model.OtherDiaphragm is { } place && options.Diaphragm is null)
        {
            warnings.Add(new(place, DiaphragmNotRead, "--diaphragm"));
        }

        return new()
        {
            Project = new() { Name = model.Project },
            Joints = found.joints,
            UncheckedEnds = found.ends.Others,
        };
    }

    private static bool NeedsAlpha(RigidEnd end) =>
        end.Beam.Grade is { } grade && ConnectionFactors.Of(grade, FullStrengthRule.Commentary) is null;

    private static string Marks(IEnumerable<string> all)
    {
        var marks = all.Distinct().Order(StringComparer.Ordinal).ToList();
        return string.Join(", ", marks.Take(MostMarksListed)) + (marks.Count > MostMarksListed ? ", …" : "");
    }

    /// <summary>The sections' marks, and what did not come from the model as it stands.</summary>
    private static string Describe(List<RigidEnd> alike)
    {
        var marks =
            $"{Marks(alike.Select(end => end.Beam.Source!.Name))} / {Marks(alike.Select(end => end.Column.Source!.Name))}";
        var remarks = alike.SelectMany(end => end.Beam.Remarks.Concat(end.Column.Remarks)).Distinct();
        return string.Join("; ", remarks.Prepend(marks));
    }

    private void AskForWhatIsMissing()
    {
        List<InputError> errors = [];
        void AskForGrade(IEnumerable<EndSteel> members, string option, Func<IReadOnlyList<string>, Text> question)
        {
            var lacking = members.Where(steel => steel.Grade is null).Select(steel => steel.Source!).ToList();
            if (lacking.Count > 0)
            {
                errors.Add(
                    new(lacking[0].Place, question([.. lacking.Select(section => section.Name).Distinct()]), option)
                );
            }
        }

        AskForGrade(ends.Rigid.Select(end => end.Beam), "--steel", BeamGradeNeeded);
        AskForGrade(ends.Rigid.Select(end => end.Column), "--column-steel", ColumnGradeNeeded);
        var strong = ends.Rigid.Where(NeedsAlpha).Select(end => end.Beam.Grade!.Name).Distinct().ToList();
        if (strong.Count > 0 && options.Alpha is null)
        {
            errors.Add(new(new Place(model.File), AlphaNeeded(strong), "--alpha"));
        }

        foreach (var (grade, option) in new[] { (options.Steel, "--steel"), (options.ColumnSteel, "--column-steel") })
        {
            if (grade is not null && AijRules.Refusal(grade) is { } refusal)
            {
                errors.Add(new(new Place(model.File), refusal, option));
            }
        }

        if (errors.Count > 0)
        {
            throw new InputException(errors);
        }
    }

    private IEnumerable<InputError> UnusedOptions()
    {
        (string Option, bool IsUnused)[] given =
        [
            ("--steel", options.Steel is not null && !steels.UsedOptions.Contains("--steel")),
            ("--column-steel", options.ColumnSteel is not null && !steels.UsedOptions.Contains("--column-steel")),
            ("--alpha", options.Alpha is not null && !ends.Rigid.Exists(NeedsAlpha)),
        ];
        return given
            .Where(each => each.IsUnused)
            .Select(each => new InputError(new Place(model.File), NotUsed, each.Option));
    }

    private void Group()
    {
        var upwards = ends.Rigid.OrderBy(end => end.Place.Z.Millimetres);
        var groups = upwards
            .GroupBy(end =>
                (
                    end.Beam.Shape,
                    end.Beam.Grade,
                    end.Column.Shape,
                    end.Column.Grade,
                    end.Axis,
                    end.Skew > EndChecks.GreatestSkew
                )
            )
            .ToList();
        if (groups.Count > ModelLimits.SetsOfEnds)
        {
            throw new InputException(new Place(model.File), TooMany("joints", ModelLimits.SetsOfEnds));
        }

        groups.ForEach(alike => Add([.. alike]));
        if (joints.Count == 0)
        {
            var reasons = Building.ByReason(ends.Others).Take(Limits.Errors).Select(Building.Line).Prepend(NoJoints);
            throw new InputException([.. reasons.Select(reason => new InputError(new Place(model.File), reason))]);
        }
    }

    private void Add(List<RigidEnd> alike)
    {
        var open = OpenJoint(alike);
        if (open.FindProblems(allowAuto: true).Count > 0)
        {
            var detail = $"{open.Beam} / {open.Column}";
            ends.Others.AddRange(
                alike.Select(end => new UncheckedEnd(end.Place, EndReason.UnsupportedSection, detail))
            );
            return;
        }

        // A girder too short for its shear must not take the longer ones down with it.
        var shear = EndChecks.Try(Designed(open)).Faults.FirstOrDefault(check => check.Id == EndTerms.WebShear.Id);
        var shortest = shear?.Ratio * open.Span?.Millimetres;
        foreach (var part in alike.GroupBy(end => end.Span < shortest).Select(part => part.ToList()))
        {
            joints.Add(
                Designed(OpenJoint(part)) with
                {
                    Name = $"J{joints.Count + 1}",
                    Description = Describe(part),
                    Count = part.Count,
                    Places = part.ConvertAll(end => end.Place),
                }
            );
        }
    }

    private static BeamColumnJoint Designed(BeamColumnJoint open) =>
        WebFilletDesign.Least(open) ?? WebFilletDesign.Nearest(open);

    /// <summary>With the shortest span and the greatest skew of its ends, and its fillets left open.</summary>
    private BeamColumnJoint OpenJoint(List<RigidEnd> alike)
    {
        var first = alike[0];
        return new()
        {
            Beam = first.Beam.Shape!,
            Steel = first.Beam.Grade!,
            Column = first.Column.Shape!,
            ColumnSteel = first.Column.Grade!,
            Axis = first.Axis,
            WebWeld = new(),
            Scallop = options.Scallop ?? Length.FromMillimetres(BeamColumnJoint.UsualScallop),
            Diaphragm = options.Diaphragm,
            Rule = options.Rule ?? FullStrengthRule.Commentary,
            Alpha = NeedsAlpha(first) ? options.Alpha : null,
            Span = alike.Min(end => end.Span) is { } span ? Length.FromMillimetres(span) : null,
            Skew = Angle.FromDegrees(alike.Max(end => end.Skew)),
        };
    }
}
