namespace MixinRouting;

/// <summary>A graph of your own whose nodes lie in the plane. <c>FindClosest</c> then needs no measure from its caller.</summary>
public interface ISpatialGraph
{
    /// <summary>The position of a node.</summary>
    Point PositionOf(int node);
}
