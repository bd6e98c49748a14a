using System.Numerics;

namespace MixinRouting.Testing.Verifying;

/// <summary>Comparisons that are exact on integers, and allow for the order of summing on floating-point weights.</summary>
internal static class Rounding
{
    public static bool Exceeds<TWeight>(TWeight value, TWeight limit)
        where TWeight : unmanaged, INumber<TWeight>
    {
        double tolerance = TWeight.Zero switch { float => 1e-5, double => 1e-13, _ => 0 };
        return value > limit
            && (tolerance == 0
                || !TWeight.IsFinite(value)
                || double.CreateTruncating(value - limit) > tolerance * double.CreateTruncating(value));
    }

    public static bool Differ<TWeight>(TWeight left, TWeight right)
        where TWeight : unmanaged, INumber<TWeight> =>
        TWeight.IsNaN(left) || TWeight.IsNaN(right) || Exceeds(left, right) || Exceeds(right, left);
}
