using System.Numerics;
using MixinRouting.Testing.Verifying;

namespace MixinRouting.Testing;

/// <summary>
/// Checks a search against a reference. The reference obeys the search's own filters, penalties, weights and walk states, and
/// its hooks are held to their contracts. A failure is an exception, so any test framework will do.
/// </summary>
public static class SearchVerifier
{
    /// <summary>
    /// Checks a search on seeded graphs with loops, parallel arcs, zero weights, ties, equal coordinates and unreachable nodes.
    /// </summary>
    /// <param name="createSearch">
    /// Prepares and constructs the search for a graph. It must derive any data from the graph alone, the same on every call.
    /// </param>
    /// <param name="options">How many graphs to try, and of what kind.</param>
    /// <param name="cancellationToken">Cancels the check.</param>
    /// <exception cref="VerificationException">The search is wrong on a graph, made as small as possible.</exception>
    public static void Verify<TWeight>(
        Func<Graph<TWeight>, ISearch<TWeight>> createSearch, VerifierOptions<TWeight>? options = null,
        CancellationToken cancellationToken = default)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(createSearch);
        options ??= new();
        VerifyEach(AwkwardGraphs.Draw(options), createSearch, options, mayChangeWeights: true, cancellationToken);
    }

    /// <summary>
    /// Checks a search on graphs of your own. Shrinking only removes nodes and arcs, and leaves weights as they are.
    /// </summary>
    /// <param name="graphs">The graphs. On one with more than 16 nodes, the ends of the queries are a sample.</param>
    /// <param name="createSearch">Prepares and constructs the search for a graph, or for a part of it.</param>
    /// <param name="options">The seed, and aspects for the reference.</param>
    /// <param name="cancellationToken">Cancels the check.</param>
    /// <exception cref="VerificationException">The search is wrong on a graph, made as small as possible.</exception>
    public static void Verify<TWeight>(
        IEnumerable<Graph<TWeight>> graphs,
        Func<Graph<TWeight>, ISearch<TWeight>> createSearch,
        VerifierOptions<TWeight>? options = null,
        CancellationToken cancellationToken = default)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graphs);
        ArgumentNullException.ThrowIfNull(createSearch);
        VerifyEach(graphs, createSearch, options ?? new(), mayChangeWeights: false, cancellationToken);
    }

    /// <summary>Checks a search on a graph type of your own, which must be small enough to list. It cannot be shrunk.</summary>
    /// <param name="graph">The graph. If it has more than 16 nodes, the ends of the queries are a sample.</param>
    /// <param name="createSearch">Constructs a new search on that graph.</param>
    /// <param name="seed">Chooses the sample.</param>
    /// <param name="cancellationToken">Cancels the check.</param>
    /// <exception cref="VerificationException">The search is wrong.</exception>
    public static void Verify<TWeight>(
        IGraph<TWeight> graph, Func<ISearch<TWeight>> createSearch, int seed = 1, CancellationToken cancellationToken = default)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(createSearch);
        if (Trial.Run(new ArcTable<TWeight>(graph), createSearch, () => [], seed, cancellationToken) is { } finding)
        {
            throw new VerificationException(finding, graph: null);
        }
    }

    private static void VerifyEach<TWeight>(
        IEnumerable<Graph<TWeight>> graphs,
        Func<Graph<TWeight>, ISearch<TWeight>> createSearch,
        VerifierOptions<TWeight> options,
        bool mayChangeWeights,
        CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        Finding? Examine(Graph<TWeight> graph) => Trial.Run(
            new ArcTable<TWeight>(graph), () => createSearch(graph),
            () => options.ReferenceAspects?.Invoke(graph) ?? [], options.Seed, cancellationToken);

        // A failure between one source and one target is easier to understand, so one with several ends waits for the last graph.
        Shrinker<TWeight>? failure = null;
        foreach (var graph in graphs)
        {
            ArgumentNullException.ThrowIfNull(graph, nameof(graphs));
            var finding = Examine(graph);
            if (finding is { HasSeveralEnds: false })
            {
                failure = new(graph, finding, Examine);
                break;
            }

            if (finding is not null)
            {
                failure ??= new(graph, finding, Examine);
            }
        }

        if (failure is not null)
        {
            failure.Shrink(mayChangeWeights);
            throw new VerificationException(failure.Finding, failure.Graph);
        }
    }
}
