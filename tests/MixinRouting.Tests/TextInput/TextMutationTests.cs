using System.Text;
using System.Text.RegularExpressions;
using MixinRouting.IO;

namespace MixinRouting.Tests;

/// <summary>Seeded damage to each format gives a clear error or a graph, and a graph that a naive parser agrees with.</summary>
public class TextMutationTests : TextFiles
{
    private const string Arcs = "c four nodes\np sp 4 4\na 1 2 17\na 2 3 250\na 3 4 0\na 4 1 1234\n";
    private const string Edges = "from,to,weight\nA,B,17\nB,C,250\nC,A,0\nC,D,1234\n";

    private static readonly string[] Splinters =
        ["\n", "\r", " ", "\t", ",", ";", ".", "\"", "-", "0", "7", "e9", "99999999999999999999",
            "a ", "p sp ", "sep=", "#", "\0", "\uFEFF", "\uFFFE", "é"];

    [Fact]
    public void Dimacs_arcs() => Mutate(Arcs, (path, text) =>
        AssertAsNaive(
            ReadDimacs(path), text, @"c[ a-z]*\np sp \d+ \d+\n(a (?<from>[1-9]) (?<to>[1-9]) (?<weight>0|[1-9]\d{0,8})\n)+"));

    [Fact]
    public void Edge_lists() => Mutate(Edges, (path, text) =>
        AssertAsNaive(
            ReadCsv(path), text, @"from,to,weight\n((?<from>[A-Z0-9]+),(?<to>[A-Z0-9]+),(?<weight>0|[1-9]\d{0,8})\n)+"));

    [Fact]
    public void Coordinates_and_node_lists()
    {
        var (arcs, edges) = (Write(Arcs, "arcs"), Write(Edges, "edges"));
        Mutate(
            "p aux sp co 4\nv 1 0 0\nv 2 -5 1\nv 3 2.5 7\nv 4 1 1\n",
            (path, _) => Assert.Equal(4, Dimacs.Read(arcs, path).Graph.Coordinates.Length));
        Mutate(
            "id;lat;lon\nA;1,5;2\nB;3;4\n\"C\";-5;6\nD;7;8\n",
            (path, _) => Assert.Equal(4, Csv.Read(edges, path).Graph.ArcCount));
    }

    [Fact]
    public void Pairs_walks_and_node_weights()
    {
        var file = Dimacs.Read(Write(Arcs, "arcs"));
        Mutate("source target\n1 2\n3 4\n", (path, _) =>
            Assert.All(NodeLists.ReadPairs(path, file.Names), pair => Assert.InRange(pair.Source | pair.Target, 0, 3)));
        Mutate("Bans\n1 2 3\n2,3,4,1\n", (path, _) =>
            Assert.All(
                NodeLists.ReadWalks(path, file.Graph, file.Names), walk => new TurnRulesBuilder(file.Graph).ForbidWalk(walk)));
        Mutate("1 2.5\n3 40\n", (path, _) =>
            Assert.All(NodeLists.ReadWeights<double>(path, 4, file.Names), weight => Assert.InRange(weight, 0, double.MaxValue)));
    }

    [Fact]
    public void Maps_and_scenarios()
    {
        const string Map = "type octile\nheight 2\nwidth 3\nmap\n.@.\n..T\n";
        var map = MovingAi.ReadMap(Write(Map, "map"));
        Mutate(Map, (path, _) => Assert.Equal(6, MovingAi.ReadMap(path).NodeCount));
        Mutate("version 1\n0\ta.map\t3\t2\t0\t0\t1\t1\t2\n1 a.map 3 2 0 1 1 1 1.0\n", (path, _) =>
            Assert.All(NodeLists.ReadPairs(path, MovingAi.NamesOf(map)), pair => Assert.InRange(pair.Target, 0, 5)));
    }

    private static void AssertAsNaive(string actual, string text, string wellFormed)
    {
        if (Regex.Match(text, $@"\A{wellFormed}\z") is { Success: true, Groups: var groups })
        {
            var arcs = groups["from"].Captures.Zip(groups["to"].Captures, groups["weight"].Captures);
            Assert.Equal(string.Join("; ", arcs.Select(arc => $"{arc.First}>{arc.Second} {arc.Third}")), actual);
        }
    }

    private void Mutate(string sample, Action<string, string> check)
    {
        const int Rounds = 600;
        var random = new Random(1);
        int refused = 0;
        for (int round = 0; round < Rounds; round++)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(sample);
            bytes = round % 10 == 0 ? Gzip(bytes) : round % 10 == 1 ? Encoding.Unicode.GetBytes("\uFEFF" + sample) : bytes;
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int start = random.Next(bytes.Length + 1), end = Math.Min(
                    bytes.Length, start + (random.Next(8) == 0 ? 40 : random.Next(2)));
                byte[] splinter = random.Next(5) switch
                {
                    0 => [],
                    1 => [(byte)random.Next(256)],
                    _ => Encoding.UTF8.GetBytes(Splinters[random.Next(Splinters.Length)]),
                };
                bytes = [.. bytes[..start], .. splinter, .. bytes[end..]];
            }

            string text = Encoding.UTF8.GetString(bytes);
            var failure = Record.Exception(() => check(Write(bytes), text));
            Assert.True(failure is null or InputFormatException, $"Round {round} on {text} gave {failure}");
            refused += failure is null ? 0 : 1;
        }

        Assert.InRange(refused, Rounds / 10, Rounds - 10);
    }
}
