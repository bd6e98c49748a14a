using System.Numerics;

namespace MixinRouting.Paths;

/// <summary>
/// Lists loopless paths by Yen's method, with Lawler's partition. A candidate stands for all paths that share a prefix with a
/// listed path and then leave it. The rest of its shortest path, the spur, comes from the <see cref="SpurFinder{TWeight}"/>.
/// </summary>
/// <remarks>
/// Spurs are searched lazily. A candidate waits in the queue under a lower bound on its length, and is searched only when that
/// bound is the smallest. It then returns to the queue, with its spur or with a better bound.
/// </remarks>
internal sealed class YenPaths<TWeight>(PathWorkspace<TWeight> workspace, CancellationToken cancellationToken)
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly BackwardTree<TWeight> _tree = workspace.Tree;
    private readonly SpurFinder<TWeight> _spurs = workspace.Spurs;
    private readonly PriorityQueue<Candidate, Key> _queue = new();

    public IEnumerable<Walk<TWeight>> Enumerate()
    {
        List<int> arcs = [];
        _tree.AddPathFrom(_tree.Source, arcs);
        var shortest = new Walk<TWeight>(_tree.DistanceFrom(_tree.Source), [.. arcs]);
        var path = new Path(shortest, Parent: null, FirstOwnStep: 0);
        while (path is not null)
        {
            yield return path.Walk;
            EnqueueCandidatesOf(path);
            path = TakeShortest(arcs);
        }
    }

    /// <summary>The next path, or null if there is none within the tree's radius.</summary>
    /// <param name="arcs">Scratch space.</param>
    private Path? TakeShortest(List<int> arcs)
    {
        while (_queue.TryDequeue(out var candidate, out var key))
        {
            var length = key.Length;
            if (length >= _tree.Radius)
            {
                break;
            }

            if (candidate.Spur is not { } spur)
            {
                SearchSpur(candidate);
                continue;
            }

            if (length >= Distances.Overflow<TWeight>())
            {
                return new(Walk<TWeight>.TooLong, candidate.Parent, candidate.Step);
            }

            arcs.Clear();
            arcs.AddRange(candidate.Parent.Walk.Arcs.AsSpan(0, candidate.Step));
            arcs.AddRange(spur);
            _tree.AddPathFrom(_tree.Graph.Heads[spur[^1]], arcs);
            return new(new Walk<TWeight>(length, [.. arcs]), candidate.Parent, candidate.Step);
        }

        return null;
    }

    /// <summary>
    /// Queues a candidate for each prefix from the path's first own step on. Shorter prefixes are also its parent's, and are
    /// covered by earlier candidates.
    /// </summary>
    private void EnqueueCandidatesOf(Path path)
    {
        _spurs.ClearPrefix();
        var prefixLength = TWeight.Zero;
        for (int step = 0; step < path.Walk.Arcs.Length; step++)
        {
            int node = path.Walk.NodeAt(step, _tree);
            _spurs.AddToPrefix(node);
            if (step >= path.FirstOwnStep)
            {
                BanArcsTaken(path, step);
                if (_spurs.BestFirstArc() is { } first)
                {
                    var baseLength = Distances.Add(prefixLength, _tree.DistanceFrom(node));
                    Enqueue(new(path, step, baseLength, first.Detour, Spur: null));
                }
            }

            prefixLength = Distances.Add(prefixLength, _tree.Graph.Weights[path.Walk.Arcs[step]]);
        }
    }

    /// <summary>Queues a candidate again, with its spur or a better bound, unless it turns out to have no spur.</summary>
    private void SearchSpur(Candidate candidate)
    {
        _spurs.ClearPrefix();
        for (int step = 0; step <= candidate.Step; step++)
        {
            _spurs.AddToPrefix(candidate.Parent.Walk.NodeAt(step, _tree));
        }

        BanArcsTaken(candidate.Parent, candidate.Step);

        // If the prefix cuts the spur node off from the target, a search without a limit would cover the whole tree. So it ends
        // once the next candidate is shorter. It may always double the known detour, so that it is not repeated often.
        var rivalLength = _queue.TryPeek(out _, out var key) ? key.Length : _tree.Radius;
        var maxDetour = TWeight.Max(rivalLength - candidate.BaseLength, Distances.Add(candidate.Detour, candidate.Detour));
        if (_spurs.Find(maxDetour, cancellationToken) is { } found)
        {
            Enqueue(candidate with { Detour = found.Detour, Spur = found.Arcs });
        }
    }

    /// <summary>
    /// Bans the arcs by which the paths listed so far go on from a prefix. These are the path's own arc and, as long as a path
    /// left its parent at this very step, the parent's.
    /// </summary>
    private void BanArcsTaken(Path path, int step)
    {
        _spurs.BanFirstArc(path.Walk.Arcs[step]);
        while (path.FirstOwnStep == step && path.Parent is not null)
        {
            path = path.Parent;
            _spurs.BanFirstArc(path.Walk.Arcs[step]);
        }
    }

    private void Enqueue(Candidate candidate)
    {
        var length = Distances.Add(candidate.BaseLength, candidate.Detour);
        _queue.Enqueue(candidate, new(length, IsMereBound: candidate.Spur is null));
    }

    /// <summary>A path that has been listed.</summary>
    /// <param name="Walk">Its length and arcs.</param>
    /// <param name="Parent">The path that it branched off from, or null if it is the shortest.</param>
    /// <param name="FirstOwnStep">The number of arcs that it shares with its parent before that.</param>
    private sealed record Path(Walk<TWeight> Walk, Path? Parent, int FirstOwnStep);

    /// <summary>The paths that share a prefix with a listed one, and go on by an arc that no listed path takes there.</summary>
    /// <param name="Parent">The path that gives the prefix.</param>
    /// <param name="Step">The number of arcs in the prefix.</param>
    /// <param name="BaseLength">The length of the prefix plus that of the tree's path from its end. Detours add to this.</param>
    /// <param name="Detour">The spur's detour, or a lower bound on it while the spur is not known.</param>
    /// <param name="Spur">The arcs from the prefix to the tree, once they are known.</param>
    private readonly record struct Candidate(Path Parent, int Step, TWeight BaseLength, TWeight Detour, int[]? Spur);

    /// <summary>The queue's order: by length, and among equal lengths a path that is known before a mere bound.</summary>
    private readonly record struct Key(TWeight Length, bool IsMereBound) : IComparable<Key>
    {
        public int CompareTo(Key other) =>
            Length == other.Length ? IsMereBound.CompareTo(other.IsMereBound) : Length.CompareTo(other.Length);
    }
}
