namespace MixinRouting;

/// <summary>An aspect that needs an index, whatever its type. Implement <see cref="IUsesIndex{TIndex}"/>.</summary>
public interface IUsesIndex
{
    internal IIndex RequireIndex(object graph, Preparation preparation);

    internal void AttachIndex(IIndex index);
}

/// <summary>An aspect that needs an index. <c>Prepare</c> builds the index once, however many aspects use it.</summary>
public interface IUsesIndex<TIndex> : IUsesIndex
    where TIndex : class, IIndex<TIndex>
{
    /// <summary>
    /// Called on a search's own copy of the aspect: once when the search is constructed, and once more for each aspect that is
    /// assigned in its place. Keep the index, and allocate any state that queries will change.
    /// </summary>
    void Attach(TIndex index);

    IIndex IUsesIndex.RequireIndex(object graph, Preparation preparation) => preparation.Require<TIndex>(graph);

    void IUsesIndex.AttachIndex(IIndex index) => Attach((TIndex)index);
}
