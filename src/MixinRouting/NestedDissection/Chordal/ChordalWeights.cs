using MixinRouting.Primitives;

namespace MixinRouting.NestedDissection.Chordal;

/// <summary>
/// The weights of a <see cref="ChordalGraph"/>. Each edge has two shortcuts, one up from its tail to its head and one down. A
/// shortcut stands for the shortest route between the two ends that passes only lower nodes. Computing these weights is what the
/// literature on customisable contraction hierarchies calls customisation.
/// </summary>
/// <remarks>
/// Such a route is either one arc of the graph, or it has a highest inner node, the middle. The middle has an edge up to each
/// end, and the three edges form a lower triangle. So a shortcut's weight is the minimum over the graph's own arc and all lower
/// triangles, and going from the bottom up finishes the two lower edges of a triangle before they are read.
/// </remarks>
internal sealed class ChordalWeights
{
    // A shortcut has a weight and two halves, of 4 bytes each.
    private const int BytesPerShortcut = 12;

    private readonly Graph<int> _graph;
    private readonly RegionTree _tree;
    private readonly ChordalGraph _chordal;

    // By edge, what its shortcut in each direction stands for.
    private readonly Halves[] _upHalves;
    private readonly Halves[] _downHalves;

    /// <summary>Allocates the weights. They are valid only after <see cref="Compute"/>.</summary>
    /// <param name="graph">The graph that has the arcs and their weights.</param>
    /// <param name="tree">The nested dissection of that graph.</param>
    /// <param name="chordal">The edges to weigh.</param>
    /// <param name="isSymmetric">The result of <see cref="IsSymmetric"/>. If true, both directions share their arrays.</param>
    /// <param name="earlier">Weights to start from, if only some are to be computed again. They are copied.</param>
    public ChordalWeights(Graph<int> graph, RegionTree tree, ChordalGraph chordal, bool isSymmetric, ChordalWeights? earlier)
    {
        _graph = graph;
        _tree = tree;
        _chordal = chordal;
        Up = CopyOrAllocate(earlier?.Up);
        _upHalves = CopyOrAllocate(earlier?._upHalves);
        Down = isSymmetric ? Up : CopyOrAllocate(earlier?.Down);
        _downHalves = isSymmetric ? _upHalves : CopyOrAllocate(earlier?._downHalves);

        T[] CopyOrAllocate<T>(T[]? values) => values is null ? new T[chordal.Heads.Length] : [.. values];
    }

    /// <summary>By edge, the weight from its tail up to its head. It is infinite if there is no such route.</summary>
    public int[] Up { get; }

    /// <summary>By edge, the weight from its head down to its tail. It is infinite if there is no such route.</summary>
    public int[] Down { get; }

    /// <summary>The number of bytes that the weights of some edges take.</summary>
    public static long SizeFor(long edgeCount, bool isSymmetric)
    {
        int directionCount = isSymmetric ? 1 : 2;
        return edgeCount * directionCount * BytesPerShortcut;
    }

    /// <summary>Whether the lightest arcs between any two core nodes weigh the same in both directions.</summary>
    public static bool IsSymmetric(Graph<int> graph, RegionTree tree)
    {
        return Symmetry.HoldsForLightestArcs(graph.NodeCount, graph.Tails, graph.Heads, graph.Weights, IsInCore);

        bool IsInCore(int node) => tree.PositionOf(node) != RegionTree.None;
    }

    /// <summary>Computes the shortcuts from the bottom up.</summary>
    /// <param name="changes">The regions whose shortcuts may differ from the earlier weights, or null to compute all.</param>
    /// <param name="preparation">The threads, the progress and the cancellation.</param>
    public void Compute(ChangedRegions? changes, Preparation preparation)
    {
        var (firstSlots, edgesFromBelow) = _chordal.EdgesFromBelow();
        var progress = new StageProgress(preparation.Report, "Weighing shortcuts", _tree.Nodes.Length);
        var workers = new Workers<Scratch>(preparation.MaxThreads, NewScratch, preparation.CancellationToken);
        foreach (var wave in Enumerable.Reverse(RegionWaves.TopDown(_tree)))
        {
            workers.Run(wave.Count, (index, scratch) => ComputeRange(wave[index].Start, wave[index].End, scratch));
        }

        Scratch NewScratch() => new(new int[_tree.Nodes.Length], new LightestArcs(_graph));

        // Later positions are lower, so they go first.
        void ComputeRange(int start, int end, Scratch scratch)
        {
            for (int tail = end - 1; tail >= start; tail--)
            {
                preparation.CancellationToken.ThrowIfCancellationRequested();
                if (changes is null || changes.HasStaleShortcuts(tail))
                {
                    var edgesIntoTail = edgesFromBelow.AsSpan(firstSlots[tail]..firstSlots[tail + 1]);
                    StartFromArcs(tail, scratch);
                    RelaxLowerTriangles(edgesIntoTail, scratch.EdgesByHead);
                }
            }

            progress.Advance(end - start);
        }
    }

    /// <summary>Empties a stack of shortcuts, and appends the graph's arcs that they stand for.</summary>
    /// <param name="shortcuts">
    /// A route, with its first shortcut on top. An edge's id stands for its shortcut up, and the bitwise complement of the id for
    /// its shortcut down.
    /// </param>
    /// <param name="arcs">Receives the arcs.</param>
    public void Unpack(Stack<int> shortcuts, List<int> arcs)
    {
        while (shortcuts.TryPop(out int shortcut))
        {
            // Follow first halves until one is an arc. The second halves wait on the stack.
            while (true)
            {
                bool isUp = shortcut >= 0;
                var halves = isUp ? _upHalves[shortcut] : _downHalves[~shortcut];
                if (!halves.HasMiddle)
                {
                    arcs.Add(isUp ? halves.UpArc : halves.DownArc);
                    break;
                }

                // In either direction, the route first goes down to the middle and then up from it.
                int firstEdge = isUp ? halves.ToTail : halves.ToHead;
                int secondEdge = isUp ? halves.ToHead : halves.ToTail;
                shortcuts.Push(secondEdge);
                shortcut = ~firstEdge;
            }
        }
    }

    /// <summary>
    /// Gives a tail's edges the weights of the graph's own arcs, and lists the edges by head in the scratch space.
    /// </summary>
    private void StartFromArcs(int tail, Scratch scratch)
    {
        scratch.Lightest.Around(_tree.Nodes[tail]);
        for (int edge = _chordal.FirstEdges[tail]; edge < _chordal.FirstEdges[tail + 1]; edge++)
        {
            int head = _chordal.Heads[edge];
            scratch.EdgesByHead[head] = edge;

            int headNode = _tree.Nodes[head];
            var up = scratch.Lightest.To(headNode);
            var down = scratch.Lightest.From(headNode);
            Up[edge] = up.Weight;
            Down[edge] = down.Weight;

            var halves = Halves.OfArcs(up.Arc, down.Arc);
            _upHalves[edge] = halves;
            _downHalves[edge] = halves;
        }
    }

    /// <summary>
    /// Improves one tail's edges by all their lower triangles. The middles come from the lowest up and only a shorter route
    /// replaces an earlier one. So of equally short routes the lowest stays, and no shortcut repeats a node.
    /// </summary>
    /// <param name="edgesIntoTail">The edges that lead up to the tail. Their own tails are the middles.</param>
    /// <param name="edgesByHead">The edges that lead up from the tail.</param>
    private void RelaxLowerTriangles(ReadOnlySpan<(int Tail, int Edge)> edgesIntoTail, int[] edgesByHead)
    {
        foreach (var (middle, toTail) in edgesIntoTail)
        {
            // A route up goes from the tail down to the middle, and from there up to the head. A route down does the reverse.
            RelaxOverMiddle(middle, toTail, Down[toTail], Up, _upHalves, edgesByHead);
            if (Up != Down)
            {
                RelaxOverMiddle(middle, toTail, Up[toTail], Down, _downHalves, edgesByHead);
            }
        }
    }

    /// <summary>Offers the routes over one middle to a tail's shortcuts in one direction.</summary>
    /// <param name="middle">The middle's position.</param>
    /// <param name="toTail">The edge from the middle to the tail.</param>
    /// <param name="tailWeight">The weight of that edge, in the direction in which these routes use it.</param>
    /// <param name="weights">The weights of the direction.</param>
    /// <param name="halves">The halves of the direction.</param>
    /// <param name="edgesByHead">The edges that lead up from the tail.</param>
    private void RelaxOverMiddle(int middle, int toTail, int tailWeight, int[] weights, Halves[] halves, int[] edgesByHead)
    {
        // The middle's edges are sorted from the highest head down, so those before toTail lead to nodes above the tail. Since
        // the graph is chordal, the tail has an edge to each of these nodes too.
        int[] heads = _chordal.Heads;
        for (int toHead = _chordal.FirstEdges[middle]; toHead < toTail; toHead++)
        {
            int edge = edgesByHead[heads[toHead]];
            int weight = Saturating.Join(tailWeight, weights[toHead]);
            if (weight < weights[edge])
            {
                weights[edge] = weight;
                halves[edge] = new(toTail, toHead);
            }
        }
    }

    /// <summary>
    /// What a shortcut stands for: the edges from its middle to its tail and to its head. A shortcut without a middle keeps the
    /// graph's arcs in the same two fields, the first as its bitwise complement to tell the cases apart.
    /// </summary>
    private readonly record struct Halves(int ToTail, int ToHead)
    {
        public bool HasMiddle => ToTail >= 0;

        public int UpArc => ~ToTail;

        public int DownArc => ToHead;

        public static Halves OfArcs(int upArc, int downArc) => new(~upArc, downArc);
    }

    /// <summary>One thread's working memory for the tail at hand.</summary>
    /// <param name="EdgesByHead">
    /// By position, the tail's edge up to it. Entries for other positions are left over and unused.
    /// </param>
    /// <param name="Lightest">The graph's arcs at the tail.</param>
    private sealed record Scratch(int[] EdgesByHead, LightestArcs Lightest);
}
