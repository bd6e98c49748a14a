using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MixinRouting.Primitives;

namespace MixinRouting.Searching.States;

/// <summary>
/// The hash table that finds a state's number. A slot takes four bytes: the number plus one in its low bits, and a part of the
/// hash in the rest. A lookup compares a group of eight slots at once, and rarely has to read a state that is not the one wanted.
/// </summary>
/// <remarks>The table holds no states, so its owner compares them, and fills it again after it has grown.</remarks>
internal struct StateSlots()
{
    public const int MinSlotBits = 8;
    private const int GroupBits = 3;
    private const int GroupSize = 1 << GroupBits;

    // The array is as long as the largest query so far has needed. Each query begins in a small part of it, so that a short query
    // does not pay for clearing the memory of a long one. Groups are taken modulo that part, so all positions are in range.
    private uint[] _slots = [];
    private int _groupShift;
    private uint _numberMask;

    /// <summary>The table has 2 to the power of this many slots.</summary>
    public int SlotBits { get; private set; }

    /// <summary>The number of states at which the table must grow. One slot in eight stays vacant, to end the lookups.</summary>
    public readonly int Capacity => (int)(_numberMask - (_numberMask / GroupSize));

    /// <summary>Spreads a hash code over the high bits, by multiplying with 2^64 divided by the golden ratio.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Spread(int hashCode) => (uint)(((uint)hashCode * 0x9E3779B97F4A7C15) >> 32);

    /// <summary>Empties the table and gives it a size.</summary>
    public void Reset(int slotBits)
    {
        uint slotCount = 1u << slotBits;
        if (slotCount > _slots.Length)
        {
            // The old array goes first, so that the collector can reuse its memory.
            _slots = [];
            _slots = new uint[slotCount];
        }
        else
        {
            Array.Clear(_slots, 0, (int)slotCount);
        }

        SlotBits = slotBits;
        _numberMask = slotCount - 1;
        _groupShift = 32 - slotBits;
    }

    /// <summary>The first slot of the group at which the lookup of a hash begins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint FirstGroup(uint hash) => (hash >> _groupShift) & ~(GroupSize - 1u);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint NextGroup(uint group) => (group + GroupSize) & _numberMask;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Prefetch(uint hash) => CacheHints.PrefetchEnds(ref Unchecked.At(_slots, FirstGroup(hash)), GroupSize);

    /// <summary>A bit for each slot of a group that may hold a state with the hash, and one for each that is vacant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly (uint Matches, uint Vacancies) Examine(uint group, uint hash)
    {
        var slots = Vector256.LoadUnsafe(ref Unchecked.At(_slots, group));
        uint vacancies = Vector256.Equals(slots, Vector256<uint>.Zero).ExtractMostSignificantBits();
        var tags = slots & Vector256.Create(~_numberMask);
        uint matches = Vector256.Equals(tags, Vector256.Create(TagOf(hash))).ExtractMostSignificantBits();
        return (matches & ~vacancies, vacancies);
    }

    /// <summary>The number of the state in a slot that is not vacant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int NumberAt(uint slot) => (int)(Unchecked.At(_slots, slot) & _numberMask) - 1;

    /// <summary>Adds a state that is not in the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Add(uint hash, int number)
    {
        uint group = FirstGroup(hash);
        uint vacancies = Examine(group, hash).Vacancies;
        while (vacancies == 0)
        {
            group = NextGroup(group);
            vacancies = Examine(group, hash).Vacancies;
        }

        uint slot = group + (uint)BitOperations.TrailingZeroCount(vacancies);
        Unchecked.At(_slots, slot) = TagOf(hash) | (uint)(number + 1);
    }

    /// <summary>
    /// The bits of a hash that follow those which chose its group, moved to the part of a slot that holds them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly uint TagOf(uint hash) => (hash << (SlotBits - GroupBits)) & ~_numberMask;
}
