using MixinRouting.Cli.Output;

namespace MixinRouting.Cli.Input;

/// <summary>A connected, undirected network with integer node weights, as centres need it.</summary>
/// <param name="Network">The network, or its largest component.</param>
/// <param name="NodeWeights">The weights by node, or null if all are 1.</param>
/// <param name="RadiusUnit">The unit of a node weight times a distance.</param>
internal sealed record CenterInput(InputNetwork Network, int[]? NodeWeights, WeightUnit RadiusUnit)
{
    public static CenterInput Of(InputNetwork network, double[]? nodeWeights, bool takesLargestComponent, Terminal terminal)
    {
        if (network.Grid is null)
        {
            RequireUndirected(network);
        }

        if (network.HasRules)
        {
            terminal.Warn("Centres ignore turn restrictions.");
        }

        if (network.Grid is not null)
        {
            var open = network.Graph.InducedSubgraph(network.IsOpen);
            KeepOnly(open.Graph.NodeCount > 0 ? open : throw new ToolException("The grid has no open cells."));
        }

        var components = StrongComponents.Of(network.Graph);
        if (components.Count > 1)
        {
            string size = $"{components.SizeOf(components.Largest):N0} of its {network.Graph.NodeCount:N0} nodes";
            if (!takesLargestComponent)
            {
                throw new ToolException(
                    $"The graph is disconnected. Its largest component, which --largest-component takes, has {size}.");
            }

            terminal.Note($"The graph's largest component has {size}.");
            KeepOnly(network.Graph.LargestComponent());
        }

        if (nodeWeights is null)
        {
            return new(network, null, network.Unit);
        }

        var (weights, unit) = Scale(nodeWeights, terminal);
        return new(network, weights, network.Unit with { Decimals = network.Unit.Decimals + unit.Decimals });

        void KeepOnly(Subgraph<int> part)
        {
            nodeWeights = nodeWeights is { } all ? Array.ConvertAll(part.OriginalNodes.ToArray(), node => all[node]) : null;
            network = Networks.PartOf(network, part);
        }
    }

    private static void RequireUndirected(InputNetwork network)
    {
        var graph = network.Graph;
        var arcs = Enumerable.Range(0, graph.ArcCount)
            .Select(arc => (Tail: graph.Tails[arc], Head: graph.Heads[arc], Weight: graph.Weights[arc]));
        var all = arcs.ToHashSet();
        foreach (var (tail, head, weight) in arcs)
        {
            if (!all.Contains((head, tail, weight)))
            {
                throw new ToolException(
                    $"The graph is directed: the arc from {network.Spell(tail)} to {network.Spell(head)} has no way back "
                    + $"of weight {network.Unit.Format(weight)}. "
                    + "Centres need an undirected graph, and --undirected reads each arc as an edge.");
            }
        }
    }

    /// <summary>Makes the weights integers, with the fewest decimals that lose nothing, or else the most that fit.</summary>
    private static (int[] Weights, WeightUnit Unit) Scale(double[] nodeWeights, Terminal terminal)
    {
        double heaviest = nodeWeights.DefaultIfEmpty().Max();
        double fittingDecimals = Math.Floor(Math.Log10(int.MaxValue / heaviest));
        int mostDecimals = (int)Math.Min(WeightUnit.DoubleDigits, fittingDecimals);
        var unit = new WeightUnit(Math.Min(0, mostDecimals));
        var (weights, roundingError) = unit.Scale(nodeWeights);
        while (roundingError > 0 && unit.Decimals < mostDecimals)
        {
            unit = new(unit.Decimals + 1);
            (weights, roundingError) = unit.Scale(nodeWeights);
        }

        if (roundingError > 0)
        {
            terminal.Warn($"Node weights are rounded to multiples of {unit.Format(1)}, each by at most {roundingError:G3}.");
        }

        return (Array.ConvertAll(weights, int.CreateSaturating), unit);
    }
}
