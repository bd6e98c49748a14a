using System.Numerics;

namespace MixinRouting;

/// <summary>
/// The successor hook: says where the search goes from a node, in place of the graph's arcs. A successor stands for a walk of one
/// or more arcs, as a jump does in jump point search. The successors must keep at least one shortest route to the target.
/// </summary>
public interface ISuccessorRule<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>Adds a settled node's successors to an empty list.</summary>
    /// <param name="node">The node.</param>
    /// <param name="arrival">The id of the successor by which the search reached the node, or -1 at a source.</param>
    /// <param name="target">The target. A walk that passes it must end there.</param>
    /// <param name="successors">
    /// Takes each walk's last node, an id of your choice that is zero or more, and the sum of the walk's weights.
    /// </param>
    void AddSuccessors(int node, int arrival, int target, ArcList<TWeight> successors);

    /// <summary>Adds the graph's arcs that a successor stands for to an empty list, in the order of travel.</summary>
    /// <param name="node">The node whose successor it is.</param>
    /// <param name="successor">The id that it was added with.</param>
    /// <param name="head">The node that it leads to.</param>
    /// <param name="arcs">Takes each arc's head, id and weight.</param>
    void Unpack(int node, int successor, int head, ArcList<TWeight> arcs);
}
