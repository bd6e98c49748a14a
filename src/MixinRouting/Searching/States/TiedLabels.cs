using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting.Searching.States;

/// <summary>
/// The queued labels of one key. A* meets its goal soonest if it takes those first that have come the farthest. So the labels are
/// kept in 64 stacks, by the share of the key that is their distance.
/// </summary>
internal sealed class TiedLabels(Stack<int[]> pool)
{
    private const int TopLevel = 63;

    private readonly BlockStack?[] _levels = new BlockStack?[TopLevel + 1];
    private ulong _occupied;
    private double _levelsPerUnit;

    public bool IsEmpty => _occupied == 0;

    /// <summary>Sets the key, while there are no labels.</summary>
    public void Reset(double key) => _levelsPerUnit = key > 0 ? TopLevel / key : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(double distance, int label)
    {
        // The distance is at most the key. The mask only guards against the tiniest keys, whose inverse is infinite.
        int level = double.ConvertToIntegerNative<int>(distance * _levelsPerUnit) & TopLevel;
        (_levels[level] ?? AddLevel(level)).Push(label);
        _occupied |= 1UL << level;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Pop()
    {
        int level = BitOperations.Log2(_occupied);
        var stack = _levels[level]!;
        int label = stack.Pop();
        _occupied ^= (stack.IsEmpty ? 1UL : 0UL) << level;
        return label;
    }

    public void Clear()
    {
        for (; _occupied != 0; _occupied &= _occupied - 1)
        {
            _levels[BitOperations.TrailingZeroCount(_occupied)]!.Clear();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private BlockStack AddLevel(int level) => _levels[level] = new(pool);
}
