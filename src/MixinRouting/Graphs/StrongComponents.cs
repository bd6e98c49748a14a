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

    /// <summary>Finds the components by Tarjan's method, without recursion.</summary>
    public static StrongComponents Of<TWeight>(Graph<TWeight> graph)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        const int Unassigned = -1;
        var outgoing = graph.Outgoing;
        var components = new int[graph.NodeCount];
        Array.Fill(components, Unassigned);
        var visitNumbers = new int[graph.NodeCount];
        var sizes = new List<int>();
        var open = new Stack<int>();
        var path = new Stack<(int Node, int NextArc, int LowLink)>();
        int visitCount = 0;

        for (int root = 0; root < graph.NodeCount; root++)
        {
            if (visitNumbers[root] == 0)
            {
                Enter(root);
            }

            while (path.TryPop(out var step))
            {
                var (node, nextArc, lowLink) = step;
                var arcs = outgoing[node];
                for (; nextArc < arcs.Length && visitNumbers[arcs[nextArc].Neighbor] != 0; nextArc++)
                {
                    int head = arcs[nextArc].Neighbor;
                    lowLink = components[head] == Unassigned ? Math.Min(lowLink, visitNumbers[head]) : lowLink;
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
            visitNumbers[node] = ++visitCount;
            open.Push(node);
            path.Push((node, 0, visitCount));
        }

        void CloseComponent(int first)
        {
            int size = 0;
            for (; components[first] == Unassigned; size++)
            {
                components[open.Pop()] = sizes.Count;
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
