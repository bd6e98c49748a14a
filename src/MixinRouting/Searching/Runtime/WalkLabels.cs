using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting.Runtime;

/// <summary>
/// For generated code: numbers the pairs of node and walk state that a query meets. A node in the initial state keeps its own
/// number, so walks that carry no state pay nothing; other pairs are found in a hash table with linear probing.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class WalkLabels<TWeight, TState>
    where TWeight : unmanaged, INumber<TWeight>
    where TState : struct, IEquatable<TState>
{
    private const int InitialCapacity = 64;

    private readonly Labels<TWeight> _labels;

    // The labels below this number are the nodes in the initial state. The labels of _pairs follow.
    private readonly int _denseCount;
    private (int Node, TState State, int Slot)[] _pairs = new (int, TState, int)[InitialCapacity];
    private int _count;

    // A slot holds one more than the position of its pair, so that 0 is vacant. At most half of the slots are taken.
    private int[] _slots = new int[2 * InitialCapacity];

    internal WalkLabels(Labels<TWeight> labels, int denseCount)
    {
        _labels = labels;
        _denseCount = denseCount;
    }

    /// <summary>The node and state of a label.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Node, TState State) PairOf(int label) =>
        label < _denseCount ? (label, default) : (_pairs[label - _denseCount].Node, _pairs[label - _denseCount].State);

    /// <summary>The label of a node in a state. The first call for a pair creates it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LabelOf(int node, TState state) => state.Equals(default) && node < _denseCount ? node : FindOrAdd(node, state);

    /// <summary>Forgets all pairs.</summary>
    public void Clear()
    {
        foreach (var pair in _pairs.AsSpan(0, _count))
        {
            _slots[pair.Slot] = 0;
        }

        _count = 0;
    }

    private int FindOrAdd(int node, TState state)
    {
        int slot = SlotOf(node, state);
        if (_slots[slot] == 0)
        {
            if (_count == _pairs.Length)
            {
                Grow();
                slot = SlotOf(node, state);
            }

            _labels.EnsureCapacity(_denseCount + _count + 1);
            _pairs[_count] = (node, state, slot);
            _count++;
            _slots[slot] = _count;
        }

        return _denseCount + _slots[slot] - 1;
    }

    /// <summary>The slot that holds the pair, or the vacant one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(int node, TState state)
    {
        // This is Fibonacci hashing: multiply by 2^64 divided by the golden ratio, and keep the highest bits.
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        var slots = _slots;
        int mask = slots.Length - 1;
        ulong hash = (((ulong)(uint)state.GetHashCode() << 32) | (uint)node) * GoldenRatio;
        int slot = (int)(hash >> BitOperations.LeadingZeroCount((ulong)mask));
        while (true)
        {
            int position = slots[slot] - 1;
            bool isVacant = position < 0;
            if (isVacant || (_pairs[position].Node == node && _pairs[position].State.Equals(state)))
            {
                return slot;
            }

            slot = (slot + 1) & mask;
        }
    }

    private void Grow()
    {
        int capacity = checked(2 * _count);
        var slots = new int[checked(2 * capacity)];
        Array.Resize(ref _pairs, capacity);
        _slots = slots;
        for (int position = 0; position < _count; position++)
        {
            ref var pair = ref _pairs[position];
            pair.Slot = SlotOf(pair.Node, pair.State);
            slots[pair.Slot] = position + 1;
        }
    }
}
