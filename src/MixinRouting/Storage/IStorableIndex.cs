namespace MixinRouting;

/// <summary>An index that can be saved, whatever its type. Implement <see cref="IStorableIndex{TSelf, TGraph}"/>.</summary>
public interface IStorableIndex : IIndex
{
    internal (string Kind, int Version) Layout { get; }

    internal bool IsValidFor(Graph graph, Preparation preparation);

    /// <summary>Writes the index's own data. Its graph, and the indexes that it requires, are not part of that.</summary>
    void Write(IndexWriter writer);
}

/// <summary>
/// An index that can be saved to an <see cref="IndexFile"/>, so that <c>Prepare</c> loads it instead of building it again.
/// </summary>
/// <typeparam name="TSelf">The implementing class.</typeparam>
/// <typeparam name="TGraph">The graphs that it can be built on.</typeparam>
public interface IStorableIndex<TSelf, TGraph> : IIndex<TSelf, TGraph>, IStorableIndex
    where TSelf : class, IStorableIndex<TSelf, TGraph>
    where TGraph : Graph
{
    /// <summary>
    /// The name by which files know this type: 1 to 255 printable ASCII characters. It must never change, and no type that writes
    /// other data may share it.
    /// </summary>
    static abstract string Kind { get; }

    /// <summary>The version of what <see cref="IStorableIndex.Write"/> writes. A file with a higher one is refused.</summary>
    static virtual int Version => 1;

    /// <summary>
    /// Whether the index is built even when a file is given, and never read from it. Choose this for an index that costs nothing
    /// to build. A file that was saved without the index can then still be used.
    /// </summary>
    static virtual bool IsAlwaysBuilt => false;

    (string Kind, int Version) IStorableIndex.Layout => (TSelf.Kind, TSelf.Version);

    bool IStorableIndex.IsValidFor(Graph graph, Preparation preparation) => graph is TGraph typed && Fits(typed, preparation);

    /// <summary>
    /// Reads everything that <see cref="IStorableIndex.Write"/> wrote. The checksums and the graph's fingerprint have been
    /// checked, and <see cref="IIndex{TSelf, TGraph}.Fits"/> is called afterwards. Anyone can forge a checksum, so check every
    /// value that a query uses as an array index or relies on to terminate.
    /// </summary>
    /// <param name="reader">The index's section of the file.</param>
    /// <param name="graph">The graph that the index was built on.</param>
    /// <param name="preparation">Gives the indexes that this one requires.</param>
    static abstract TSelf Read(IndexReader reader, TGraph graph, Preparation preparation);

    static TSelf? IIndex<TSelf>.Restore(object graph, Preparation preparation)
    {
        if (TSelf.IsAlwaysBuilt || graph is not TGraph typed)
        {
            return null;
        }

        return preparation.Setting<IndexFile>()?.Restore<TSelf, TGraph>(typed, preparation);
    }
}
