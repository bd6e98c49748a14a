using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Hierarchies.Sweeping;
using MixinRouting.Primitives;

namespace MixinRouting.Containers.Sweeping;

/// <summary>
/// In each lane, a node's distance from a fan's origin, and a bit for each arc of the fan that begins a shortest path to the
/// node.
/// </summary>
internal readonly record struct FirstArcLabel(Vector<uint> Distance, Vector<uint> Arcs) : ISweepLabel<FirstArcLabel>
{
    public static FirstArcLabel Unreached
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(new(Saturating.Infinity), Vector<uint>.Zero);
    }

    /// <summary>The label with which one lane starts, at distance 0 and with some first arcs.</summary>
    public static FirstArcLabel StartOf(int lane, uint arcs) =>
        new(Unreached.Distance.WithElement(lane, 0u), Vector<uint>.Zero.WithElement(lane, arcs));

    /// <summary>Where the two paths are equally long, the result has the first arcs of both.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FirstArcLabel Relaxed(in FirstArcLabel other, int weight)
    {
        var offer = Saturating.Extend(other.Distance, new Vector<uint>((uint)weight));
        var best = Vector.Min(Distance, offer);
        var keptArcs = Arcs & Vector.Equals(Distance, best);
        var offeredArcs = other.Arcs & Vector.Equals(offer, best);
        return new(best, keptArcs | offeredArcs);
    }

    /// <summary>
    /// A saturated distance cannot tell which arc is best, so it gets all of them: a query must find the route to report that it
    /// is too long.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FirstArcLabel Finished() => new(Distance, Arcs | Vector.Equals(Distance, new Vector<uint>(Saturating.Overflow)));
}
