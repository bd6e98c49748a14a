using MixinRouting.Testing.Comparing;

namespace MixinRouting.Testing;

/// <summary>What a comparison found out about one search.</summary>
public sealed record SearchMeasurement
{
    internal SearchMeasurement(string name) => Name = name;

    /// <summary>The contender's name.</summary>
    public string Name { get; }

    /// <summary>The time that <c>Prepare</c> took, with any compiling by the JIT.</summary>
    public double PrepareSeconds { get; internal init; }

    /// <summary>The memory of the search's indexes, without the graph.</summary>
    public long IndexBytes { get; internal init; }

    /// <summary>The mean time of a warm distance query on one thread.</summary>
    public double QueryMicroseconds { get; internal init; }

    /// <summary>How many times as fast as the comparison's first search this one is.</summary>
    public double SpeedUp { get; internal init; }

    /// <summary>The mean number of nodes that a query settles, or null if the search has no traced twin.</summary>
    public double? SettledNodes { get; internal init; }

    /// <summary>The mean number of arcs that a query scans, or null if the search has no traced twin.</summary>
    public double? ScannedArcs { get; internal init; }

    /// <summary>
    /// The number of pairs whose distance differs from the reference's or, beyond its reach, from the other searches'.
    /// </summary>
    public int Mismatches { get; internal init; }

    /// <summary>The first of those pairs, if there is one.</summary>
    public (int Source, int Target)? FirstMismatch { get; internal init; }

    /// <summary>The warnings of the preparation, and the reason if the twin's counts were dropped.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The mean query time to targets of each of <see cref="DijkstraRanks"/>; empty unless illustrated.</summary>
    internal IReadOnlyList<(int Rank, double Microseconds)> ByRank { get; init; } = [];

    internal SearchSpace? SearchSpace { get; init; }
}
