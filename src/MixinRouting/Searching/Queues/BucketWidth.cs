using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting.Searching.Queues;

/// <summary>
/// The range of keys that share a bucket. It is a power of two, so that a shift or one exact multiplication finds a key's slot:
/// the number of whole widths below the key. A larger key never has a smaller slot.
/// </summary>
internal readonly struct BucketWidth<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    // Both 2^x and 2^-x are normal numbers up to this exponent.
    private const int MaxExponent = 1022;
    private const int MantissaBits = 52;

    // Larger slots are capped here, because processors differ in how they convert a number that a long cannot hold.
    private const double MaxSlot = 1L << 62;

    private readonly int _exponent;
    private readonly double _inverse;

    private BucketWidth(int exponent, double inverse)
    {
        _exponent = exponent;
        _inverse = inverse;
    }

    /// <summary>A bucket for each whole number, as in Dial's algorithm.</summary>
    public static BucketWidth<TWeight> One => new(exponent: 0, inverse: 1);

    public static bool IsForIntegers => typeof(TWeight) == typeof(int) || typeof(TWeight) == typeof(long);

    /// <summary>The smallest useful width that is above a wish, for keys of about a given size.</summary>
    public static BucketWidth<TWeight> Above(double wish, TWeight key)
    {
        // A width below the distance between two neighbouring keys would only leave buckets empty.
        int finest = IsForIntegers ? 0 : ExponentOf(double.CreateTruncating(key)) - MantissaBits;
        int exponent = Math.Min(Math.Max(finest, ExponentOf(wish) + 1), MaxExponent);
        return new(exponent, Math.ScaleB(1, -exponent));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SlotOf(TWeight key) =>
        IsForIntegers
            ? long.CreateTruncating(key) >> _exponent
            : double.ConvertToIntegerNative<long>(double.MinNative(double.CreateTruncating(key) * _inverse, MaxSlot));

    private static int ExponentOf(double value) => Math.Clamp(Math.ILogB(value), -MaxExponent, MaxExponent);
}
