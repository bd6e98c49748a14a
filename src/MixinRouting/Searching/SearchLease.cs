using System.Collections.Concurrent;

namespace MixinRouting;

/// <summary>One search that is rented from a <see cref="SearchPool{TSearch}"/>. Dispose the lease to return the search.</summary>
public sealed class SearchLease<TSearch> : IDisposable
    where TSearch : notnull
{
    private readonly TSearch _search;
    private ConcurrentStack<TSearch>? _home;

    internal SearchLease(ConcurrentStack<TSearch> home, TSearch search)
    {
        _home = home;
        _search = search;
    }

    /// <summary>The search. Do not use it, or a tree that it returned, after the lease is disposed.</summary>
    /// <exception cref="ObjectDisposedException">The lease has ended.</exception>
    public TSearch Search => _home is null ? throw new ObjectDisposedException(nameof(SearchLease<>)) : _search;

    /// <summary>Returns the search to its pool.</summary>
    public void Dispose() => Interlocked.Exchange(ref _home, null)?.Push(_search);
}
