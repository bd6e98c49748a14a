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
    /// Gives the aspect its index. Store the index, and allocate any state that queries will change. This is called on the
    /// search's own copy of the aspect: once when the search is constructed, and again for each aspect that is assigned in its
    /// place.
    /// </summary>
    void Attach(TIndex index);

    /// <summary>
    /// Called once in <c>Prepare</c> or <see cref="Preparation.Attach"/>, after the index was built, loaded or supplied. Use it
    /// to warn about the index, or to make it compute a part that only this aspect needs. <c>Prepare</c> calls it on a default
    /// value of the aspect, so it must not read or keep state.
    /// </summary>
    void OnPrepared(TIndex index, Preparation preparation)
    {
    }

    IIndex IUsesIndex.RequireIndex(object graph, Preparation preparation)
    {
        var index = preparation.Require<TIndex>(preparation.StandIns.For(this, graph));
        OnPrepared(index, preparation);
        return index;
    }

    void IUsesIndex.AttachIndex(IIndex index) => Attach((TIndex)index);
}
