using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace MixinRouting.Hierarchies;

/// <summary>Four arcs of one node, laid out for vector code. Where the node has fewer, the others lead to a dead end.</summary>
internal struct ArcQuad
{
    public const int Length = 4;

    private const int LastBit = int.MinValue;

    public Four HeadPositions;

    // No weight is negative, so the sign bits are free to mark a node's last quad.
    private Four _markedWeights;

    public readonly Vector128<uint> Weights => (MarkedWeights & Vector128.Create(~LastBit)).AsUInt32();

    /// <summary>All bits if this is the node's last quad, and none otherwise.</summary>
    public readonly Vector128<uint> IsLast => (MarkedWeights >> 31).AsUInt32();

    /// <summary>1 if this is the node's last quad, and 0 otherwise.</summary>
    public readonly int EndedNodes => _markedWeights[0] >>> 31;

    private readonly Vector128<int> MarkedWeights => Vector128.LoadUnsafe(in _markedWeights[0]);

    /// <summary>The number of quads of a node. One without arcs has a quad too.</summary>
    public static int CountFor(int degree) => (Math.Max(degree, 1) + Length - 1) / Length;

    public void Set(int lane, int headPosition, int weight, bool isLast)
    {
        HeadPositions[lane] = headPosition;
        _markedWeights[lane] = isLast ? weight | LastBit : weight;
    }

    [InlineArray(Length)]
    public struct Four
    {
        private int _element;
    }
}
