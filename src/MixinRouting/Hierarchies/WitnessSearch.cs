using static System.FormattableString;

namespace MixinRouting;

/// <summary>How hard to look for a path that makes a shortcut unnecessary. A search that gives up early only adds shortcuts.</summary>
public sealed class WitnessSearch
{
    internal const int Unlimited = int.MaxValue;

    private readonly HopStage[] _stages;

    private WitnessSearch(int maxSettledNodes, HopStage[] stages) => (MaxSettledNodes, _stages) = (maxSettledNodes, stages);

    /// <summary>A local Dijkstra search without limits. It finds every witness, and is slow around heavy arcs and hubs.</summary>
    public static WitnessSearch Full { get; } = new(Unlimited, []);

    /// <summary>Accepts only a single arc as a witness. It needs no queue.</summary>
    public static WitnessSearch OneHop { get; } = StagedHops(new HopStage(1));

    /// <summary>Accepts witnesses of at most two arcs. It needs no queue.</summary>
    public static WitnessSearch TwoHop { get; } = StagedHops(new HopStage(2));

    internal int MaxSettledNodes { get; }

    /// <summary>A local Dijkstra search that gives up after settling a number of nodes.</summary>
    public static WitnessSearch Settling(int maxNodes)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(maxNodes, 1);
        return new(maxNodes, []);
    }

    /// <summary>
    /// Limits the arcs of a witness, by stages that follow one another as the remaining graph grows denser. The last stage never
    /// ends. Stages of one and two hops use the forms without a queue.
    /// </summary>
    /// <exception cref="ArgumentException">There is no stage, or one allows no hop or has no positive degree.</exception>
    public static WitnessSearch StagedHops(params ReadOnlySpan<HopStage> stages)
    {
        foreach (var (maxHops, degree) in stages)
        {
            if (maxHops < 1 || !(degree > 0))
            {
                throw new ArgumentException(
                    Invariant($"A stage needs at least one hop and a positive degree, not {maxHops} and {degree}."), nameof(stages));
            }
        }

        return stages.IsEmpty
            ? throw new ArgumentException("At least one stage is needed.", nameof(stages))
            : new(Unlimited, [.. stages]);
    }

    /// <summary>The limit on hops once the remaining graph has reached an average degree.</summary>
    internal int MaxHopsAt(double averageDegree)
    {
        int stage = Array.FindIndex(_stages, stage => averageDegree < stage.UntilAverageDegree);
        return stage >= 0 ? _stages[stage].MaxHops : _stages is [.., var last] ? last.MaxHops : Unlimited;
    }
}

/// <summary>One stage of <see cref="WitnessSearch.StagedHops"/>.</summary>
/// <param name="MaxHops">The most arcs that a witness may have.</param>
/// <param name="UntilAverageDegree">The stage ends when the remaining nodes first have this many neighbours on average.</param>
public readonly record struct HopStage(int MaxHops, double UntilAverageDegree = double.PositiveInfinity);
