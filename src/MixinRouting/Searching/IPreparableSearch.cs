namespace MixinRouting;

/// <summary>
/// Lets generic code prepare a search that it knows only as a type argument. Every generated search on a
/// <see cref="Graph{TWeight}"/> implements it.
/// </summary>
/// <typeparam name="TSelf">The search.</typeparam>
public interface IPreparableSearch<TSelf>
    where TSelf : struct
{
    /// <summary>
    /// A default value of each of the search's aspects, without its queue. Pass them to <see cref="AspectInfo.HooksOf"/> to learn
    /// what the search does.
    /// </summary>
    static abstract IReadOnlyList<object> Aspects { get; }

    /// <summary>What this search was constructed from.</summary>
    PreparedSearch Prepared { get; }

    /// <summary>
    /// Calls the search's own <c>Prepare</c>. The further arguments that its aspects ask for, such as turn rules, are taken from
    /// <see cref="PrepareOptions.Settings"/>.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The graph has other weights than the search, or such an argument is missing.
    /// </exception>
    static abstract PreparedSearch<TSelf> Prepare(Graph graph, PrepareOptions? options, CancellationToken cancellationToken);
}

/// <summary>A search that generic code can also construct, because none of its aspects carries data.</summary>
/// <typeparam name="TSelf">The search.</typeparam>
public interface IConstructibleSearch<TSelf> : IPreparableSearch<TSelf>
    where TSelf : struct
{
    /// <summary>Calls the search's constructor.</summary>
    static abstract TSelf Create(PreparedSearch<TSelf> prepared);
}
