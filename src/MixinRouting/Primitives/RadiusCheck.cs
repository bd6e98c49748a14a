using System.Numerics;

namespace MixinRouting.Primitives;

internal static class RadiusCheck
{
    /// <exception cref="ArgumentOutOfRangeException">The radius is negative or not a number.</exception>
    public static void Require<TLength>(TLength radius)
        where TLength : INumber<TLength>
    {
        if (!(radius >= TLength.Zero))
        {
            throw new ArgumentOutOfRangeException(
                nameof(radius), FormattableString.Invariant($"The radius is {radius}. It must be zero or more."));
        }
    }
}
