using System.Runtime.CompilerServices;
using MixinRouting.Potentials;

namespace MixinRouting;

/// <summary>
/// A* on the length of the straight line to the target. That length is scaled by the graph's smallest ratio of weight to length,
/// so routes are shortest with any weights. The more closely weights follow lengths, the more it helps.
/// </summary>
/// <typeparam name="TMetric">
/// <see cref="Euclidean"/>, <see cref="Manhattan"/>, <see cref="GreatCircle"/>, or a metric of your own.
/// </typeparam>
[Aspect]
public struct GoalDirected<TMetric> : IUsesIndex<StraightLineIndex<TMetric>>,
    IPotential<int>, IPotential<long>, IPotential<float>, IPotential<double>,
    IBackwardPotential<int>, IBackwardPotential<long>, IBackwardPotential<float>, IBackwardPotential<double>
    where TMetric : struct, IMetric
{
    // The caps keep a bound below the type's infinity, which would mean that there is no route. A double holds both exactly.
    private const double MaxIntBound = int.MaxValue - 1;
    private const double MaxLongBound = 1L << 62;

    private LatticePoint[] _points;
    private double _weightPerStep;

    /// <inheritdoc/>
    public void Attach(StraightLineIndex<TMetric> index)
    {
        ArgumentNullException.ThrowIfNull(index);
        _points = index.Points;
        _weightPerStep = index.WeightPerStep;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly int IPotential<int>.LowerBound(int node, int target) => IntBound(node, target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly long IPotential<long>.LowerBound(int node, int target) => LongBound(node, target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly float IPotential<float>.LowerBound(int node, int target) => (float)Bound(node, target, float.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly double IPotential<double>.LowerBound(int node, int target) => Bound(node, target, double.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly int IBackwardPotential<int>.LowerBoundFromSource(int node, int source) => IntBound(node, source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly long IBackwardPotential<long>.LowerBoundFromSource(int node, int source) => LongBound(node, source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly float IBackwardPotential<float>.LowerBoundFromSource(int node, int source) =>
        (float)Bound(node, source, float.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    readonly double IBackwardPotential<double>.LowerBoundFromSource(int node, int source) =>
        Bound(node, source, double.MaxValue);

    // Rounding down keeps a bound consistent on integer weights: a ≤ w + b implies ⌊a⌋ ≤ w + ⌊b⌋. Capping it does too.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int IntBound(int node, int end) => double.ConvertToIntegerNative<int>(Bound(node, end, MaxIntBound));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly long LongBound(int node, int end) => double.ConvertToIntegerNative<long>(Bound(node, end, MaxLongBound));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Bound(int node, int end, double cap) =>
        double.MinNative(_weightPerStep * _points[node].StepsTo<TMetric>(_points[end]), cap);
}
