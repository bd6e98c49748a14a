using System.Collections.Concurrent;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>
/// A thread-safe pool of searches, for servers and parallel batches. A search serves one thread at a time, and its memory is too
/// large to allocate for each request. The pool grows to the most searches that were ever in use at once.
/// </summary>
public sealed class SearchPool<TSearch>
    where TSearch : notnull
{
    private readonly Func<TSearch> _createSearch;
    private readonly ConcurrentStack<TSearch> _idle = new();
    private readonly ConcurrentDictionary<TSearch, bool>? _created = IsGenerated() ? new() : null;

    /// <summary>Creates an empty pool.</summary>
    /// <param name="createSearch">Constructs a new search each time. Any thread may call it.</param>
    public SearchPool(Func<TSearch> createSearch)
    {
        ArgumentNullException.ThrowIfNull(createSearch);
        _createSearch = createSearch;
    }

    /// <summary>Lends a search until the lease is disposed. Its aspects are as the last borrower left them.</summary>
    public SearchLease<TSearch> Rent() => new(_idle, _idle.TryPop(out var search) ? search : Create());

    /// <summary>Answers queries on several threads, each with a search of its own.</summary>
    /// <param name="queries">The queries, such as pairs of nodes.</param>
    /// <param name="answer">Answers one query. If it throws, the batch ends with that exception.</param>
    /// <param name="maxThreads">The most threads to use; by default one for each processor.</param>
    /// <param name="cancellationToken">
    /// Checked between queries. To cancel a long query too, pass it to the search in <paramref name="answer"/>.
    /// </param>
    /// <returns>The answers, in the order of the queries.</returns>
    public TAnswer[] RunBatch<TQuery, TAnswer>(
        IReadOnlyList<TQuery> queries, Func<TSearch, TQuery, TAnswer> answer, int? maxThreads = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(queries);
        ArgumentNullException.ThrowIfNull(answer);
        int threads = maxThreads ?? Environment.ProcessorCount;
        ArgumentOutOfRangeException.ThrowIfLessThan(threads, 1, nameof(maxThreads));
        var answers = new TAnswer[queries.Count];
        var workers = new Workers<SearchLease<TSearch>>(threads, Rent, cancellationToken);
        try
        {
            workers.RunInChunks(answers.Length, (index, lease) => answers[index] = answer(lease.Search, queries[index]));
        }
        finally
        {
            foreach (var lease in workers.All)
            {
                lease.Dispose();
            }
        }

        return answers;
    }

    /// <summary>
    /// Only generated searches must differ from each other. An oracle that answers from an index is safe to hand out twice.
    /// </summary>
    private static bool IsGenerated() =>
        typeof(TSearch).CustomAttributes.Select(use => GenericTypes.DefinitionOf(use.AttributeType))
            .Any(attribute => attribute == typeof(SearchAttribute) || attribute == typeof(SearchAttribute<,>));

    private TSearch Create()
    {
        var search = _createSearch();
        if (_created is not null && !_created.TryAdd(search, true))
        {
            throw new InvalidOperationException(
                "The pool's function returned a search that is already on loan. It must construct a new search each time.");
        }

        return search;
    }
}
