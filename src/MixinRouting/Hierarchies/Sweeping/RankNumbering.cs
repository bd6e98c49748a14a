using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>
/// Numbers a set of ranks from 0, in ascending order. It counts the set's bits to find a number, because an array by rank would
/// miss the cache, and would make a small table pay for the whole graph.
/// </summary>
internal readonly struct RankNumbering
{
    private const int WordShift = 6;

    private readonly BitSet _ranks;

    // For each word of the set, the number of members in the words before it.
    private readonly int[] _firstNumbers;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RankNumbering(BitSet ranks)
    {
        var words = ranks.Words;
        var firstNumbers = new int[words.Length];
        int count = 0;
        for (int word = 0; word < words.Length; word++)
        {
            firstNumbers[word] = count;
            count += BitOperations.PopCount(words[word]);
        }

        _ranks = ranks;
        _firstNumbers = firstNumbers;
        Count = count;
    }

    public int Count { get; }

    public long SizeInBytes => (long)(sizeof(ulong) + sizeof(int)) * _firstNumbers.Length;

    /// <summary>The number of a member. For any other rank below the set's limit, it is the count of lower members too.</summary>
    public int this[int rank]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int word = rank >> WordShift;
            ulong lowerBits = _ranks.Words[word] & ((1UL << rank) - 1);
            return _firstNumbers[word] + BitOperations.PopCount(lowerBits);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] NumbersOf(ReadOnlySpan<int> ranks)
    {
        var numbers = new int[ranks.Length];
        for (int position = 0; position < ranks.Length; position++)
        {
            numbers[position] = this[ranks[position]];
        }

        return numbers;
    }
}
