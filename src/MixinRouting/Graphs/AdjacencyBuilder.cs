using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Graphs;
using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>
/// Builds an <see cref="Adjacency{TWeight}"/> node by node, with arc ids of your choice, such as a layer needs for
/// <see cref="IGraphLayer.Forward"/>. It is not thread-safe, and takes no more arcs after <see cref="Build"/>.
/// </summary>
/// <typeparam name="TWeight"><c>int</c>, <c>long</c>, <c>float</c> or <c>double</c>.</typeparam>
public sealed class AdjacencyBuilder<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private const int MinCapacity = 16;

    private readonly int[] _degrees;
    private AdjacentArc<TWeight>[] _arcs;
    private int _arcCount;
    private int _lastNode;
    private bool _isBuilt;

    /// <summary>Creates a builder without arcs.</summary>
    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="arcCapacity">The number of arcs that you expect. If it is exact, the arcs are never copied.</param>
    public AdjacencyBuilder(int nodeCount, int arcCapacity = 0)
    {
        GraphChecks.RequireWeightType<TWeight>();
        ArgumentOutOfRangeException.ThrowIfNegative(nodeCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(nodeCount, Graph.MaxCount);
        ArgumentOutOfRangeException.ThrowIfNegative(arcCapacity);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(arcCapacity, Array.MaxLength);
        _degrees = new int[nodeCount];
        _arcs = GC.AllocateUninitializedArray<AdjacentArc<TWeight>>(arcCapacity);
    }

    /// <summary>Adds an arc to a node. Nodes must come in ascending order; one without arcs is simply left out.</summary>
    /// <exception cref="ArgumentException">
    /// A node is out of range or out of order, the id is negative, or the weight is negative or not finite.
    /// </exception>
    /// <exception cref="InvalidOperationException"><see cref="Build"/> has been called.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int node, AdjacentArc<TWeight> arc)
    {
        bool isInOrder = node >= _lastNode && node < _degrees.Length;
        if (_isBuilt || !isInOrder || !GraphChecks.IsValid(arc, _degrees.Length))
        {
            Refuse(node, arc);
        }

        if (_arcCount == _arcs.Length)
        {
            Grow();
        }

        _arcs[_arcCount] = arc;
        _arcCount++;
        _degrees[node]++;
        _lastNode = node;
    }

    /// <summary>Returns the arcs that were added. Each node's arcs keep their order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Adjacency<TWeight> Build()
    {
        _isBuilt = true;
        var offsets = new int[_degrees.Length + 1];
        for (int node = 0; node < _degrees.Length; node++)
        {
            offsets[node + 1] = checked(offsets[node] + _degrees[node]);
        }

        // The adjacency reads without range checks. Sizing the array by the offsets keeps that safe even after a data race.
        var arcs = _arcs;
        Array.Resize(ref arcs, offsets[^1]);
        return new(offsets, arcs);
    }

    private void Grow() => Array.Resize(ref _arcs, (int)Math.Clamp(2L * _arcCount, MinCapacity, Array.MaxLength));

    private void Refuse(int node, AdjacentArc<TWeight> arc)
    {
        if (_isBuilt)
        {
            throw new InvalidOperationException("This builder has built its adjacency. Use a new builder for more arcs.");
        }

        NodeChecks.RequireNode(node, _degrees.Length);
        NodeChecks.RequireNode(arc.Neighbor, _degrees.Length, nameof(arc));
        if (node < _lastNode)
        {
            throw new ArgumentException(
                Invariant($"An arc of node {node} comes after one of node {_lastNode}. Add the nodes in ascending order, ")
                + "or let Graph.FromArcs sort the arcs.",
                nameof(node));
        }

        if (arc.Id < 0)
        {
            throw new ArgumentOutOfRangeException(
                nameof(arc), Invariant($"An arc of node {node} has the id {arc.Id}. Ids must not be negative."));
        }

        throw GraphChecks.InvalidWeight(arc.Id, arc.Weight, nameof(arc));
    }
}
