namespace MixinRouting;

/// <summary>
/// A region of the plane, stored in constant space, that holds all targets of the shortest paths through one arc. Implement it
/// to give <see cref="ContainerPruning{TContainer}"/> a new shape.
/// </summary>
/// <typeparam name="TSelf">The implementing struct. Files store it as it lies in memory.</typeparam>
public interface IGeometricContainer<TSelf>
    where TSelf : unmanaged, IGeometricContainer<TSelf>
{
    /// <summary>
    /// The name by which saved files know the shape, which no other shape may have. By default it is the type's full name with
    /// its type arguments, and without assemblies.
    /// </summary>
    static virtual string Name => typeof(TSelf).Namespace is null ? $"global::{typeof(TSelf)}" : typeof(TSelf).ToString();

    /// <summary>
    /// Whether <see cref="Contains"/> reads its origin. If not, it is passed (0, 0), which saves queries a memory access.
    /// </summary>
    static virtual bool UsesOrigin => true;

    /// <summary>
    /// Makes a container that holds all of an arc's targets. An arc may have no targets. Several threads call this at once.
    /// </summary>
    static abstract TSelf Enclose(ArcTargets targets);

    /// <summary>Whether the container holds a point.</summary>
    /// <param name="origin">The <see cref="ArcTargets.Origin"/> that it was made with, which it therefore need not store.</param>
    /// <param name="point">The position of the query's target.</param>
    bool Contains(GridPoint origin, GridPoint point);
}
