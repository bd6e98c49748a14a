using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting.Searching.Ties;

/// <summary>
/// Says which distances count as tied. Floating-point sums of the same weights differ in their last digits if the order differs,
/// and 0.1 + 0.2 is not 0.3. Integers must be equal.
/// </summary>
internal static class Tolerance
{
    private const double DoubleFactor = 1 + (1.0 / (1L << 44));
    private const float FloatFactor = 1 + (1f / (1 << 22));

    /// <summary>The largest distance that ties with a given one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TWeight Above<TWeight>(TWeight distance)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (typeof(TWeight) == typeof(double))
        {
            return (TWeight)(object)((double)(object)distance * DoubleFactor);
        }

        return typeof(TWeight) == typeof(float) ? (TWeight)(object)((float)(object)distance * FloatFactor) : distance;
    }
}
