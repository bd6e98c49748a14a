using System.Numerics;

namespace MixinRouting.Testing;

/// <summary>What <see cref="SearchVerifier"/> tries.</summary>
public sealed record VerifierOptions<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>Chooses the graphs. The same seed gives the same graphs on every machine.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The number of graphs.</summary>
    public int GraphCount
    {
        get;
        init => field = value >= 1
            ? value
            : throw new ArgumentOutOfRangeException(nameof(GraphCount), value, "At least one graph is needed.");
    } = 200;

    /// <summary>The most nodes that a graph has.</summary>
    public int MaxNodes
    {
        get;
        init => field = value is >= 1 and <= 1_000_000
            ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxNodes), value, "A graph has from 1 to 1,000,000 nodes.");
    } = 12;

    /// <summary>The kind of coordinates that the graphs have.</summary>
    public CoordinateSystem CoordinateSystem { get; init; } = CoordinateSystem.Planar;

    /// <summary>Whether some graphs have weights so large that routes overflow the weight type.</summary>
    public bool HugeWeights { get; init; } = true;

    /// <summary>
    /// Filters, penalties, weights and walk states that the reference obeys besides the search's own. They stand in for what it
    /// cannot see: a rewriting layer, or the costs inside a search that was written by hand.
    /// </summary>
    public Func<Graph<TWeight>, IEnumerable<object>>? ReferenceAspects { get; init; }
}
