using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;
using MixinRouting.Searching.States;

namespace MixinRouting.Runtime;

/// <summary>
/// For generated code: the states that a query has met, numbered in that order, each with its tentative distance and its parent.
/// Memory is what limits a search on states, so a label holds nothing else, and the labels grow in blocks that are never copied.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StateLabels<TState, TWeight>
    where TState : notnull
    where TWeight : unmanaged, INumber<TWeight>
{
    private const int BlockBits = 14;
    private const int BlockSize = 1 << BlockBits;

    // This is the sign bit of a label's parent.
    private const int SettledFlag = int.MinValue;

    // When the table grows, it is filled this many states behind the one whose slots are being fetched.
    private const int Lookahead = 16;

    // Up to a megabyte, memory matters less than the time to fill the table again, so it grows fourfold instead of twofold.
    private const int LargeTableBits = 18;

    private Label[][] _blocks = new Label[4][];
    private StateSlots _slots = new();

    internal StateLabels()
    {
    }

    /// <summary>The number of states. The start has the number 0, and is its own parent.</summary>
    internal int Count { get; private set; }

    /// <summary>Settles a state. Returns false if it has been settled since its label last improved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TrySettle(int node, out TState state, out TWeight distance)
    {
        ref var label = ref LabelOf(node);
        int parent = label.Parent;
        label.Parent = parent | SettledFlag;
        state = label.State;
        distance = label.Distance;

        // In most spaces a move can be undone, so one of the lookups to come will read the parent's label.
        CacheHints.PrefetchEnds(ref LabelOf(parent & ~SettledFlag), count: 1);
        return parent >= 0;
    }

    /// <summary>The number of a state, or -1 if the query has not met it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Find(in TState state, int hashCode)
    {
        uint hash = StateSlots.Spread(hashCode);
        for (uint group = _slots.FirstGroup(hash); ; group = _slots.NextGroup(group))
        {
            var (matches, vacancies) = _slots.Examine(group, hash);
            for (; matches != 0; matches &= matches - 1)
            {
                int node = _slots.NumberAt(group + (uint)BitOperations.TrailingZeroCount(matches));
                if (EqualityComparer<TState>.Default.Equals(LabelOf(node).State, state))
                {
                    return node;
                }
            }

            if (vacancies != 0)
            {
                return -1;
            }
        }
    }

    /// <summary>A state's tentative distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TWeight DistanceOf(int node) => LabelOf(node).Distance;

    /// <summary>Gives a state a shorter distance. If it was settled, it will be settled again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Improve(int node, TWeight distance, int parent)
    {
        ref var label = ref LabelOf(node);
        label.Distance = distance;
        label.Parent = parent;
    }

    /// <summary>Adds a state that the query has not met, and returns its number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Add(in TState state, int hashCode, TWeight distance, int parent)
    {
        int node = Count;
        if (node % BlockSize == 0 || node == _slots.Capacity)
        {
            MakeRoom();
        }

        LabelOf(node) = new() { State = state, Distance = distance, Parent = parent };
        _slots.Add(StateSlots.Spread(hashCode), node);
        Count = node + 1;
        return node;
    }

    /// <summary>Starts to load the slots of a state, so that the lookups of all of a state's moves overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Prefetch(int hashCode) => _slots.Prefetch(StateSlots.Spread(hashCode));

    internal TState StateOf(int node) => LabelOf(node).State;

    internal int ParentOf(int node) => LabelOf(node).Parent & ~SettledFlag;

    internal bool IsSettled(int node) => LabelOf(node).Parent < 0;

    /// <summary>Forgets all states, and keeps their memory for the next query.</summary>
    internal void Clear()
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TState>())
        {
            for (int first = 0; first < Count; first += BlockSize)
            {
                Array.Clear(_blocks[first >> BlockBits], 0, Math.Min(BlockSize, Count - first));
            }
        }

        Count = 0;
        _slots.Reset(StateSlots.MinSlotBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Label LabelOf(int node)
    {
        // The block itself is looked up with a range check. Every block is whole, so the place in it needs none, which saves
        // reading the block's length from another cache line.
        return ref Unchecked.At(_blocks[node >> BlockBits], (uint)node % BlockSize);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MakeRoom()
    {
        int block = Count >> BlockBits;
        if (block == _blocks.Length)
        {
            Array.Resize(ref _blocks, 2 * block);
        }

        _blocks[block] ??= GC.AllocateUninitializedArray<Label>(BlockSize);
        if (Count == _slots.Capacity)
        {
            GrowTable();
        }
    }

    private void GrowTable()
    {
        _slots.Reset(_slots.SlotBits + (_slots.SlotBits < LargeTableBits ? 2 : 1));
        Span<uint> hashes = stackalloc uint[Lookahead];
        for (int ahead = 0; ahead < Count + Lookahead; ahead++)
        {
            ref uint hash = ref hashes[ahead % Lookahead];
            if (ahead >= Lookahead)
            {
                _slots.Add(hash, ahead - Lookahead);
            }

            if (ahead < Count)
            {
                hash = StateSlots.Spread(LabelOf(ahead).State.GetHashCode());
                _slots.Prefetch(hash);
            }
        }
    }

    private struct Label
    {
        public TState State;
        public TWeight Distance;
        public int Parent;
    }
}
