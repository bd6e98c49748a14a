using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>
/// Bidirectional search: runs from the source and from the target in turn, until the two smallest keys add up to the length of
/// the best route found.
/// </summary>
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
        // The exclusive or switches to the other side without a branch.
        side = _next;
        _next = side ^ Side.Backward;

        // A side whose queue is empty has settled every node that it can reach, so no shorter route is left to find.
        return forwardKey != Distances.Infinity<TWeight>() && backwardKey != Distances.Infinity<TWeight>()
            && Distances.Add(forwardKey, backwardKey) < shortest;
    }
}
