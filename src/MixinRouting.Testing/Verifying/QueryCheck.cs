using System.Numerics;

namespace MixinRouting.Testing;

/// <summary>Compares a search's distances and routes with the reference's.</summary>
internal sealed class QueryCheck<TWeight>(
    ArcTable<TWeight> graph, WalkCosts<TWeight> costs, ISearch<TWeight> search, CancellationToken cancellationToken)
    where TWeight : unmanaged, INumber<TWeight>
{
    private static readonly TWeight Infinity = Distances.Infinity<TWeight>();
    private static readonly TWeight Overflow = Distances.Overflow<TWeight>();

    /// <summary>Whether a stop rule may leave a target unfound. What is found must still be exact.</summary>
    public required bool MayGiveUp { get; init; }

    public required string Hint { get; init; }

    public IEnumerable<Finding> Find(int[] ends)
    {
        foreach (int source in ends)
        {
            var reference = new ReferenceTree<TWeight>(graph, costs, source, target: null, cancellationToken);
            var findings = ends.Select(target =>
                CheckDistance(
                    nameof(search.FindDistance), source, target, reference,
                    () => search.FindDistance(source, target, cancellationToken))
                ?? CheckRoute(
                    nameof(search.FindRoute), source, target, reference, () => search.FindRoute(source, target, cancellationToken)));
            foreach (var finding in findings.Concat(CheckTree(source, ends, reference)).OfType<Finding>())
            {
                yield return finding;
            }
        }
    }

    private static FormattableString Describe(TWeight distance) =>
        distance == Infinity ? $"no route" : distance == Overflow ? $"an overflow" : (FormattableString)$"{distance}";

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
        TWeight actual, expected = reference[target];
        OverflowException? overflow = null;
        try
        {
            actual = ask() ?? Infinity;
        }
        catch (OverflowException error)
        {
            (actual, overflow) = (Overflow, error);
        }

        if (!Rounding.Differ(actual, expected) || (MayGiveUp && actual == Infinity))
        {
            return null;
        }

        string truth = expected < Overflow ? reference.RouteTo(target).ToString() : FormattableString.Invariant(Describe(expected));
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
        return CheckDistance(method, source, target, reference, () => (route = ask()).Found ? route.Distance : null)
            ?? (route.Found && FlawOf(route, source, target) is { } flaw
                ? new(
                    SearchFault.WrongRoute,
                    $"From node {source} to node {target}, {method} gives {route}, but {flaw}.{Hint}")
                {
                    Source = source,
                    Target = target
                }
                : null);
    }

    private FormattableString? FlawOf(Route<TWeight> route, int source, int target)
    {
        if (route.Nodes[0] != source || route.Nodes[^1] != target)
        {
            return $"that route has other ends";
        }

        var walk = (Distance: TWeight.Zero, State: 0);
        for (int step = 0; step < route.Arcs.Length; step++)
        {
            var (id, tail, head) = (route.Arcs[step], route.Nodes[step], route.Nodes[step + 1]);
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

        return Rounding.Differ(walk.Distance, route.Distance) ? (FormattableString)$"its arcs cost {walk.Distance}" : null;
    }
}
