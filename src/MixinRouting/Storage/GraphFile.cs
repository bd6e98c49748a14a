using System.Numerics;
using MixinRouting.Graphs;
using MixinRouting.Storage;

namespace MixinRouting;

/// <summary>Saves and loads graphs with their coordinates, in the format of <see cref="IndexFile"/>.</summary>
public static class GraphFile
{
    private const int Version = 1;

    /// <summary>
    /// Saves a graph to a binary file. The file is replaced atomically, so a failure leaves the old one as it was.
    /// </summary>
    public static void Save<TWeight>(this Graph<TWeight> graph, string path, CancellationToken cancellationToken = default)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        SectionWriter.Content section = new(KindOf<TWeight>(), Version, graph.Fingerprint, writer => writer.WriteGraph(graph));
        SectionWriter.Save(path, graph.Fingerprint, [section], cancellationToken);
    }

    /// <summary>Loads a graph that was saved with this weight type.</summary>
    /// <exception cref="IndexFileException">The file is foreign, newer, truncated or damaged, or holds no such graph.</exception>
    public static Graph<TWeight> Load<TWeight>(string path, CancellationToken cancellationToken = default)
        where TWeight : unmanaged, INumber<TWeight>
    {
        GraphChecks.RequireWeightType<TWeight>();
        using var file = new SectionFile(path, cancellationToken);
        string kind = KindOf<TWeight>();
        var section = file.Sections.FirstOrDefault(section => section.Kind == kind) ?? throw file.Lacks(kind);
        var graph = file.Read(section, Version, reader => reader.ReadGraph<TWeight>(), cancellationToken);
        return graph.Fingerprint == section.GraphFingerprint
            ? graph
            : throw IndexFileException.Damaged(path, "its graph does not have the fingerprint that it was saved with");
    }

    private static string KindOf<TWeight>()
        where TWeight : unmanaged, INumber<TWeight> =>
        TWeight.Zero switch
        {
            int => "graph/int32",
            long => "graph/int64",
            float => "graph/float32",
            _ => "graph/float64",
        };
}
