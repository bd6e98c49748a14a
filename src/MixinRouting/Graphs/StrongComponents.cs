using System.Numerics;
using MixinRouting.Primitives;

namespace MixinRouting;

/// <summary>
/// A graph's strongly connected components. They are numbered in reverse topological order: no arc leads to a component
/// with a higher number.
/// </summary>
public sealed class StrongComponents
{
    private readonly int[] _components;
    private readonly int[] _sizes;

    private StrongComponents(int[] components, int[] sizes)
    {
        _components = components;
        _sizes = sizes;
        Largest = sizes.Length == 0 ? -1 : Array.IndexOf(sizes, sizes.Max());
    }

    /// <summary>The number of components.</summary>
    public int Count => _sizes.Length;

    /// <summary>The component with the most nodes, or -1 in a graph without nodes.</summary>
    public int Largest { get; }

    /// <summary>Finds the strongly connected components in linear time, by Tarjan's algorithm.</summary>
    public static StrongComponents Of<TWeight>(Graph<TWeight> graph)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        const int Unassigned = -1;
        const int Unvisited = 0;
        var outgoing = graph.Outgoing;
        var components = new int[graph.NodeCount];
        Array.Fill(components, Unassigned);
        var sizes = new List<int>();
        var visitNumbers = new int[graph.NodeCount];
        int visitCount = 0;

        // The visited nodes that have no component yet, in the order of their visits.
        var openNodes = new Stack<int>();

        // The depth-first search keeps its own stack, because a long road would overflow the call stack. A node's low link is
        // the lowest visit number among the open nodes that it is known to reach.
        var path = new Stack<(int Node, int NextArc, int LowLink)>();

        for (int root = 0; root < graph.NodeCount; root++)
        {
            if (visitNumbers[root] == Unvisited)
            {
                Enter(root);
            }

            while (path.TryPop(out var step))
            {
                var (node, nextArc, lowLink) = step;
                var arcs = outgoing[node];
                while (nextArc < arcs.Length && visitNumbers[arcs[nextArc].Neighbor] != Unvisited)
                {
                    int head = arcs[nextArc].Neighbor;
                    if (components[head] == Unassigned)
                    {
                        lowLink = Math.Min(lowLink, visitNumbers[head]);
                    }

                    nextArc++;
                }

                if (nextArc < arcs.Length)
                {
                    path.Push((node, nextArc + 1, lowLink));
                    Enter(arcs[nextArc].Neighbor);
                }
                else if (lowLink == visitNumbers[node])
                {
                    CloseComponent(node);
                }
                else
                {
                    var parent = path.Pop();
                    path.Push(parent with { LowLink = Math.Min(parent.LowLink, lowLink) });
                }
            }
        }

        return new(components, [.. sizes]);

        void Enter(int node)
        {
            visitCount++;
            visitNumbers[node] = visitCount;
            openNodes.Push(node);
            path.Push((node, 0, visitCount));
        }

        // The component consists of its first node and all nodes that were opened after it.
        void CloseComponent(int firstNode)
        {
            int size = 0;
            while (components[firstNode] == Unassigned)
            {
                components[openNodes.Pop()] = sizes.Count;
                size++;
            }

            sizes.Add(size);
        }
    }

    /// <summary>The component that holds a node.</summary>
    public int ComponentOf(int node)
    {
        NodeChecks.RequireNode(node, _components.Length);
        return _components[node];
    }

    /// <summary>The number of nodes in a component.</summary>
    public int SizeOf(int component)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(component);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(component, Count);
        return _sizes[component];
    }
}
