using MixinRouting.Primitives;

namespace MixinRouting.Containers.Building;

/// <summary>What either method needs in order to build containers. Nodes are those of the scope's network.</summary>
/// <param name="Scope">The graph whose arcs get containers.</param>
/// <param name="Points">Each node's place on the grid.</param>
/// <param name="CoveredNodes">The nodes whose arcs get containers.</param>
/// <param name="Shape">Turns an arc's targets into its container.</param>
/// <param name="Preparation">Threads, progress and cancellation.</param>
internal sealed record ContainerTask<TContainer>(
    ContainerScope Scope, GridPoint[] Points, BitSet CoveredNodes, CheckedShape<TContainer> Shape, Preparation Preparation)
    where TContainer : unmanaged, IGeometricContainer<TContainer>;
