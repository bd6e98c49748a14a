using System.Numerics;

namespace MixinRouting.OwnObjects.Units;

/// <summary>Facts about the four weight types.</summary>
internal static class WeightTypes
{
    public static bool IsWhole<TWeight>() => typeof(TWeight) == typeof(int) || typeof(TWeight) == typeof(long);

    public static bool IsValid<TWeight>(TWeight weight)
        where TWeight : unmanaged, INumber<TWeight> =>
        weight >= TWeight.Zero && TWeight.IsFinite(weight);

    public static string NameOf<TWeight>()
        where TWeight : unmanaged, INumber<TWeight> =>
        TWeight.Zero switch { int => "int", long => "long", float => "float", _ => "double" };

    /// <summary>The number from which on a floating-point type can no longer tell all whole numbers apart.</summary>
    public static double WholeNumberLimit<TWeight>() => typeof(TWeight) == typeof(float) ? 1 << 24 : 1L << 53;

    public static void Require<TWeight>()
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (TWeight.Zero is not (int or long or float or double))
        {
            throw new NotSupportedException(
                $"Weights are int, long, float or double, not {typeof(TWeight).Name}. Cast them where you select them.");
        }
    }
}
