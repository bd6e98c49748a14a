using System.Runtime.CompilerServices;

namespace MixinRouting;

/// <summary>An <see cref="AngularSector"/> that ends at the rim of a <see cref="TailDisk"/>. It takes 16 bytes.</summary>
public readonly struct SectorDisk : IGeometricContainer<SectorDisk>
{
    private readonly ContainerIntersection<TailDisk, AngularSector> _both;

    private SectorDisk(ContainerIntersection<TailDisk, AngularSector> both) => _both = both;

    static string IGeometricContainer<SectorDisk>.Name => "sector-disk";

    /// <inheritdoc/>
    public static SectorDisk Enclose(ArcTargets targets) => new(ContainerIntersection<TailDisk, AngularSector>.Enclose(targets));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(GridPoint origin, GridPoint point) => _both.Contains(origin, point);
}
