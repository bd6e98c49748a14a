using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace MixinRouting.Runtime;

// This part holds the members that the generated loop calls or overrides. The loop inherits them, so it can use their short
// names, and a user's types cannot hide them.
public abstract partial class SearchEngine<TWeight>
{
    /// <summary>Short for <see cref="Side.Forward"/>.</summary>
    protected const Side Forward = Side.Forward;

    /// <summary>Short for <see cref="Side.Backward"/>.</summary>
    protected const Side Backward = Side.Backward;

    /// <summary>The labels of the search from the sources.</summary>
    protected internal Labels<TWeight> ForwardLabels { get; }

    /// <summary>The input nodes that have been settled so far. Not every loop records them.</summary>
    protected internal SettledNodes<TWeight> Settled { get; } = new();

    /// <summary>Short for <see cref="Distances.Infinity"/>.</summary>
    protected static TWeight Infinity => Distances.Infinity<TWeight>();

    /// <summary>The labels of the search from the targets.</summary>
    protected Labels<TWeight> BackwardLabels => _backwardLabels!;

    /// <summary>The layers of a search that has some.</summary>
    protected LayerStack Layers => _prepared.Layers!;

    /// <summary>Short for <see cref="Distances.Add"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static TWeight Add(TWeight left, TWeight right) => Distances.Add(left, right);

    /// <summary>The greater of two bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static TWeight Max(TWeight left, TWeight right) => TWeight.MaxNative(left, right);

    /// <summary>
    /// Returns a weight, penalty or charge that an aspect gave for an arc, and throws if it is negative or not finite.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static TWeight ValidCost(TWeight cost, int arc, string aspect)
    {
        if (!Distances.IsValidWeight(cost))
        {
            ThrowInvalidCost(cost, arc, aspect);
        }

        return cost;
    }

    /// <summary>Returns a bound that a potential gave for a node, and throws if it is negative or not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static TWeight ValidBound(TWeight bound, int node, string aspect)
    {
        if (!(bound >= TWeight.Zero))
        {
            ThrowInvalidBound(bound, node, aspect);
        }

        return bound;
    }

    /// <summary>
    /// The key of A*: the distance plus the lower bound on the rest, or infinity if the target cannot be reached.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static TWeight Key(TWeight distance, TWeight bound) => bound == Infinity ? Infinity : Add(distance, bound);

    /// <summary>
    /// The key of bidirectional A*. The forward side adds p = (toTarget - fromSource) / 2 and the backward side subtracts it,
    /// so both see the same reduced weights. Rounding p down keeps it consistent on integer weights.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static TWeight AveragedKey(TWeight distance, TWeight toTarget, TWeight fromSource, Side side)
    {
        if (toTarget == Infinity || fromSource == Infinity)
        {
            return Infinity;
        }

        var difference = toTarget - fromSource;

        // A shift rounds down, whereas an integer division would round towards zero.
        TWeight half;
        if (typeof(TWeight) == typeof(int))
        {
            half = (TWeight)(object)((int)(object)difference >> 1);
        }
        else if (typeof(TWeight) == typeof(long))
        {
            half = (TWeight)(object)((long)(object)difference >> 1);
        }
        else
        {
            // Halving is exact except for the tiniest numbers, which must be rounded down too.
            half = difference / (TWeight.One + TWeight.One);
            half -= Max(TWeight.Zero, half + half - difference);
        }

        var potential = side == Forward ? half : -half;

        // A distance that has overflowed is not known, so a negative potential must not bring it back into range.
        if (distance == Distances.Overflow<TWeight>())
        {
            return distance;
        }

        // The sum can fall below zero only through an inconsistent potential or floating-point rounding.
        return potential >= TWeight.Zero ? Add(distance, potential) : Max(TWeight.Zero, distance + potential);
    }

    /// <summary>The graph that was passed to <c>Prepare</c>.</summary>
    protected TGraph InputGraph<TGraph>() => (TGraph)_prepared.Graph;

    /// <summary>
    /// Splits the weight of a layer's arc into its input arc's weight and the layer's surcharge, such as a turn cost.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected (TWeight Weight, TWeight Surcharge) SplitWeight(TWeight layerWeight, int inputArc)
    {
        var weight = TWeight.MinNative(layerWeight, _storedGraph!.Weights[inputArc]);
        return (weight, layerWeight - weight);
    }

    /// <summary>Creates the numbering of labels for a search with a walk state.</summary>
    protected WalkLabels<TWeight, TState> NewWalkLabels<TState>()
        where TState : struct, IEquatable<TState> =>
        new(ForwardLabels, LoopNodeCount);

    /// <summary>The node of a label.</summary>
    protected virtual int NodeOf(int label) => label;

    /// <summary>Tells the observers that a query begins.</summary>
    protected virtual void OnStart()
    {
    }

    /// <summary>Tells the aspects that keep state for one run of the loop that the same query begins another run.</summary>
    protected virtual void OnFurtherRun()
    {
    }

    /// <summary>Asks the aspects with <see cref="IEarlyAnswer{TWeight}"/>. The arcs have the ids of the returned level.</summary>
    protected virtual bool TryAnswerEarly(int source, int target, List<int>? arcs, out TWeight distance, out GraphLevel level)
    {
        distance = Infinity;
        level = GraphLevel.Input;
        return false;
    }

    /// <summary>
    /// The loop with a target. Returns the shortest total, offsets included, and the label at which the forward search ended or
    /// met the backward one. If no total is below the limit, it may stop early and return any total from the limit up.
    /// </summary>
    protected abstract (TWeight Total, int EndLabel) SearchBetween(
        ReadOnlySpan<Endpoint<TWeight>> sources, ReadOnlySpan<Endpoint<TWeight>> targets, TWeight limit,
        CancellationToken cancellationToken);

    /// <summary>The loop without a target, which fills <see cref="Settled"/>.</summary>
    protected virtual void SearchAround(ReadOnlySpan<Endpoint<TWeight>> sources, CancellationToken cancellationToken) =>
        throw new NotSupportedException("This search needs a target.");

    [DoesNotReturn]
    private static void ThrowInvalidCost(TWeight cost, int arc, string aspect) =>
        throw new InvalidOperationException(
            FormattableString.Invariant($"{aspect} gave the cost {cost} for arc {arc}. Costs must be finite and not negative."));

    [DoesNotReturn]
    private static void ThrowInvalidBound(TWeight bound, int node, string aspect) =>
        throw new InvalidOperationException(
            FormattableString.Invariant($"{aspect} gave the bound {bound} for node {node}. Bounds must be zero or more."));
}
