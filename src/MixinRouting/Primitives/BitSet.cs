using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting.Primitives;

/// <summary>A set of ranks, one bit each. Walking it in ascending order also visits the higher ranks added on the way.</summary>
internal readonly struct RankSet(int nodeCount)
{
    private readonly ulong[] _words = new ulong[(nodeCount >> 6) + 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int rank) => (_words[rank >> 6] & (1UL << rank)) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int rank) => _words[rank >> 6] |= 1UL << rank;

    public void Clear() => Array.Clear(_words);

    public RankSet Union(RankSet other)
    {
        var union = new RankSet((_words.Length - 1) << 6);
        for (int word = 0; word < _words.Length; word++)
        {
            union._words[word] = _words[word] | other._words[word];
        }

        return union;
    }

    /// <summary>The lowest member above a rank, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int After(int rank)
    {
        int word = (rank + 1) >> 6;
        ulong bits = _words[word] & (ulong.MaxValue << (rank + 1));
        while (bits == 0)
        {
            if (++word == _words.Length)
            {
                return -1;
            }

            bits = _words[word];
        }

        return (word << 6) + BitOperations.TrailingZeroCount(bits);
    }
}
