namespace MixinRouting.IO;

/// <summary>What a GeoJSON file says beyond what the graph knows. <see cref="OsmNetwork.GeoJsonOptions"/> has a map's.</summary>
public sealed record GeoJsonOptions
{
    /// <summary>The points of an arc from its tail to its head, both included. By default arcs are straight.</summary>
    public Func<int, IReadOnlyList<GeoPoint>>? GeometryOf { get; init; }

    /// <summary>Names for the nodes. By default they are written as their ids in the graph.</summary>
    public INodeNames? Names { get; init; }

    /// <summary>The credit for the data, written into the collection and into each feature.</summary>
    public string? Attribution { get; init; }

    /// <summary>What distances and offsets are divided by, such as <see cref="ScaledGraph.Factor"/>. The default is 1.</summary>
    public double WeightFactor
    {
        get;
        init => field = value > 0 && double.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(WeightFactor), value, "The factor must be positive and finite.");
    } = 1;
}
