namespace MixinRouting.NestedDissection.Policies;

/// <summary>
/// The last step of Lipton and Tarjan's separator. Take a breadth-first tree of a plane graph, and add diagonals until every face
/// is a triangle. Each edge outside the tree, a chord, then closes one cycle with two branches of the tree, and the cycle
/// separates its inside from its outside. This class finds the shortest such cycle that leaves both sides small.
/// </summary>
/// <remarks>
/// <para>
/// Only the middle nodes count and are returned: those strictly between two given levels of the tree. That has the effect of the
/// paper's shrinking of the levels outside.
/// </para>
/// <para>
/// A corner is the angle between two consecutive edges at a node. A tour round the outline of the tree passes every corner once.
/// A chord joins two corners, and the nodes that the tour meets for the first time between those two are the cycle's inside and
/// one of its two branches. So each cycle is measured without walking it, and the triangulation is never built.
/// </para>
/// </remarks>
internal sealed class FundamentalCycles
{
    private const int Root = 0;
    private const int NoDart = -1;

    private readonly PlaneEmbedding _embedding;
    private readonly int[] _levels;
    private readonly int _low;
    private readonly int _high;

    // By node: its parent, a farther ancestor to skip to, and the step at which the tour first stands at it.
    private readonly int[] _parents;
    private readonly int[] _jumps;
    private readonly int[] _firstSteps;

    // By dart, the corner at its tail that the tour passes just before it.
    private readonly Corner[] _cornersBefore;

    // The number of middle nodes that the tour has met. Once it is over, that is all of them.
    private int _middleCount;

    /// <param name="embedding">The region.</param>
    /// <param name="levels">The breadth-first levels from node 0.</param>
    /// <param name="low">The last level before the middle.</param>
    /// <param name="high">The first level after it.</param>
    public FundamentalCycles(PlaneEmbedding embedding, int[] levels, int low, int high)
    {
        _embedding = embedding;
        _levels = levels;
        _low = low;
        _high = high;
        _parents = new int[levels.Length];
        _jumps = new int[levels.Length];
        _firstSteps = new int[levels.Length];
        _cornersBefore = new Corner[embedding.DartCount];
        Tour();
    }

    /// <summary>The middle nodes of the shortest cycle that has at most a given number of middle nodes on either side.</summary>
    public IEnumerable<int> ShortestBalanced(int maxPart)
    {
        var cycles = Chords().Select(chord => Measure(chord.From, chord.To, maxPart));
        var (_, from, to, top) = cycles.Min();
        var nodes = Branch(from, top).Concat(Branch(to, top)).Append(top);
        return nodes.Where(IsMiddle);
    }

    private bool IsMiddle(int node) => _levels[node] > _low && _levels[node] < _high;

    /// <summary>The number of middle nodes on the tree's path from the root to a node, both included.</summary>
    private int MiddleDepth(int node) => Math.Clamp(_levels[node] - _low, 0, _high - _low - 1);

    /// <summary>The tree's path from a node up to an ancestor, without that ancestor.</summary>
    private IEnumerable<int> Branch(int start, int top)
    {
        for (int node = start; node != top; node = _parents[node])
        {
            yield return node;
        }
    }

    /// <summary>
    /// Makes the tour, one dart a step, and grows the tree as it goes: a node's parent is the first node of the level before it
    /// from which the tour sees it.
    /// </summary>
    private void Tour()
    {
        var dartsToParent = new int[_levels.Length];
        Array.Fill(dartsToParent, NoDart);
        _middleCount = IsMiddle(Root) ? 1 : 0;
        int node = Root;
        int dart = 0;
        for (int step = 0; step < _embedding.DartCount; step++)
        {
            _cornersBefore[dart] = new(node, step, _middleCount);
            int head = _embedding.HeadOf(dart);
            bool leadsToNewChild = _levels[head] > _levels[node] && dartsToParent[head] == NoDart;
            if (leadsToNewChild)
            {
                dartsToParent[head] = _embedding.TwinOf(dart);
                Attach(head, node, step + 1);
            }

            // The tour follows the edges of the tree, and steps over all others.
            if (leadsToNewChild || dart == dartsToParent[node])
            {
                node = head;
                dart = _embedding.NextInFace(dart);
            }
            else
            {
                dart = _embedding.NextRound(node, dart);
            }
        }
    }

    private void Attach(int node, int parent, int step)
    {
        _parents[node] = parent;
        _firstSteps[node] = step;
        if (IsMiddle(node))
        {
            _middleCount++;
        }

        // Where the two jumps above the parent are equally long, the node skips both, and otherwise it jumps to its parent. Jumps
        // of these skew-binary lengths reach any ancestor in logarithmic time.
        int afterOneJump = _jumps[parent];
        int afterTwoJumps = _jumps[afterOneJump];
        int firstLength = _levels[parent] - _levels[afterOneJump];
        int secondLength = _levels[afterOneJump] - _levels[afterTwoJumps];
        _jumps[node] = firstLength == secondLength ? afterTwoJumps : parent;
    }

    /// <summary>The edges of each face, and the diagonals from its first corner, which cut it into triangles.</summary>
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

    /// <summary>Measures the cycle that a chord closes.</summary>
    /// <returns>
    /// The cycle's number of middle nodes, or <see cref="int.MaxValue"/> if one of its sides is too large; the chord's two ends;
    /// and the top, where their branches join. The length comes first, so that the smallest tuple is the best cycle.
    /// </returns>
    private (int Length, int From, int To, int Top) Measure(Corner from, Corner to, int maxPart)
    {
        if (from.Step > to.Step)
        {
            (from, to) = (to, from);
        }

        // The top is the lowest ancestor of the later end that the tour had already met at the earlier corner.
        int top = to.Node;
        while (_firstSteps[top] > from.Step)
        {
            bool canJump = _firstSteps[_jumps[top]] > from.Step;
            top = canJump ? _jumps[top] : _parents[top];
        }

        int earlierBranch = MiddleDepth(from.Node) - MiddleDepth(top);
        int laterBranch = MiddleDepth(to.Node) - MiddleDepth(top);
        int length = earlierBranch + laterBranch + (IsMiddle(top) ? 1 : 0);
        int inside = to.MiddleNodesMet - from.MiddleNodesMet - laterBranch;
        int outside = _middleCount - inside - length;
        bool isBalanced = inside <= maxPart && outside <= maxPart;
        return (isBalanced ? length : int.MaxValue, from.Node, to.Node, top);
    }

    /// <summary>A corner's node, the step at which the tour passes it, and the number of middle nodes met until then.</summary>
    private readonly record struct Corner(int Node, int Step, int MiddleNodesMet);
}
