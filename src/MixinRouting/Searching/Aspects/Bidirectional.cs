using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>Searches from both ends in turn, until the two smallest keys add up to the best route found.</summary>
[Aspect]
public struct Bidirectional : IMeetingRule, IStartObserver
{
    private Side _next;

    /// <inheritdoc/>
    public readonly bool AveragesPotentials => true;

    /// <inheritdoc/>
    public void OnStart() => _next = Side.Forward;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryChooseSide<TWeight>(TWeight forwardKey, TWeight backwardKey, TWeight shortest, out Side side)
        where TWeight : unmanaged, INumber<TWeight>
    {
        // Taking turns balances the work where one end lies in a dense area, and the processor can predict it.
        side = _next;
        _next = side ^ Side.Backward;

        // A side that has run dry has settled the other's end, if it can be reached at all.
        return forwardKey != Distances.Infinity<TWeight>() && backwardKey != Distances.Infinity<TWeight>()
            && Distances.Add(forwardKey, backwardKey) < shortest;
    }
}
