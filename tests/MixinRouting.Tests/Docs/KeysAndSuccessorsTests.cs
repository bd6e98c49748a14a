using MixinRouting.Testing;

namespace MixinRouting.Tests.Docs;

/// <summary>The graph with keys on the page about graphs, and the successor rule on the page about hooks.</summary>
public sealed partial class KeysAndSuccessorsTests
{
    [Fact]
    public void The_honeycomb_is_searched_in_hexagons()
    {
        var search = new HexSearch(HexSearch.Prepare(new Honeycomb(side: 9)));
        string[] ways = search.FindRoute(new Hex(0, 2), new Hex(2, 0)).Arcs; // NE, NE

        Assert.Equal(["NE", "NE"], ways);
        Assert.Equal(6, search.FindTiedRoutes(new Hex(0, 0), new Hex(2, 2)).CountRoutes());
    }

    [Fact]
    public void The_successor_rule_is_exact() =>
        SearchVerifier.Verify<int>(graph => new Passing(Passing.Prepare(graph), new(graph)), new() { GraphCount = 60 });

    public readonly record struct Hex(int Column, int Row);

    public sealed class Honeycomb(int side) : IGraph<int>, IKeyMap<Hex, string>
    {
        private static readonly (int Columns, int Rows, string Name)[] Ways =
            [(1, 0, "E"), (0, 1, "SE"), (-1, 1, "SW"), (-1, 0, "W"), (0, -1, "NW"), (1, -1, "NE")];

        public int NodeCount => side * side;

        public int NodeOf(Hex key) =>
            Has(key) ? (key.Row * side) + key.Column : throw new ArgumentException($"There is no {key}.");

        public Hex KeyOf(int node) => new(node % side, node / side);

        public string KeyOfArc(int arc) => Ways[arc].Name;

        public void AddOutgoingArcs(int node, ArcList<int> arcs)
        {
            var hex = KeyOf(node);
            for (int way = 0; way < Ways.Length; way++)
            {
                var next = new Hex(hex.Column + Ways[way].Columns, hex.Row + Ways[way].Rows);
                if (Has(next))
                {
                    arcs.Add(NodeOf(next), id: way, weight: 1);
                }
            }
        }

        private bool Has(Hex hex) => (uint)hex.Column < side && (uint)hex.Row < side;
    }

    [Search<Honeycomb, int>]
    public partial struct HexSearch;

    [Aspect]
    public readonly struct PassThrough(Graph<int> graph) : ISuccessorRule<int>
    {
        // An odd id stands for an arc and the only one after it.
        public void AddSuccessors(int node, int arrival, int target, ArcList<int> successors)
        {
            foreach (var first in graph.Outgoing[node])
            {
                if (first.Neighbor != target && graph.Outgoing[first.Neighbor] is [var only])
                {
                    successors.Add(only.Neighbor, (2 * first.Id) + 1, Distances.Add(first.Weight, only.Weight));
                }
                else
                {
                    successors.Add(first.Neighbor, 2 * first.Id, first.Weight);
                }
            }
        }

        public void Unpack(int node, int successor, int head, ArcList<int> arcs)
        {
            int first = successor / 2;
            arcs.Add(graph.Heads[first], first, graph.Weights[first]);
            if (successor % 2 == 1)
            {
                var only = graph.Outgoing[graph.Heads[first]][0];
                arcs.Add(head, only.Id, only.Weight);
            }
        }
    }

    [Search, Mixin<PassThrough>]
    public partial struct Passing;
}
