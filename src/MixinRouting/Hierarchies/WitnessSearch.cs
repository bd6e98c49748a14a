using static System.FormattableString;

namespace MixinRouting;

/// <summary>
/// How hard to look for a witness: a path that avoids the contracted node and makes a shortcut unnecessary. Giving up early adds
/// shortcuts that are not needed, but never changes a distance.
/// </summary>
public sealed class WitnessSearch
{
    internal const int Unlimited = int.MaxValue;

    private readonly HopStage[] _stages;

    private WitnessSearch(int maxScannedNodes, HopStage[] stages)
    {
        MaxScannedNodes = maxScannedNodes;
        _stages = stages;
    }

    /// <summary>A local search without limits. It finds every witness, and is slow around heavy arcs and hubs.</summary>
    public static WitnessSearch Full { get; } = new(Unlimited, []);

    /// <summary>Accepts only a single arc as a witness.</summary>
    public static WitnessSearch OneHop { get; } = StagedHops(new HopStage(1));

    /// <summary>Accepts witnesses of at most two arcs.</summary>
    public static WitnessSearch TwoHop { get; } = StagedHops(new HopStage(2));

    internal int MaxScannedNodes { get; }

    /// <summary>
    /// A local search that gives up after scanning a number of nodes. Several neighbours of the contracted node share a search,
    /// and each adds this number to its limit.
    /// </summary>
    public static WitnessSearch Settling(int maxNodes)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(maxNodes, 1);
        return new(maxNodes, []);
    }

    /// <summary>
    /// Limits the number of arcs of a witness, in stages that follow one another as the remaining graph grows denser. The last
    /// stage never ends.
    /// </summary>
    /// <exception cref="ArgumentException">There is no stage, or one allows no hop or has no positive degree.</exception>
    public static WitnessSearch StagedHops(params ReadOnlySpan<HopStage> stages)
    {
        foreach (var (maxHops, degree) in stages)
        {
            if (maxHops < 1 || degree <= 0 || double.IsNaN(degree))
            {
                throw new ArgumentException(
                    Invariant($"A stage needs at least one hop and a positive degree, not {maxHops} and {degree}."),
                    nameof(stages));
            }
        }

        return stages.IsEmpty
            ? throw new ArgumentException("At least one stage is needed.", nameof(stages))
            : new(Unlimited, [.. stages]);
    }

    /// <summary>The limit on hops once the remaining graph has reached an average degree.</summary>
    internal int MaxHopsAt(double averageDegree)
    {
        foreach (var stage in _stages)
        {
            if (averageDegree < stage.UntilAverageDegree)
            {
                return stage.MaxHops;
            }
        }

        return _stages.Length == 0 ? Unlimited : _stages[^1].MaxHops;
    }
}

/// <summary>One stage of <see cref="WitnessSearch.StagedHops"/>.</summary>
/// <param name="MaxHops">The most arcs that a witness may have.</param>
/// <param name="UntilAverageDegree">The stage ends when the remaining nodes first have this many neighbours on average.</param>
public readonly record struct HopStage(int MaxHops, double UntilAverageDegree = double.PositiveInfinity);
