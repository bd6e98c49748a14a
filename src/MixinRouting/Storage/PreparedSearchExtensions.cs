using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>Saves what <c>Prepare</c> built.</summary>
public static class PreparedSearchExtensions
{
    /// <summary>
    /// Saves all indexes of a prepared search, but not its graph. Load them with <see cref="IndexFile.Open"/>. The file is
    /// replaced atomically, so a failure leaves the old one as it was.
    /// </summary>
    /// <exception cref="NotSupportedException">An index is not storable, or the search runs on your own graph type.</exception>
    /// <exception cref="InvalidOperationException">Two types of index have the same kind, but not the same data.</exception>
    public static void Save(this PreparedSearch prepared, string path, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(prepared);
        var graph = prepared.Graph as Graph ?? throw new NotSupportedException(
            $"A search on a {TypeNames.Of(prepared.Graph.GetType())} cannot be saved: only a Graph<TWeight> has a fingerprint.");
        IndexFile.Save(path, graph, prepared.Indexes, index => (Graph)prepared.GraphOf(index), cancellationToken);
    }
}
