using System.Runtime.InteropServices;

namespace MixinRouting.Searching.Ties;

/// <summary>
/// The arcs that lie on a shortest route between two nodes. The tied routes are the paths from its start to one of its ends that
/// repeat no node. Its cycles have no weight, and most such graphs have none at all.
/// </summary>
internal sealed class TightGraph
{
    private readonly int _endCount;

    private TightGraph(List<TightArc> arcs, Dictionary<int, int> nodesByLabel, int startLabel, int endCount)
    {
        int[] tails = [.. arcs.Select(arc => nodesByLabel[arc.Tail])];
        int[] heads = [.. arcs.Select(arc => nodesByLabel[arc.Head])];
        var graph = Graph.FromOwnedArcs(nodesByLabel.Count, tails, heads, new int[arcs.Count]);
        _endCount = endCount;
        Arcs = arcs;
        Start = nodesByLabel[startLabel];
        Outgoing = graph.Outgoing;
        Components = StrongComponents.Of(graph);
    }

    /// <summary>The arcs in the search's terms, by their ids in <see cref="Outgoing"/>.</summary>
    public IReadOnlyList<TightArc> Arcs { get; }

    public int Start { get; }

    public int NodeCount => Outgoing.NodeCount;

    /// <summary>The arcs of each node. Every node can reach an end, and no arc leaves an end.</summary>
    public Adjacency<int> Outgoing { get; }

    public StrongComponents Components { get; }

    /// <summary>Keeps those of a search's tight arcs that lead from the start to an end.</summary>
    /// <param name="arcs">The tight arcs. One may be listed several times.</param>
    /// <param name="startLabel">The label at which all routes begin.</param>
    /// <param name="endLabels">The labels at which routes end, each once.</param>
    public static TightGraph Of(IEnumerable<TightArc> arcs, int startLabel, IReadOnlyList<int> endLabels)
    {
        var ends = endLabels.ToHashSet();
        var usable = arcs.Where(arc => arc.Tail != arc.Head && arc.Head != startLabel && !ends.Contains(arc.Tail));
        var arcsByHead = usable.ToLookup(arc => arc.Head);

        // The nodes are numbered in a search backward from the ends, so the ends have the lowest numbers.
        List<int> labels = [.. endLabels];
        var nodesByLabel = labels.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var kept = new List<TightArc>();
        for (int node = 0; node < labels.Count; node++)
        {
            foreach (var arc in arcsByHead[labels[node]].Distinct())
            {
                kept.Add(arc);
                ref int tail = ref CollectionsMarshal.GetValueRefOrAddDefault(nodesByLabel, arc.Tail, out bool isKnown);
                if (!isKnown)
                {
                    tail = labels.Count;
                    labels.Add(arc.Tail);
                }
            }
        }

        return new(kept, nodesByLabel, startLabel, endLabels.Count);
    }

    public bool IsEnd(int node) => node < _endCount;

    /// <summary>Whether two nodes lie on a common cycle.</summary>
    public bool ShareCycle(int first, int second) => Components.ComponentOf(first) == Components.ComponentOf(second);
}
