using System.Numerics;

namespace MixinRouting.Testing.Verifying;

/// <summary>Compares a search's distances and routes with the reference's.</summary>
internal sealed class QueryCheck<TWeight>(
    ArcTable<TWeight> graph, WalkCosts<TWeight> costs, ISearch<TWeight> search, CancellationToken cancellationToken)
    where TWeight : unmanaged, INumber<TWeight>
{
    private const string SeveralRuns =
        "Such a query may run the loop once for each end, so check what the aspects keep from one run to the next.";

    private static readonly TWeight Infinity = Distances.Infinity<TWeight>();
    private static readonly TWeight Overflow = Distances.Overflow<TWeight>();

    /// <summary>Whether a stop rule may leave a target unfound. What is found must still be exact.</summary>
    public required bool MayGiveUp { get; init; }

    /// <summary>Advice to append to each message. It is empty or starts with a blank.</summary>
    public required string Hint { get; init; }

    public IEnumerable<Finding> Find(int[] ends)
    {
        foreach (int source in ends)
        {
            var reference = new ReferenceTree<TWeight>(graph, costs, source, target: null, cancellationToken);
            var findings = ends.Select(target => CheckPair(source, target, reference));
            foreach (var finding in findings.Concat(CheckTree(source, ends, reference)).OfType<Finding>())
            {
                yield return finding;
            }
        }
    }

    /// <summary>
    /// Checks a query with several sources and targets. The loop may run once for each, so this shows state that an aspect
    /// carries from one run into the next.
    /// </summary>
    public Finding? CheckSeveralEnds(Endpoint<TWeight>[] sources, Endpoint<TWeight>[] targets)
    {
        var expected = Infinity;
        foreach (var source in sources)
        {
            var reference = new ReferenceTree<TWeight>(graph, costs, source, target: null, cancellationToken);
            foreach (var target in targets.Where(target => reference[target.Node] != Infinity))
            {
                expected = TWeight.Min(expected, Distances.Add(reference[target.Node], target.Offset));
            }
        }

        Route<TWeight> route = default;
        var (distance, _) = Ask(() => search.FindDistance(sources, targets, cancellationToken));
        var (length, _) = Ask(() =>
        {
            route = search.FindRoute(sources, targets, cancellationToken);
            return route.Found ? route.Distance : null;
        });
        string query = $"From {List(sources)} to {List(targets)}";
        foreach (var (method, actual) in new[] { (nameof(search.FindDistance), distance), (nameof(search.FindRoute), length) })
        {
            if (Rounding.Differ(actual, expected))
            {
                return new(
                    SearchFault.WrongDistance,
                    $"{query}, {method} gives {Describe(actual)}, but the answer is {Describe(expected)}. {SeveralRuns}{Hint}");
            }
        }

        return route.Found && FlawOf(route, sources, targets) is { } flaw
            ? new(SearchFault.WrongRoute, $"{query}, {nameof(search.FindRoute)} gives {route}, but {flaw}.{Hint}")
            : null;
    }

    private static string List(Endpoint<TWeight>[] ends) =>
        $"[{string.Join(", ", ends.Select(end => FormattableString.Invariant($"new({end.Node}, {end.Offset})")))}]";

    private static (TWeight Distance, OverflowException? Overflow) Ask(Func<TWeight?> query)
    {
        try
        {
            return (query() ?? Infinity, null);
        }
        catch (OverflowException error)
        {
            return (Overflow, error);
        }
    }

    private static string Describe(TWeight distance) => distance switch
    {
        _ when distance == Infinity => "no route",
        _ when distance == Overflow => "an overflow",
        _ => FormattableString.Invariant($"{distance}"),
    };

    private Finding? CheckPair(int source, int target, ReferenceTree<TWeight> reference)
    {
        return CheckDistance(nameof(search.FindDistance), source, target, reference, FindDistance)
            ?? CheckRoute(nameof(search.FindRoute), source, target, reference, FindRoute);

        TWeight? FindDistance() => search.FindDistance(source, target, cancellationToken);

        Route<TWeight> FindRoute() => search.FindRoute(source, target, cancellationToken);
    }

    private IEnumerable<Finding?> CheckTree(int source, int[] targets, ReferenceTree<TWeight> reference)
    {
        if (search is ITreeSearch<TWeight> trees)
        {
            var tree = trees.FindAll(source, cancellationToken);
            foreach (int target in targets)
            {
                yield return CheckRoute(nameof(trees.FindAll), source, target, reference, () => tree.RouteTo(target));
            }
        }
    }

    private Finding? CheckDistance(string method, int source, int target, ReferenceTree<TWeight> reference, Func<TWeight?> ask)
    {
        var expected = reference[target];
        var (actual, overflow) = Ask(ask);
        if (!Rounding.Differ(actual, expected) || (MayGiveUp && actual == Infinity))
        {
            return null;
        }

        string truth = expected < Overflow ? reference.RouteTo(target).ToString() : Describe(expected);
        return new(
            SearchFault.WrongDistance,
            $"From node {source} to node {target}, {method} gives {Describe(actual)}, but the answer is {truth}.{Hint}")
        {
            Source = source,
            Target = target,
            Cause = overflow,
        };
    }

    private Finding? CheckRoute(string method, int source, int target, ReferenceTree<TWeight> reference, Func<Route<TWeight>> ask)
    {
        Route<TWeight> route = default;
        if (CheckDistance(method, source, target, reference, AskForLength) is { } wrongDistance)
        {
            return wrongDistance;
        }

        if (!route.Found || FlawOf(route, [new(source)], [new(target)]) is not { } flaw)
        {
            return null;
        }

        return new(SearchFault.WrongRoute, $"From node {source} to node {target}, {method} gives {route}, but {flaw}.{Hint}")
        {
            Source = source,
            Target = target,
        };

        TWeight? AskForLength()
        {
            route = ask();
            return route.Found ? route.Distance : null;
        }
    }

    /// <summary>Walks along a route, and says what is wrong with it as a clause. Returns null if nothing is.</summary>
    private FormattableString? FlawOf(Route<TWeight> route, Endpoint<TWeight>[] sources, Endpoint<TWeight>[] targets)
    {
        int sourcePosition = Array.FindIndex(sources, source => source.Node == route.Nodes[0]);
        int targetPosition = Array.FindIndex(targets, target => target.Node == route.Nodes[^1]);
        if (sourcePosition < 0 || targetPosition < 0)
        {
            return $"that route has other ends";
        }

        costs.Start();
        var walk = (Distance: sources[sourcePosition].Offset, State: 0);
        for (int step = 0; step < route.Arcs.Length; step++)
        {
            int id = route.Arcs[step];
            int tail = route.Nodes[step];
            int head = route.Nodes[step + 1];
            if (graph.From(tail).Where(arc => arc.Id == id && arc.Head == head).ToList() is not [var arc, ..])
            {
                return $"arc {id} does not lead from node {tail} to node {head}";
            }

            if (costs.Follow(arc, walk.Distance, walk.State) is not { } next)
            {
                return $"{arc} is closed to it";
            }

            walk = next;
        }

        var total = Distances.Add(walk.Distance, targets[targetPosition].Offset);
        return Rounding.Differ(total, route.Distance) ? (FormattableString)$"its arcs cost {total}" : null;
    }
}
