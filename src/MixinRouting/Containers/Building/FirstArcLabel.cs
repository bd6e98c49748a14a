using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting.Containers.Building;

/// <summary>What one vector lane works on: a node, and as many of its arcs as a lane has bits.</summary>
internal readonly record struct Fan(int Origin, int FirstArc, int ArcCount)
{
    public const int MaxArcs = 32;

    public ReadOnlySpan<AdjacentArc<int>> ArcsIn(SweepNetwork network) => network.FirstArcs[Origin].Slice(FirstArc, ArcCount);
}

/// <summary>
/// In each lane, a node's distance from a fan's origin, and a bit for each arc of the fan that begins a path so short.
/// </summary>
internal record struct FirstArcLabel(Vector<uint> Distance, Vector<uint> Arcs)
{
    public const uint Infinity = int.MaxValue;
    public const uint Overflow = Infinity - 1;

    public static FirstArcLabel Unreached => new(new(Infinity), Vector<uint>.Zero);

    /// <summary>This label after an arc from another node has been relaxed. Ties unite their first arcs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly FirstArcLabel Relaxed(in FirstArcLabel other, int weight)
    {
        // The sum saturates at Overflow, unless it was Infinity already.
        var offer = Vector.Min(
            other.Distance + new Vector<uint>((uint)weight), Vector.Max(other.Distance, new Vector<uint>(Overflow)));
        var best = Vector.Min(Distance, offer);
        return new(best, (Arcs & Vector.Equals(Distance, best)) | (other.Arcs & Vector.Equals(offer, best)));
    }
}
