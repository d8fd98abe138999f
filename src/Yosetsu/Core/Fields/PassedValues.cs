using System.Reflection;
using System.Runtime.CompilerServices;

namespace Yosetsu.Fields;

/// <summary>
/// The values with which one field has passed in a long list, whose items mostly repeat them. It reads the field
/// without reflection or boxing.
/// </summary>
internal abstract class PassedValues
{
    public static PassedValues Of(PropertyInfo property)
    {
        var type = typeof(Typed<,>).MakeGenericType(property.DeclaringType!, property.PropertyType);
        return (PassedValues)Activator.CreateInstance(type, property.GetMethod)!;
    }

    public abstract bool HasValueOf(object owner);

    public abstract void AddValueOf(object owner);

    private sealed class Typed<TOwner, TValue>(MethodInfo getter) : PassedValues
        where TOwner : class
    {
        private const int MostKept = 16;

        private readonly Func<TOwner, TValue> get = getter.CreateDelegate<Func<TOwner, TValue>>();
        private TValue[] values = [];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override bool HasValueOf(object owner)
        {
            var value = get(Unsafe.As<TOwner>(owner));
            foreach (var passed in values)
            {
                if (value is null ? passed is null : EqualityComparer<TValue>.Default.Equals(value, passed))
                {
                    return true;
                }
            }

            return false;
        }

        public override void AddValueOf(object owner)
        {
            if (values.Length < MostKept && !HasValueOf(owner))
            {
                values = [.. values, get((TOwner)owner)];
            }
        }
    }
}
