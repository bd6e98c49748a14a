using System.Numerics;

namespace MixinRouting;

/// <summary>
/// What <see cref="KShortestPaths"/> must obey. Filters and penalties are asked about each arc once, in its constructor.
/// An aspect that is both acts as both, whichever list it is in, and counts once if each list has an equal one.
/// </summary>
public sealed record PathOptions
{
    /// <summary>Turn restrictions, forbidden paths and turn costs.</summary>
    public TurnRules? Rules { get; init; }

    /// <summary>Aspects that close arcs. A path uses only arcs that all of them allow.</summary>
    public IReadOnlyList<IArcFilter> Filters { get; init; } = [];

    /// <summary>Aspects that make arcs dearer. Their penalties add up.</summary>
    public IReadOnlyList<IArcPenalty<int>> Penalties { get; init; } = [];
}

/// <summary>What <see cref="KShortestPaths{TWeight}"/> must obey. It is <see cref="PathOptions"/> for any weight type.</summary>
public sealed record PathOptions<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <inheritdoc cref="PathOptions.Rules"/>
    public TurnRules? Rules { get; init; }

    /// <inheritdoc cref="PathOptions.Filters"/>
    public IReadOnlyList<IArcFilter> Filters { get; init; } = [];

    /// <inheritdoc cref="PathOptions.Penalties"/>
    public IReadOnlyList<IArcPenalty<TWeight>> Penalties { get; init; } = [];
}
