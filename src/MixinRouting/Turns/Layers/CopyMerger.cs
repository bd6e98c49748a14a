using System.Runtime.InteropServices;

namespace MixinRouting.Turns.Layers;

/// <summary>
/// Lewandowski's merge: copies of a node that have the same ways on become one. Inside forbidden paths that depends on where
/// those ways lead, so this is Hopcroft's minimisation of an automaton. It also undoes rules that others make redundant.
/// </summary>
internal sealed class CopyMerger(CopyGraph copies, int inputNodeCount)
{
    private readonly Partition _partition = new(copies.InputNodes, inputNodeCount);
    private readonly List<long> _keys = [];
    private readonly List<int> _tails = [];

    /// <summary>Puts two nodes into one block exactly if the same walks can follow them, at the same costs.</summary>
    public Partition Merge(CancellationToken cancellationToken)
    {
        var graph = copies.Graph;
        var hasCopies = new bool[inputNodeCount];
        for (int inputNode = 0; inputNode < inputNodeCount; inputNode++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            hasCopies[inputNode] = _partition.MembersOf(inputNode).Length > 1;
            if (hasCopies[inputNode])
            {
                SplitByArcsAt(inputNode, graph.Outgoing);
            }
        }

        // The loop reaches each new block, which is the smaller half of a split: so an arc is seen only log n times.
        for (int block = 0; block < _partition.BlockCount; block++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (hasCopies[copies.InputNodes[_partition.MembersOf(block)[0]]])
            {
                SplitByArcsAt(block, graph.Incoming);
            }
        }

        return _partition;
    }

    /// <summary>For each input arc and turn cost among a block's arcs, parts the tails of those arcs from other nodes.</summary>
    private void SplitByArcsAt(int block, Adjacency<int> adjacency)
    {
        _keys.Clear();
        _tails.Clear();
        foreach (int node in _partition.MembersOf(block))
        {
            foreach (var arc in adjacency[node])
            {
                int tail = copies.Graph.Tails[arc.Id];
                if (_partition.MembersOf(_partition.BlockOf(tail)).Length > 1)
                {
                    _keys.Add(((long)copies.InputArcs[arc.Id] << 32) | (uint)arc.Weight);
                    _tails.Add(tail);
                }
            }
        }

        CollectionsMarshal.AsSpan(_keys).Sort(CollectionsMarshal.AsSpan(_tails));
        for (int entry = 0; entry < _keys.Count; entry++)
        {
            _partition.Mark(_tails[entry]);
            if (entry + 1 == _keys.Count || _keys[entry + 1] != _keys[entry])
            {
                _partition.SplitMarked();
            }
        }
    }
}
