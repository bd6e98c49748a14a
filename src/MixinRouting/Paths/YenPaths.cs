namespace MixinRouting.Paths;

/// <summary>
/// Yen's method with Lawler's partition. A candidate stands for the paths that share a prefix with an earlier one and then leave
/// it. It waits under a lower bound, and is searched only when that bound is the smallest, and not much further than the next.
/// </summary>
internal sealed class YenPaths(PathWorkspace workspace, CancellationToken cancellationToken)
{
    private readonly BackwardTree _tree = workspace.Tree;
    private readonly SpurFinder _spurs = workspace.Spurs;

    // The key is twice the length, plus one for a mere bound: among equals, a path that is known comes first.
    private readonly PriorityQueue<Candidate, long> _queue = new();

    public IEnumerable<Walk> Enumerate()
    {
        List<int> arcs = [];
        _tree.AddPathFrom(_tree.Source, arcs);
        var path = new Path(new(_tree.DistanceFrom(_tree.Source), [.. arcs]), Parent: null, FirstOwnStep: 0);
        do
        {
            yield return path.Walk;
            EnqueueCandidatesOf(path);
        }
        while ((path = TakeShortest(arcs)) is not null);
    }

    private Path? TakeShortest(List<int> arcs)
    {
        while (_queue.TryDequeue(out var candidate, out long key) && key / 2 <= _tree.Radius)
        {
            if (candidate.Spur is not { } spur)
            {
                Search(candidate, key / 2);
                continue;
            }

            if (key / 2 >= Distances.Overflow<int>())
            {
                return new(Walk.TooLong, candidate.Parent, candidate.Step);
            }

            arcs.Clear();
            arcs.AddRange(candidate.Parent.Walk.Arcs.AsSpan(0, candidate.Step));
            arcs.AddRange(spur);
            _tree.AddPathFrom(_tree.Graph.Heads[spur[^1]], arcs);
            return new(new(key / 2, [.. arcs]), candidate.Parent, candidate.Step);
        }

        return null;
    }

    private void EnqueueCandidatesOf(Path path)
    {
        _spurs.ClearPrefix();
        long prefixLength = 0;
        for (int step = 0; step < path.Walk.Arcs.Length; step++)
        {
            int node = path.Walk.NodeAt(step, _tree);
            _spurs.AddToPrefix(node);
            if (step >= path.FirstOwnStep)
            {
                BanArcsTaken(path, step);
                if (_spurs.BestFirstArc() is var (_, detour))
                {
                    Enqueue(new(path, step, prefixLength + _tree.DistanceFrom(node), Spur: null), detour);
                }
            }

            prefixLength += _tree.Graph.Weights[path.Walk.Arcs[step]];
        }
    }

    private void Search(Candidate candidate, long lowerBound)
    {
        _spurs.ClearPrefix();
        for (int step = 0; step <= candidate.Step; step++)
        {
            _spurs.AddToPrefix(candidate.Parent.Walk.NodeAt(step, _tree));
        }

        BanArcsTaken(candidate.Parent, candidate.Step);

        // A spur that is cut off from the target would search the whole tree. Doubling keeps the repeats few.
        long rival = _queue.TryPeek(out _, out long key) ? key / 2 : _tree.Radius;
        long maxDetour = Math.Max(rival - candidate.BaseLength, 2 * (lowerBound - candidate.BaseLength));
        if (_spurs.Find(maxDetour, cancellationToken) is var (detour, spur))
        {
            Enqueue(candidate with { Spur = spur }, detour);
        }
    }

    /// <summary>Bans the arcs by which the paths given so far go on from this prefix.</summary>
    private void BanArcsTaken(Path path, int step)
    {
        for (var taken = path; taken is not null; taken = taken.FirstOwnStep == step ? taken.Parent : null)
        {
            _spurs.BanFirstArc(taken.Walk.Arcs[step]);
        }
    }

    private void Enqueue(Candidate candidate, long detour) =>
        _queue.Enqueue(candidate, (2 * (candidate.BaseLength + detour)) + (candidate.Spur is null ? 1 : 0));

    /// <summary>A path that was given. It follows its parent up to its first own step.</summary>
    private sealed record Path(Walk Walk, Path? Parent, int FirstOwnStep);

    /// <param name="Parent">The path that gives the prefix.</param>
    /// <param name="Step">The number of arcs in the prefix.</param>
    /// <param name="BaseLength">The length of the prefix and of the tree's path from its end.</param>
    /// <param name="Spur">The arcs from the prefix to the tree, once they are known.</param>
    private readonly record struct Candidate(Path Parent, int Step, long BaseLength, int[]? Spur);
}
