using System.Collections.Concurrent;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>
/// Lends searches to threads, since a search serves one at a time and its labels are too large to allocate for each request.
/// The pool is thread-safe, and grows to the most searches that were ever in use at once.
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
    /// <param name="cancellationToken">Checked between queries. Pass it on in <paramref name="answer"/> to end long ones too.</param>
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

    /// <summary>An oracle is safe to share, but two leases of one generated search would disturb each other.</summary>
    private static bool IsGenerated() =>
        typeof(TSearch).CustomAttributes.Select(use => GenericTypes.DefinitionOf(use.AttributeType))
            .Any(attribute => attribute == typeof(SearchAttribute) || attribute == typeof(SearchAttribute<,>));

    private TSearch Create()
    {
        var search = _createSearch();
        return _created?.TryAdd(search, true) == false
            ? throw new InvalidOperationException(
                "The pool's function returned a search that is already on loan. It must construct a new search each time.")
            : search;
    }
}

/// <summary>One search, on loan from a <see cref="SearchPool{TSearch}"/>.</summary>
public sealed class SearchLease<TSearch> : IDisposable
    where TSearch : notnull
{
    private readonly TSearch _search;
    private ConcurrentStack<TSearch>? _home;

    internal SearchLease(ConcurrentStack<TSearch> home, TSearch search) => (_home, _search) = (home, search);

    /// <summary>The search. Keep neither it nor its trees beyond the lease.</summary>
    /// <exception cref="ObjectDisposedException">The lease has ended.</exception>
    public TSearch Search => _home is null ? throw new ObjectDisposedException(nameof(SearchLease<>)) : _search;

    /// <summary>Returns the search to its pool.</summary>
    public void Dispose() => Interlocked.Exchange(ref _home, null)?.Push(_search);
}
