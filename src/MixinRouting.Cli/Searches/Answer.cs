using System.Numerics;

namespace MixinRouting.Cli.Searches;

/// <summary>A distance in the network's integer unit, with its route if that was asked for.</summary>
internal sealed record Answer(long Distance, int[] Nodes, int[] Arcs)
{
    public static Answer? Of<TWeight>(Route<TWeight> route)
        where TWeight : unmanaged, INumber<TWeight> =>
        route.Found ? new(long.CreateChecked(route.Distance), route.Nodes, route.Arcs) : null;
}
