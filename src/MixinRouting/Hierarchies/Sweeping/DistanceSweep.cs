using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>A <see cref="LaneSweep{TLabel}"/> for plain distances, on nodes that are numbered by rank.</summary>
/// <typeparam name="TLabel">A label that consists of one <c>int</c> distance for each lane.</typeparam>
/// <param name="nodeCount">The number of ranks.</param>
/// <param name="wanted">
/// The ranks whose distances are needed, from the highest down. If a rank is listed, so must be all that have an arc down to it.
/// Null stands for all ranks.
/// </param>
internal sealed class DistanceSweep<TLabel>(int nodeCount, int[]? wanted = null)
    where TLabel : unmanaged, ISweepLabel<TLabel>
{
    private readonly LaneSweep<TLabel> _sweep = new(nodeCount);

    public static int LaneCount => Unsafe.SizeOf<TLabel>() / sizeof(int);

    /// <summary>The distances at <c>LaneCount * rank + lane</c>. Lanes without a start are infinite.</summary>
    public ReadOnlySpan<int> Distances => MemoryMarshal.Cast<TLabel, int>(_sweep.Labels);

    /// <summary>Finds the distances between some starts and all wanted ranks.</summary>
    /// <param name="starts">At most one rank for each lane.</param>
    /// <param name="climbing">The arcs to higher ranks that routes begin with.</param>
    /// <param name="descending">The arcs from higher ranks that routes end with.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(ReadOnlySpan<int> starts, Adjacency<int> climbing, Adjacency<int> descending)
    {
        _sweep.Clear();
        for (int lane = 0; lane < starts.Length; lane++)
        {
            _sweep.Seed(starts[lane], StartOf(lane), weight: 0);
        }

        // The set is read in ascending order, and so also yields the higher ranks that the loop adds to it.
        foreach (int rank in _sweep.Climbed)
        {
            _sweep.ClimbFrom(rank, climbing);
        }

        if (wanted is null)
        {
            _sweep.Descend(first: nodeCount - 1, end: -1, step: -1, descending);
        }
        else
        {
            _sweep.Descend(wanted, descending);
        }
    }

    /// <summary>The label of a lane's start: zero in that lane, and infinite in all others.</summary>
    private static TLabel StartOf(int lane)
    {
        var label = TLabel.Unreached;
        var distances = MemoryMarshal.Cast<TLabel, int>(new Span<TLabel>(ref label));
        distances[lane] = 0;
        return label;
    }
}
