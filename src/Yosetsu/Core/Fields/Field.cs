using System.Reflection;
using System.Runtime.CompilerServices;
using Yosetsu.Calculation;
using static Yosetsu.Fields.FieldMessages;

namespace Yosetsu.Fields;

/// <summary>A described property of an input record.</summary>
internal sealed class Field(PropertyInfo property, FieldAttribute description, object blank)
{
    /// <summary>
    /// What holds a plain property's value. Reflection reaches it much faster than it calls an accessor.
    /// </summary>
    private readonly FieldInfo? store = StoreOf(property);

    public FieldAttribute Description { get; } = description;

    /// <summary>Which of a member's forces it takes, if it takes one.</summary>
    public MemberForceAttribute? MemberForce { get; } = property.GetCustomAttribute<MemberForceAttribute>();

    public string Key => Description.Key;

    public Text Label => Description.Label;

    public Text Help => Description.Help;

    public IEnumerable<string> OtherNames =>
        [.. Description.Aliases.Split(' ', StringSplitOptions.RemoveEmptyEntries), Label.Japanese, Label.English];

    public Shape Shape => field ??= Shapes.Of(property.PropertyType);

    public bool IsRequired { get; } = IsNeeded(property, description);

    /// <summary>The value when a file leaves it out; null if it has none.</summary>
    public object? Default { get; } = IsNeeded(property, description) ? null : property.GetValue(blank);

    /// <summary>The unit of bare numbers, also of those in a list or a positional group.</summary>
    public Unit Unit => UnitOf(Shape);

    public bool HasRange =>
        double.IsFinite(Description.Min) || double.IsFinite(Description.Above) || double.IsFinite(Description.Max);

    /// <summary>The range in words, such as "above 0 and at most 100 mm".</summary>
    public Text Range
    {
        get
        {
            List<Text> bounds = [];
            if (double.IsFinite(Description.Min))
            {
                bounds.Add(AtLeast(Description.Min, Unit));
            }

            if (double.IsFinite(Description.Above))
            {
                bounds.Add(Above(Description.Above, Unit));
            }

            if (double.IsFinite(Description.Max))
            {
                bounds.Add(AtMost(Description.Max, Unit));
            }

            return Text.Join(BetweenBounds, bounds);
        }
    }

    public object? Get(object owner) => store is null ? property.GetValue(owner) : store.GetValue(owner);

    public PassedValues NewPassedValues() => PassedValues.Of(property);

    /// <summary>Whether another field stands in for this one.</summary>
    public bool IsReplaced(object owner)
    {
        if (Description.Unless is not { } key)
        {
            return false;
        }

        if (owner is IKnowsItsKeys group)
        {
            return group.IsLeftOut(Key);
        }

        var standIn = Shapes.Group(owner.GetType()).Find(key)!;
        return standIn.Get(owner) is not null && Get(owner) is null;
    }

    public void Set(object owner, object? value)
    {
        if (store is null)
        {
            property.SetValue(owner, value);
        }
        else
        {
            store.SetValue(owner, value);
        }
    }

    /// <summary>Why a number is not allowed here, or null.</summary>
    public Text? RangeFault(object value)
    {
        var number = NumberShape.Shown(value);
        var isInRange = number >= Description.Min && number > Description.Above && number <= Description.Max;
        if (double.IsFinite(number) && isInRange)
        {
            return null;
        }

        return OutOfRange(number, Unit, Range);
    }

    /// <summary>Why a list of this length is not allowed here, or null.</summary>
    public Text? CountFault(int count)
    {
        if (count < Description.MinCount)
        {
            return TooFew(Description.MinCount);
        }

        if (count > Description.MaxCount)
        {
            return TooMany(count, Description.MaxCount);
        }

        return null;
    }

    private static FieldInfo? StoreOf(PropertyInfo property)
    {
        static bool IsPlain(MethodInfo? accessor) =>
            accessor is { IsVirtual: false } && accessor.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);

        if (!IsPlain(property.GetMethod) || !IsPlain(property.SetMethod))
        {
            return null;
        }

        var name = $"<{property.Name}>k__BackingField";
        return property.DeclaringType!.GetField(name, BindingFlags.Instance | BindingFlags.NonPublic);
    }

    private static bool IsNeeded(PropertyInfo property, FieldAttribute description) =>
        description.Required || property.IsDefined(typeof(RequiredMemberAttribute), inherit: false);

    private static Unit UnitOf(Shape shape) =>
        shape switch
        {
            NumberShape number => number.Unit,
            ListShape list => UnitOf(list.Item),
            GroupShape { IsPositional: true } group => group.Fields[0].Unit,
            _ => Unit.None,
        };
}
