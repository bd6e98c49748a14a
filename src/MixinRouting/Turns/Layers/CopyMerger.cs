using System.Runtime.InteropServices;
using MixinRouting.Turns.Rules;

namespace MixinRouting.Turns.Layers;

/// <summary>
/// Lewandowski's merge: the copies of a node that have the same ways on become one. Inside a forbidden path, two ways on are the
/// same only if they lead to copies that are merged too, so this is Hopcroft's minimisation of an automaton. It also removes the
/// copies of rules that other rules make redundant.
/// </summary>
/// <remarks>
/// At first each input node forms one block with all its copies. Blocks are then split until their members cannot be told apart.
/// </remarks>
internal sealed class CopyMerger(CopyGraph copies, int inputNodeCount)
{
    private readonly Partition _partition = new(copies.InputNodes, inputNodeCount);

    // The symbols and tails of the arcs that SplitByArcsAt is looking at.
    private readonly List<long> _symbols = [];
    private readonly List<int> _tails = [];

    /// <summary>Puts two nodes into one block exactly if the same walks can follow them, at the same costs.</summary>
    public Partition Merge(CancellationToken cancellationToken)
    {
        // First separate the copies that differ in the arcs that leave them.
        var graph = copies.Graph;
        var hasCopies = new bool[inputNodeCount];
        for (int inputNode = 0; inputNode < inputNodeCount; inputNode++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            hasCopies[inputNode] = CanSplit(block: inputNode);
            if (hasCopies[inputNode])
            {
                SplitByArcsAt(block: inputNode, graph.Outgoing);
            }
        }

        // Then separate those whose arcs lead into different blocks. A split appends a block, so the loop comes to it as well.
        // The new block is the smaller part, so each arc is looked at only O(log n) times.
        for (int block = 0; block < _partition.BlockCount; block++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int anyMember = _partition.MembersOf(block)[0];
            if (hasCopies[copies.InputNodes[anyMember]])
            {
                SplitByArcsAt(block, graph.Incoming);
            }
        }

        return _partition;
    }

    private bool CanSplit(int block) => _partition.MembersOf(block).Length > 1;

    /// <summary>
    /// What the automaton reads along an arc: its input arc and its turn cost, packed into one sortable number.
    /// </summary>
    private long SymbolOf(int arc, int turnCost)
    {
        int costId = turnCost == TurnCost.NotBrief ? copies.ExactCostIds[arc] : turnCost;
        return ((long)copies.InputArcs[arc] << 32) | (uint)costId;
    }

    /// <summary>
    /// Groups the arcs that leave or enter a block by their symbols, and separates the tails of each group from all other nodes.
    /// </summary>
    private void SplitByArcsAt(int block, Adjacency<int> adjacency)
    {
        _symbols.Clear();
        _tails.Clear();
        foreach (int node in _partition.MembersOf(block))
        {
            foreach (var arc in adjacency[node])
            {
                int tail = copies.Graph.Tails[arc.Id];
                if (CanSplit(_partition.BlockOf(tail)))
                {
                    _symbols.Add(SymbolOf(arc.Id, turnCost: arc.Weight));
                    _tails.Add(tail);
                }
            }
        }

        CollectionsMarshal.AsSpan(_symbols).Sort(CollectionsMarshal.AsSpan(_tails));
        for (int entry = 0; entry < _symbols.Count; entry++)
        {
            _partition.Mark(_tails[entry]);
            bool isLastOfGroup = entry + 1 == _symbols.Count || _symbols[entry + 1] != _symbols[entry];
            if (isLastOfGroup)
            {
                _partition.SplitMarked();
            }
        }
    }
}
