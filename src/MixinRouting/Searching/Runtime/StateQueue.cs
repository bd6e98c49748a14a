using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;
using MixinRouting.Searching.States;

namespace MixinRouting.Runtime;

/// <summary>
/// For generated code: the default queue of a search on states. Most such searches have millions of entries with only a few
/// different keys at a time. So a few keys each get stacks, where an entry takes four bytes, and a heap takes all others.
/// </summary>
/// <remarks>Among equal keys, the entry with the largest distance comes first, or in the heap the newest.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StateQueue<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private const int KeyCount = 8;

    // The keys that have entries come first, in any order.
    private readonly (TWeight Key, TiedLabels Labels)[] _keys;
    private int _usedCount;

    // The heap takes the smallest of tied labels first, so it holds their differences from the largest number.
    private InlineHeap<TWeight> _others = new();

    /// <summary>Creates an empty queue.</summary>
    public StateQueue()
    {
        var pool = new Stack<int[]>();
        _keys = [.. Enumerable.Range(0, KeyCount).Select(_ => (TWeight.Zero, new TiedLabels(pool)))];
    }

    /// <summary>Adds an entry. The label's distance only breaks ties.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(TWeight key, int label, TWeight distance)
    {
        foreach (ref var tied in _keys.AsSpan(0, _usedCount))
        {
            if (tied.Key == key)
            {
                tied.Labels.Push(double.CreateTruncating(distance), label);
                return;
            }
        }

        PushNewKey(key, label, distance);
    }

    /// <inheritdoc cref="IQueue{TWeight}.TryPop"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPop(out TWeight key, out int label)
    {
        var used = _keys.AsSpan(0, _usedCount);
        int first = 0;
        for (int position = 1; position < used.Length; position++)
        {
            first = used[position].Key < used[first].Key ? position : first;
        }

        if (used.IsEmpty || (!_others.IsEmpty && _others.MinKey < used[first].Key))
        {
            (bool found, key, label) = PopFromHeap();
            return found;
        }

        (key, var labels) = used[first];
        label = labels.Pop();
        if (labels.IsEmpty)
        {
            _usedCount--;
            (used[first], used[^1]) = (used[^1], used[first]);
        }

        return true;
    }

    /// <inheritdoc cref="IQueue{TWeight}.Clear"/>
    public void Clear()
    {
        foreach (var (_, labels) in _keys.AsSpan(0, _usedCount))
        {
            labels.Clear();
        }

        _usedCount = 0;
        _others.Clear();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PushNewKey(TWeight key, int label, TWeight distance)
    {
        if (_usedCount == KeyCount)
        {
            _others.Push(key, int.MaxValue - label);
            return;
        }

        ref var tied = ref _keys[_usedCount];
        tied.Key = key;
        tied.Labels.Reset(double.CreateTruncating(key));
        tied.Labels.Push(double.CreateTruncating(distance), label);
        _usedCount++;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private (bool Found, TWeight Key, int Label) PopFromHeap()
    {
        bool found = _others.TryPop(out var key, out int difference);
        return (found, key, int.MaxValue - difference);
    }
}
