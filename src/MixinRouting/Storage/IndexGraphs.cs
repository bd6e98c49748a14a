using MixinRouting.Composition.Preparing;
using MixinRouting.Primitives;

namespace MixinRouting.Storage;

/// <summary>
/// Finds the graph that each index belongs to before it is saved. The file records that graph's fingerprint, and loading trusts
/// it.
/// </summary>
internal static class IndexGraphs
{
    /// <summary>For each index, the input graph, one derived from it, or the graph of a layer among the indexes.</summary>
    /// <exception cref="IndexMismatchException">An index belongs to none of those.</exception>
    public static Dictionary<IIndex, Graph> Of(List<IIndex> indexes, Graph input, CancellationToken cancellationToken)
    {
        var graphs = new Dictionary<IIndex, Graph>();
        foreach (var index in indexes)
        {
            var layers = indexes.Where(other => other != index).OfType<IGraphLayer>();
            graphs[index] = GraphOf(index, input, layers, cancellationToken) ?? throw new IndexMismatchException(
                $"The {TypeNames.Of(index.GetType())} cannot be saved for this graph, because it was built for other arcs or "
                + "weights, or on a layer that is not among the indexes. Save it with its own graph, or build it again.");
        }

        return graphs;
    }

    private static Graph? GraphOf(IIndex index, Graph input, IEnumerable<IGraphLayer> layers, CancellationToken cancellationToken)
    {
        var origin = IndexOrigins.GraphOf(index) as Graph;
        if (origin is null)
        {
            // The index was constructed outside any preparation. It is taken to be for the input graph unless it denies that.
            return Fits(index, input, cancellationToken) == false ? null : input;
        }

        var candidates = layers.Select(Graph (layer) => layer.Graph).Prepend(input);
        if (candidates.FirstOrDefault(graph => graph.Fingerprint == origin.Fingerprint) is { } same)
        {
            return same;
        }

        // An index on rounded weights, or on a layer with other weights than int, is loaded for the same derived graph again.
        for (var source = origin.DerivedFrom; source is not null; source = source.DerivedFrom)
        {
            if (source.Fingerprint == input.Fingerprint)
            {
                return origin;
            }
        }

        // An index that does not depend on the weights fits more graphs than the one that it was built for.
        return Fits(index, input, cancellationToken) == true ? input : null;
    }

    /// <summary>
    /// Whether an index fits a graph. Returns null if the index cannot tell without a setting. It also does so for an index that
    /// is not storable, which saving reports later.
    /// </summary>
    private static bool? Fits(IIndex index, Graph graph, CancellationToken cancellationToken)
    {
        if (index is not IStorableIndex storable)
        {
            return null;
        }

        var preparation = new Preparation(options: null, runsBackward: false, cancellationToken);
        try
        {
            bool fits = storable.IsValidFor(graph, preparation);
            return !fits && preparation.WasAskedForSetting ? null : fits;
        }
        catch (Exception error) when (preparation.WasAskedForSetting && error is not OperationCanceledException)
        {
            return null;
        }
    }
}
