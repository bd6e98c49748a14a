using MixinRouting.Primitives;

namespace MixinRouting.NestedDissection.Chordal;

/// <summary>
/// For each edge of a <see cref="ChordalGraph"/> and each direction, the shortest route over lower positions: a shortcut. On a
/// symmetric graph both directions share their arrays.
/// </summary>
internal sealed class ChordalWeights
{
    private readonly Graph<int> _graph;
    private readonly RegionTree _tree;
    private readonly ChordalGraph _chordal;
    private readonly Halves[] _upHalves;
    private readonly Halves[] _downHalves;

    /// <summary>Starts from earlier weights, if there are any. <see cref="Compute"/> completes it.</summary>
    public ChordalWeights(Graph<int> graph, RegionTree tree, ChordalGraph chordal, bool isSymmetric, ChordalWeights? earlier)
    {
        (_graph, _tree, _chordal) = (graph, tree, chordal);
        (Up, _upHalves) = (CopyOf(earlier?.Up), CopyOf(earlier?._upHalves));
        (Down, _downHalves) = isSymmetric ? (Up, _upHalves) : (CopyOf(earlier?.Down), CopyOf(earlier?._downHalves));

        T[] CopyOf<T>(T[]? values) => values is null ? new T[chordal.Heads.Length] : [.. values];
    }

    /// <summary>By edge, the weight from its tail up to its head.</summary>
    public int[] Up { get; }

    /// <summary>By edge, the weight from its head down to its tail.</summary>
    public int[] Down { get; }

    public static long SizeFor(long edgeCount, bool isSymmetric) => edgeCount * (isSymmetric ? 12 : 24);

    /// <summary>Whether the lightest arcs between any two core nodes weigh the same in both directions.</summary>
    public static bool IsSymmetric(Graph<int> graph, RegionTree tree) =>
        Symmetry.HoldsForLightestArcs(
            graph.NodeCount, graph.Tails, graph.Heads, graph.Weights, node => tree.PositionOf(node) != RegionTree.None);

    /// <summary>Computes the shortcuts from the bottom up: all of them, or those that a change may have touched.</summary>
    public void Compute(ChangedRegions? changes, Preparation preparation)
    {
        var (firstSlots, edgesFromBelow) = _chordal.EdgesFromBelow();
        var progress = new StageProgress(preparation.Report, "Weighing shortcuts", _tree.Nodes.Length);
        var workers = new Workers<Scratch>(
            preparation.MaxThreads, () => new(new int[_tree.Nodes.Length], new(_graph)), preparation.CancellationToken);
        foreach (var wave in Enumerable.Reverse(RegionWaves.TopDown(_tree)))
        {
            workers.Run(wave.Count, (index, scratch) =>
            {
                var (start, end) = wave[index];
                for (int position = end - 1; position >= start; position--)
                {
                    preparation.CancellationToken.ThrowIfCancellationRequested();
                    if (changes?.HasStaleShortcuts(position) ?? true)
                    {
                        StartFromArcs(position, scratch);
                        RelaxTriangles(edgesFromBelow.AsSpan(firstSlots[position]..firstSlots[position + 1]), scratch.EdgesByHead);
                    }
                }

                progress.Advance(end - start);
            });
        }
    }

    /// <summary>
    /// Appends the arcs of the shortcuts on a stack. An edge stands for its way up, its complement for its way down.
    /// </summary>
    public void Unpack(Stack<int> shortcuts, List<int> arcs)
    {
        while (shortcuts.TryPop(out int shortcut))
        {
            while (true)
            {
                bool isUp = shortcut >= 0;
                var (toTail, toHead) = isUp ? _upHalves[shortcut] : _downHalves[~shortcut];
                if (toTail < 0)
                {
                    arcs.Add(isUp ? ~toTail : toHead);
                    break;
                }

                shortcuts.Push(isUp ? toHead : toTail);
                shortcut = isUp ? ~toTail : ~toHead;
            }
        }
    }

    private void StartFromArcs(int position, Scratch scratch)
    {
        scratch.Lightest.Around(_tree.Nodes[position]);
        for (int edge = _chordal.FirstEdges[position]; edge < _chordal.FirstEdges[position + 1]; edge++)
        {
            int head = _chordal.Heads[edge];
            var (up, down) = (scratch.Lightest.To(_tree.Nodes[head]), scratch.Lightest.From(_tree.Nodes[head]));
            scratch.EdgesByHead[head] = edge;
            (Up[edge], Down[edge]) = (up.Weight, down.Weight);
            _upHalves[edge] = _downHalves[edge] = new(~up.Arc, down.Arc);
        }
    }

    /// <summary>Of equally short routes the lowest one stays, so that no shortcut repeats a node.</summary>
    private void RelaxTriangles(ReadOnlySpan<(int Tail, int Edge)> edgesFromBelow, int[] edgesByHead)
    {
        foreach (var (middle, toTail) in edgesFromBelow)
        {
            Relax(Down[toTail], Up, _upHalves, middle, toTail, edgesByHead);
            if (Up != Down)
            {
                Relax(Up[toTail], Down, _downHalves, middle, toTail, edgesByHead);
            }
        }
    }

    private void Relax(int tailWeight, int[] weights, Halves[] halves, int middle, int toTail, int[] edgesByHead)
    {
        int[] heads = _chordal.Heads;
        for (int toHead = _chordal.FirstEdges[middle]; toHead < toTail; toHead++)
        {
            int edge = edgesByHead[heads[toHead]];
            int weight = Saturating.Join(tailWeight, weights[toHead]);
            if (weight < weights[edge])
            {
                (weights[edge], halves[edge]) = (weight, new(toTail, toHead));
            }
        }
    }

    /// <summary>
    /// The edges from a shortcut's middle to its tail and to its head. Without a middle, they are the complement of the graph's arc
    /// that leads up and the arc that leads down.
    /// </summary>
    private readonly record struct Halves(int ToTail, int ToHead);

    private sealed record Scratch(int[] EdgesByHead, LightestArcs Lightest);
}
