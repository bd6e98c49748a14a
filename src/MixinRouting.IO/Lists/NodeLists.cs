using System.Numerics;
using MixinRouting.IO.Lists;
using MixinRouting.IO.MovingAiFiles;
using MixinRouting.IO.Text;

namespace MixinRouting.IO;

/// <summary>
/// Reads files that refer to the nodes of a graph. Fields are separated by blanks, tabs, commas or semicolons, and a name that
/// holds the separator stands in quotes. A title, a header and lines that start with # are skipped.
/// </summary>
public static class NodeLists
{
    /// <summary>
    /// Reads <c>source target</c> from each line. A distance may follow, and is ignored. With <see cref="MovingAi.NamesOf"/>, the
    /// file may also be a <c>.scen</c> file.
    /// </summary>
    /// <exception cref="InputFormatException">The file is damaged or beyond a limit, or names an unknown node.</exception>
    public static (int Source, int Target)[] ReadPairs(
        string path, INodeNames names, TextOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var lines = LineReader.Open(path, options ?? new(), cancellationToken);
        if (names is CellNames { Map: var map } && ScenarioReader.Recognizes(lines.Preview()))
        {
            var scenarios = new ScenarioReader(lines, map).Read();
            return Array.ConvertAll(scenarios, scenario => (map.NodeOf(scenario.Source), map.NodeOf(scenario.Target)));
        }

        return [.. new NodeRowReader(lines, names, RowShape.Pair).Read().Select(row => (row.Nodes[0], row.Nodes[1]))];
    }

    /// <summary>Reads a walk of three or more nodes from each line, for <see cref="TurnRulesBuilder.ForbidWalk"/>.</summary>
    /// <exception cref="InputFormatException">
    /// The file is damaged or beyond a limit, or a line is not a walk in the graph.
    /// </exception>
    /// <exception cref="ArgumentException">The names belong to another graph.</exception>
    public static int[][] ReadWalks(
        string path, Graph<int> graph, INodeNames names, TextOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        using var lines = LineReader.Open(path, options ?? new(), cancellationToken);
        List<int[]> walks = [];
        foreach (var (nodes, row) in new NodeRowReader(lines, names, RowShape.Walk).Read())
        {
            foreach (int node in nodes)
            {
                bool isOtherNode = names is GraphNames known && GraphNames.IsOtherNode(node, known.Graph, graph);
                if (isOtherNode || (uint)node >= (uint)graph.NodeCount)
                {
                    throw NamesOfOtherGraph(nameof(names));
                }
            }

            for (int step = 1; step < nodes.Length; step++)
            {
                if (!HasArc(graph, nodes[step - 1], nodes[step]))
                {
                    throw lines.Error(row.Line, $"No arc leads from {Fields.Show(row[step - 1])} to {Fields.Show(row[step])}.");
                }
            }

            walks.Add(nodes);
        }

        if (walks.Count == 0)
        {
            lines.Warn(null, $"There are no walks, so none is forbidden.");
        }

        return [.. walks];
    }

    /// <summary>
    /// Reads <c>node weight</c> from each line, and returns the weights by node. Nodes that are left out weigh 1.
    /// </summary>
    /// <exception cref="InputFormatException">
    /// The file is damaged, ambiguous or beyond a limit, or names an unknown node.
    /// </exception>
    /// <exception cref="ArgumentException">The names belong to a graph with more nodes.</exception>
    public static TWeight[] ReadWeights<TWeight>(
        string path, int nodeCount, INodeNames names, TextOptions? options = null, CancellationToken cancellationToken = default)
        where TWeight : unmanaged, INumber<TWeight>
    {
        using var lines = LineReader.Open(path, options ?? new(), cancellationToken);
        var numbers = new NumberReader(lines);
        var linesOfNodes = new Dictionary<int, long>();
        var weights = new TWeight[nodeCount];
        Array.Fill(weights, TWeight.One);
        foreach (var (nodes, row) in new NodeRowReader(lines, names, RowShape.Weight).Read())
        {
            int node = nodes[0];
            bool namesHaveMoreNodes = names is GraphNames known && known.Graph.NodeCount > nodeCount;
            if (namesHaveMoreNodes || (uint)node >= (uint)nodeCount)
            {
                throw NamesOfOtherGraph(nameof(names));
            }

            var weight = numbers.ReadWeight<TWeight>(row[1], row.Separator, row.Line);
            bool isRepeated = !linesOfNodes.TryAdd(node, row.Line);
            if (isRepeated && weights[node] != weight)
            {
                throw lines.Error(row.Line, $"The node {Fields.Show(row[0])} has another weight on line {linesOfNodes[node]}.");
            }

            weights[node] = weight;
        }

        if (linesOfNodes.Count == 0)
        {
            lines.Warn(null, $"There are no weights, so each node weighs 1.");
        }

        numbers.Finish();
        return weights;
    }

    private static ArgumentException NamesOfOtherGraph(string parameter) =>
        new($"The names belong to another graph. Read the file for that graph. {GraphNames.Remedy}", parameter);

    private static bool HasArc(Graph<int> graph, int tail, int head)
    {
        foreach (var arc in graph.Outgoing[tail])
        {
            if (arc.Neighbor == head)
            {
                return true;
            }
        }

        return false;
    }
}
