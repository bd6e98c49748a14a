using System.Numerics;
using System.Runtime.InteropServices;

namespace MixinRouting.Paths;

/// <summary>Tells which walks an enumeration has listed, when its method starts over on a larger tree.</summary>
/// <remarks>
/// On integers the length tells. A floating-point length is put together from detours, and may round to the other side of the
/// radius on the larger tree. So those walks are remembered, and their weights are added up again in the order of travel.
/// </remarks>
internal sealed class ListedWalks<TWeight>(Graph<TWeight> graph)
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly HashSet<int[]>? _walks = TWeight.Zero is float or double ? new(new SameArcs()) : null;
    private TWeight _lastLength;

    /// <summary>The radius of the last tree that was used up. All shorter walks have been listed.</summary>
    public TWeight Radius { get; set; }

    /// <summary>Returns the walk with the length to report, or null if it has been listed.</summary>
    public Walk<TWeight>? TryAdd(Walk<TWeight> walk)
    {
        if (_walks is null || walk.IsTooLong)
        {
            return walk.Length >= Radius ? walk : null;
        }

        if (!_walks.Add(walk.Arcs))
        {
            return null;
        }

        var length = TWeight.Zero;
        foreach (int arc in walk.Arcs)
        {
            length = Distances.Add(length, graph.Weights[arc]);
        }

        // Rounding may put a walk a trifle below the one before it, but callers rely on the order.
        _lastLength = TWeight.Max(_lastLength, length);
        return walk with { Length = _lastLength };
    }

    private sealed class SameArcs : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? first, int[]? second) => first.AsSpan().SequenceEqual(second);

        public int GetHashCode(int[] arcs)
        {
            var hash = new HashCode();
            hash.AddBytes(MemoryMarshal.AsBytes(arcs.AsSpan()));
            return hash.ToHashCode();
        }
    }
}
