using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace MixinRouting.Primitives;

/// <summary>Checks the node ids that callers pass in.</summary>
internal static class NodeChecks
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireNode(int node, int nodeCount, [CallerArgumentExpression(nameof(node))] string? name = null)
    {
        if ((uint)node >= (uint)nodeCount)
        {
            ThrowNoSuchNode(node, nodeCount, name);
        }
    }

    /// <summary>Says which ids are valid, as a clause for a message.</summary>
    public static string DescribeNodes(int nodeCount) =>
        nodeCount == 0 ? "the graph has no nodes" : Invariant($"the graph's nodes are 0 to {nodeCount - 1}");

    [DoesNotReturn]
    private static void ThrowNoSuchNode(int node, int nodeCount, string? name) =>
        throw new ArgumentOutOfRangeException(name, Invariant($"There is no node {node}: {DescribeNodes(nodeCount)}."));
}
