using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting.Primitives;

/// <summary>A set of numbers below a fixed limit, one bit each. Copies of the struct are the same set.</summary>
/// <remarks>The base library's BitArray cannot skip to the next member, and its words cannot be saved as they are.</remarks>
internal readonly struct BitSet(ulong[] words)
{
    private const int WordShift = 6;
    private const int WordBits = 1 << WordShift;

    public BitSet(int limit)
        : this(new ulong[WordCount(limit)])
    {
    }

    /// <summary>The bits, with the number 0 as the lowest bit of the first word.</summary>
    public ReadOnlySpan<ulong> Words => words;

    public static int WordCount(int limit) => (limit + WordBits - 1) >> WordShift;

    // C# takes the count of a 64-bit shift modulo 64, so the shifts below need no mask.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int number) => (words[number >> WordShift] & (1UL << number)) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int number) => words[number >> WordShift] |= 1UL << number;

    public void Clear() => Array.Clear(words);

    /// <summary>A new set with the members of this one and of another with the same limit.</summary>
    public BitSet Union(BitSet other)
    {
        var union = other.Words.ToArray();
        for (int word = 0; word < union.Length; word++)
        {
            union[word] |= words[word];
        }

        return new(union);
    }

    /// <summary>The members in ascending order.</summary>
    public int[] ToArray()
    {
        int count = 0;
        foreach (ulong word in words)
        {
            count += BitOperations.PopCount(word);
        }

        var members = new int[count];
        int position = 0;
        foreach (int member in this)
        {
            members[position] = member;
            position++;
        }

        return members;
    }

    /// <summary>Visits the members in ascending order, including the higher ones that are added on the way.</summary>
    public Enumerator GetEnumerator() => new(words);

    public struct Enumerator(ulong[] words)
    {
        public int Current { get; private set; } = -1;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            int next = Current + 1;
            ulong mask = ulong.MaxValue << next;
            for (int word = next >> WordShift; word < words.Length; word++)
            {
                ulong bits = words[word] & mask;
                if (bits != 0)
                {
                    Current = (word << WordShift) + BitOperations.TrailingZeroCount(bits);
                    return true;
                }

                mask = ulong.MaxValue;
            }

            return false;
        }
    }
}
