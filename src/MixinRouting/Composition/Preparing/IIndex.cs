namespace MixinRouting;

/// <summary>Immutable data that is precomputed from a graph. Any number of searches and threads may share it.</summary>
public interface IIndex
{
    /// <summary>The memory that the index holds, without the graph and without other indexes that it requires.</summary>
    long SizeInBytes { get; }

    /// <summary>
    /// The other indexes on the same graph that this one refers to. They are supplied and saved together with it.
    /// </summary>
    IReadOnlyList<IIndex> RequiredIndexes => [];
}

/// <summary>An index that <see cref="Preparation"/> can obtain. Implement <see cref="IIndex{TSelf, TGraph}"/>.</summary>
public interface IIndex<TSelf> : IIndex
    where TSelf : class, IIndex<TSelf>
{
    /// <summary>Reads the index from a file among the preparation's settings. Returns null if it must be built instead.</summary>
    internal static virtual TSelf? Restore(object graph, Preparation preparation) => null;

    internal static abstract TSelf BuildOn(object graph, Preparation preparation);

    internal bool FitsOn(object graph, Preparation preparation);
}

/// <summary>
/// Implement this to precompute data of your own (preprocessing) for an aspect with <see cref="IUsesIndex{TIndex}"/>.
/// </summary>
/// <typeparam name="TSelf">The implementing class.</typeparam>
/// <typeparam name="TGraph">The graphs that it can be built on. A search on another type of graph is refused.</typeparam>
public interface IIndex<TSelf, TGraph> : IIndex<TSelf>
    where TSelf : class, IIndex<TSelf, TGraph>
{
    /// <summary>Builds the index. The preparation gives settings, other indexes, progress and cancellation.</summary>
    static abstract TSelf Build(TGraph graph, Preparation preparation);

    /// <summary>Whether this index, built earlier, is valid for a graph. Compare <see cref="Graph.Fingerprint"/>.</summary>
    bool Fits(TGraph graph, Preparation preparation);

    static TSelf IIndex<TSelf>.BuildOn(object graph, Preparation preparation) =>
        graph is TGraph typed
            ? TSelf.Build(typed, preparation)
            : throw IndexMismatchException.WrongGraphType(typeof(TSelf), typeof(TGraph), graph);

    bool IIndex<TSelf>.FitsOn(object graph, Preparation preparation) => graph is TGraph typed && Fits(typed, preparation);
}
