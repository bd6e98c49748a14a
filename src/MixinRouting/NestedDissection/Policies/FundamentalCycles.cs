namespace MixinRouting.NestedDissection.Policies;

/// <summary>
/// The cycles that one edge of a triangulation closes in a breadth-first tree. Only the middle nodes, those strictly between two
/// levels, count and are returned; that has the effect of Lipton and Tarjan's shrinking of the levels outside.
/// </summary>
/// <remarks>
/// A tour round the tree passes every corner of every face once. An edge outside the tree joins two corners, and the nodes that
/// the tour first meets between those are the cycle's inside and one of its two branches. So each cycle is weighed without
/// walking it, and the triangulation need never be built.
/// </remarks>
internal sealed class FundamentalCycles
{
    private readonly PlaneEmbedding _embedding;
    private readonly int[] _levels;
    private readonly int _low;
    private readonly int _high;
    private readonly int[] _parents;
    private readonly int[] _jumps;
    private readonly int[] _firstSteps;
    private readonly Corner[] _cornersBefore;
    private int _middleCount;

    /// <param name="embedding">The region.</param>
    /// <param name="levels">The breadth-first levels from node 0.</param>
    /// <param name="low">The last level before the middle.</param>
    /// <param name="high">The first level after it.</param>
    public FundamentalCycles(PlaneEmbedding embedding, int[] levels, int low, int high)
    {
        (_embedding, _levels, _low, _high) = (embedding, levels, low, high);
        (_parents, _jumps, _firstSteps) = (new int[levels.Length], new int[levels.Length], new int[levels.Length]);
        _cornersBefore = new Corner[embedding.DartCount];
        Tour();
    }

    /// <summary>The middle nodes of the shortest cycle that has at most a given number of them on either side.</summary>
    public IEnumerable<int> ShortestBalanced(int maxPart)
    {
        var (_, from, to, top) = Chords().Select(chord => Weigh(chord.From, chord.To, maxPart)).Min();
        return Branch(from, top).Concat(Branch(to, top)).Append(top).Where(IsMiddle);
    }

    private bool IsMiddle(int node) => _levels[node] > _low && _levels[node] < _high;

    /// <summary>The number of middle nodes from the root to a node.</summary>
    private int MiddleDepth(int node) => Math.Clamp(_levels[node] - _low, 0, _high - _low - 1);

    private IEnumerable<int> Branch(int node, int top)
    {
        for (; node != top; node = _parents[node])
        {
            yield return node;
        }
    }

    /// <summary>Grows the tree as it goes: a node hangs from the first node of the level before it that meets it.</summary>
    private void Tour()
    {
        var dartsBack = new int[_levels.Length];
        Array.Fill(dartsBack, -1);
        _middleCount = IsMiddle(0) ? 1 : 0;
        for (int step = 0, node = 0, dart = 0; step < _embedding.DartCount; step++)
        {
            _cornersBefore[dart] = new(node, step, _middleCount);
            int head = _embedding.HeadOf(dart);
            bool descends = _levels[head] > _levels[node] && dartsBack[head] < 0;
            if (descends)
            {
                dartsBack[head] = _embedding.TwinOf(dart);
                Attach(head, node, step + 1);
            }

            (node, dart) = descends || dart == dartsBack[node]
                ? (head, _embedding.NextInFace(dart))
                : (node, _embedding.NextRound(node, dart));
        }
    }

    private void Attach(int node, int parent, int step)
    {
        // Jumps of skew-binary lengths reach any ancestor in logarithmic time.
        int jump = _jumps[parent];
        _jumps[node] = _levels[parent] - _levels[jump] == _levels[jump] - _levels[_jumps[jump]] ? _jumps[jump] : parent;
        (_parents[node], _firstSteps[node]) = (parent, step);
        _middleCount += IsMiddle(node) ? 1 : 0;
    }

    /// <summary>The edges of each face, and the diagonals from its first corner.</summary>
    private IEnumerable<(Corner From, Corner To)> Chords()
    {
        foreach (int first in _embedding.Faces)
        {
            int dart = first;
            do
            {
                int next = _embedding.NextInFace(dart);
                yield return (_cornersBefore[dart], _cornersBefore[next]);
                yield return (_cornersBefore[first], _cornersBefore[next]);
                dart = next;
            }
            while (dart != first);
        }
    }

    /// <summary>
    /// A cycle's number of middle nodes, or the largest number if it is not balanced; then its ends and its top.
    /// </summary>
    private (int Length, int From, int To, int Top) Weigh(Corner from, Corner to, int maxPart)
    {
        (from, to) = from.Step <= to.Step ? (from, to) : (to, from);
        int top = to.Node;
        while (_firstSteps[top] > from.Step)
        {
            top = _firstSteps[_jumps[top]] > from.Step ? _jumps[top] : _parents[top];
        }

        int laterBranch = MiddleDepth(to.Node) - MiddleDepth(top);
        int length = MiddleDepth(from.Node) - MiddleDepth(top) + laterBranch + (IsMiddle(top) ? 1 : 0);
        int inside = to.MiddleNodesMet - from.MiddleNodesMet - laterBranch;
        bool isBalanced = inside <= maxPart && _middleCount - inside - length <= maxPart;
        return (isBalanced ? length : int.MaxValue, from.Node, to.Node, top);
    }

    private readonly record struct Corner(int Node, int Step, int MiddleNodesMet);
}
