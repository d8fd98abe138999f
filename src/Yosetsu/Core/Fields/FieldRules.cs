using System.Collections;
using System.Runtime.CompilerServices;
using Yosetsu.Calculation;
using Yosetsu.Numbers;

namespace Yosetsu.Fields;

/// <summary>
/// Holds a typed joint to its field descriptions, so that a program gets the same refusals as a file.
/// </summary>
internal sealed class FieldRules
{
    public static readonly Text StillAuto = FieldMessages.LeftAuto;

    /// <summary>From this length on, it pays to compile readers of the fields of a list's items.</summary>
    private const int LongList = 1000;

    private readonly bool allowAuto;
    private readonly Problems problems;

    private FieldRules(bool allowAuto, Problems problems)
    {
        this.allowAuto = allowAuto;
        this.problems = problems;
    }

    public static void Validate(object input, bool allowAuto, Problems problems) =>
        new FieldRules(allowAuto, problems).ValidateGroup(input, "");

    public static bool HasAuto(object input)
    {
        var problems = new Problems();
        Validate(input, allowAuto: false, problems);
        return problems.Any(problem => problem.Message == StillAuto);
    }

    private void ValidateGroup(object owner, string path)
    {
        foreach (var field in Shapes.Group(owner.GetType()).Fields)
        {
            if (CanFail(field) && !field.IsReplaced(owner))
            {
                var fieldPath = path.Length == 0 ? field.Key : $"{path}.{field.Key}";
                ValidateValue(field, field.Shape, field.Get(owner), fieldPath);
            }
        }
    }

    private void ValidateValue(Field field, Shape shape, object? value, string path)
    {
        if (value is null)
        {
            problems.Add(path, AbsenceFault(field));
            return;
        }

        switch (shape)
        {
            case NumberShape:
                problems.Add(path, field.RangeFault(value));
                break;
            case ChoiceShape when value is Enum choice && !Enum.IsDefined(choice.GetType(), choice):
                problems.Add(path, FieldMessages.NoneOfTheChoices);
                break;
            case ListShape list:
                var items = value as IReadOnlyList<object?> ?? ((IEnumerable)value).Cast<object?>().ToList();
                ValidateItems(field, list.Item, items, path);
                problems.Add(path, field.CountFault(items.Count));
                break;
            case GroupShape or VariantShape:
            case NamedShape when value is INamed { HasName: false }:
                ValidateGroup(value, path);
                break;
        }
    }

    private Text? AbsenceFault(Field field)
    {
        if (field.Description.Auto)
        {
            return allowAuto ? null : StillAuto;
        }

        var needsValue = field.IsRequired || field.Default is not null;
        return needsValue ? FieldMessages.ValueNeeded : null;
    }

    private void ValidateItems(Field field, Shape shape, IReadOnlyList<object?> items, string path)
    {
        // Only the fields that can fail are read, and only when they are set.
        var fallible = (shape as GroupShape)?.Fields.Where(CanFail).ToArray();
        if (items.Count >= LongList && fallible is not null && StandAlone(fallible, items[0]))
        {
            ValidateLongList(field, shape, items, path, Array.ConvertAll(fallible, each => each.NewPassedValues()));
            return;
        }

        for (var i = 0; i < items.Count; i++)
        {
            var item = items[i];
            if (item is null || fallible is null || NeedsLook(fallible, item))
            {
                ValidateValue(field, shape, item, $"{path}[{i}]");
            }
        }
    }

    /// <summary>A million load cases pass through here, so an item is skipped if all its values have passed.</summary>
    private void ValidateLongList(
        Field field,
        Shape shape,
        IReadOnlyList<object?> items,
        string path,
        PassedValues[] passed
    )
    {
        void ValidateIfNew(int i)
        {
            var item = items[i];
            if (item is not null && HasPassed(passed, item))
            {
                return;
            }

            var before = problems.Count;
            ValidateValue(field, shape, item, $"{path}[{i}]");
            if (item is not null && problems.Count == before)
            {
                AddPassed(passed, item);
            }
        }

        // The first item's values clear most of the others.
        ValidateIfNew(0);
        foreach (var i in Indices.Find(items.Count, (start, end) => NotPassed(passed, items, Math.Max(start, 1), end)))
        {
            ValidateIfNew(i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int> NotPassed(PassedValues[] passed, IReadOnlyList<object?> items, int start, int end)
    {
        List<int> found = [];
        for (var i = start; i < end; i++)
        {
            if (items[i] is not { } item || !HasPassed(passed, item))
            {
                found.Add(i);
            }
        }

        return found;
    }

    /// <summary>Whether the items are objects whose fields pass or fail by their own values alone.</summary>
    private static bool StandAlone(Field[] fields, object? item) =>
        item is not (null or ValueType) && Array.TrueForAll(fields, field => field.Description.Unless is null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasPassed(PassedValues[] passed, object item)
    {
        foreach (var values in passed)
        {
            if (!values.HasValueOf(item))
            {
                return false;
            }
        }

        return true;
    }

    private static void AddPassed(PassedValues[] passed, object item)
    {
        foreach (var values in passed)
        {
            values.AddValueOf(item);
        }
    }

    private static bool NeedsLook(Field[] fields, object item)
    {
        foreach (var field in fields)
        {
            if (field.IsRequired || field.Description.Auto || !Equals(field.Get(item), field.Default))
            {
                return true;
            }
        }

        return false;
    }

    private static bool CanFail(Field field)
    {
        if (field.Description.Auto)
        {
            return true;
        }

        return field.Shape switch
        {
            NumberShape number => field.HasRange || number.Unit == Unit.None,
            TextShape => field.IsRequired,
            GroupShape { IsPositional: true } group => group.Fields.Any(CanFail),
            _ => true,
        };
    }
}
