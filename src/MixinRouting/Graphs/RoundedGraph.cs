using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Graphs;

namespace MixinRouting;

/// <summary>
/// A graph whose weights were divided by a unit and rounded down to <c>int</c>. Its distances are lower bounds on the true ones,
/// so an index on it can steer an exact search of the true weights. See <see cref="IndexWeights.RoundedDown"/>.
/// </summary>
public sealed class RoundedGraph
{
    private RoundedGraph(Graph<int> graph, double unit)
    {
        Graph = graph;
        Unit = unit;
    }

    /// <summary>The same nodes, arcs and coordinates. A weight that is too large for <c>int</c> is capped.</summary>
    public Graph<int> Graph { get; }

    /// <summary>The true weight that a rounded weight of 1 stands for. It is a power of two.</summary>
    public double Unit { get; }

    /// <summary>
    /// Rounds a graph's weights down, in a unit that suits its distances. The result is the same on every machine and in every
    /// release. A graph with <c>int</c> weights stays as it is. This takes about as long as five searches of the whole graph.
    /// </summary>
    public static RoundedGraph Of(Graph graph, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return graph switch
        {
            Graph<long> longs => Round(longs, cancellationToken),
            Graph<float> floats => Round(floats, cancellationToken),
            Graph<double> doubles => Round(doubles, cancellationToken),
            _ => new((Graph<int>)graph, unit: 1),
        };
    }

    /// <summary>
    /// Turns a lower bound on a distance in <see cref="Graph"/> into one on the true distance. Consistent bounds stay consistent,
    /// and only <see cref="Distances.Infinity"/> becomes infinite.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TWeight ToBound<TWeight>(int roundedBound)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (roundedBound == Distances.Infinity<int>())
        {
            return Distances.Infinity<TWeight>();
        }

        // A floating-point sum may be rounded down, but never past a multiple of the unit that the type can hold. So the rest of
        // a route adds at least its rounded weights to the whole units of the distance so far. Only the fraction of a unit in
        // that distance can be lost, and one unit less allows for that.
        bool sumsAreRounded = typeof(TWeight) == typeof(float) || typeof(TWeight) == typeof(double);
        int units = roundedBound - (sumsAreRounded && roundedBound > 0 ? 1 : 0);

        // The product is exact, because the unit is a power of two.
        var bound = TWeight.CreateSaturating(units * Unit);
        return TWeight.MinNative(bound, Distances.Overflow<TWeight>());
    }

    private static RoundedGraph Round<TWeight>(Graph<TWeight> graph, CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        int exponent = RoundingUnit.ExponentFor(graph, cancellationToken);
        var weights = graph.Weights;
        var roundedWeights = new int[weights.Length];
        for (int arc = 0; arc < weights.Length; arc++)
        {
            roundedWeights[arc] = Math.Min(WholeUnits(weights[arc], exponent), Distances.Overflow<int>());
        }

        var rounded = graph.WithWeights<int>(roundedWeights);
        rounded.DerivedFrom = graph;
        return new(rounded, Math.ScaleB(1, exponent));
    }

    /// <summary>A <c>long</c> is shifted, because converting it to <c>double</c> could round it up.</summary>
    private static int WholeUnits<TWeight>(TWeight weight, int exponent)
        where TWeight : unmanaged, INumber<TWeight> =>
        typeof(TWeight) == typeof(long)
            ? int.CreateSaturating(long.CreateTruncating(weight) >> exponent)
            : int.CreateSaturating(Math.ScaleB(double.CreateTruncating(weight), -exponent));
}
