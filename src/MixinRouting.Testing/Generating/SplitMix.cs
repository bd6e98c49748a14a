namespace MixinRouting.Testing.Generating;

/// <summary>
/// Steele, Lea and Flood's SplitMix64. Unlike <see cref="Random"/>, it gives the same numbers in every runtime.
/// </summary>
internal sealed class SplitMix(int seed)
{
    private const ulong Step = 0x9E3779B97F4A7C15;

    private ulong _state = Mix((ulong)seed);

    /// <summary>A number from 0 up to 1 that depends on nothing but its key, so that it need not be stored.</summary>
    public static double FractionAt(ulong stream, long key)
    {
        const int DoubleBits = 53;
        ulong bits = Mix(stream + (Step * (ulong)key)) >> (64 - DoubleBits);
        return bits * (1.0 / (1L << DoubleBits));
    }

    public ulong Next()
    {
        _state += Step;
        return Mix(_state);
    }

    /// <summary>A number from 0 to one below the bound.</summary>
    public int Next(int bound) => (int)Math.BigMul(Next(), (ulong)bound, out _);

    public void Shuffle<T>(Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = Next(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }

    private static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
