using System.Runtime.CompilerServices;

namespace MixinRouting.Containers.Geometry;

/// <summary>
/// The grid position of each node. Preparation and queries round a node in the same way, and all geometry after that is exact,
/// so no container can lose a point. Positions are computed on demand and take no memory.
/// </summary>
internal readonly struct NodeGrid(Graph graph, GridProjection projection)
{
    public GridProjection Projection => projection;

    public GridPoint this[int node]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => projection.Project(graph.Coordinates[node]);
    }
}
