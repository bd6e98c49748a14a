namespace MixinRouting.IO;

/// <summary>
/// How to read CSV and TSV files. A column with a usual name need not be named. Letter case makes no difference.
/// </summary>
public sealed record CsvOptions : TextOptions
{
    /// <summary>The edge list's column of tails. Usual names are <c>from</c> and <c>source</c>.</summary>
    public string? FromColumn { get; init; }

    /// <summary>The edge list's column of heads. Usual names are <c>to</c> and <c>target</c>.</summary>
    public string? ToColumn { get; init; }

    /// <summary>The edge list's column of weights. Usual names are <c>weight</c>, <c>cost</c> and <c>length</c>.</summary>
    public string? WeightColumn { get; init; }

    /// <summary>The node list's column of nodes. Usual names are <c>id</c> and <c>node</c>, or else <c>name</c>.</summary>
    public string? NodeColumn { get; init; }

    /// <summary>The node list's column of planar x coordinates.</summary>
    public string? XColumn { get; init; }

    /// <summary>The node list's column of planar y coordinates.</summary>
    public string? YColumn { get; init; }

    /// <summary>The node list's column of latitudes in degrees. Usual names are <c>lat</c> and <c>latitude</c>.</summary>
    public string? LatitudeColumn { get; init; }

    /// <summary>
    /// The node list's column of longitudes in degrees. Usual names are <c>lon</c>, <c>lng</c> and <c>longitude</c>.
    /// </summary>
    public string? LongitudeColumn { get; init; }
}
