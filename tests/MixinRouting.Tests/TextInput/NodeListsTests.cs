using MixinRouting.IO;

namespace MixinRouting.Tests;

public class NodeListsTests : TextFiles
{
    private NamedGraph<int> Numbered => Dimacs.Read(Write("p sp 3 3\na 1 2 1\na 2 3 1\na 3 1 1", "graph"));

    private NamedGraph<int> Named => Csv.Read<int>(Write("from;to;cost\nNew York;u;1\nu;v;1\nv;Paris, Texas;1", "graph"));

    [Theory]
    [InlineData("1 2\n3 1")]
    [InlineData("# queries\n1\t 2 17\n3 1 inf\n")]
    [InlineData("Test pairs\n1,2\n3;1")]
    [InlineData("Pairs 2024\ntarget,note,source\n2,near,1\n1,far,3")]
    public void Pairs_may_have_comments_titles_headers_and_distances(string text) =>
        Assert.Equal([(0, 1), (2, 0)], NodeLists.ReadPairs(Write(text), Numbered.Names));

    [Theory]
    [InlineData("u v\n\"New York\" \"Paris, Texas\"")]
    [InlineData("u,v\nNew York\tParis, Texas")]
    [InlineData("My pairs\n\nu;v\nNew York,\"Paris, Texas\"")]
    public void Names_may_hold_separators_and_look_like_a_header(string text) =>
        Assert.Equal([(1, 2), (0, 3)], NodeLists.ReadPairs(Write(text), Named.Names));

    [Theory]
    [InlineData("8 9\n1 2", 1, "no node '8'")]
    [InlineData("1 2\n\n1", 3, "Expected a source and a target")]
    [InlineData("1 2\nsome words", 2, "no node 'some'")]
    [InlineData("1 2 3 1", 1, "Expected a source and a target")]
    public void A_faulty_pair_is_named(string text, int line, string cause) =>
        AssertRefused(line, cause, () => NodeLists.ReadPairs(Write(text), Numbered.Names));

    [Fact]
    public void A_misspelled_first_pair_is_not_taken_for_a_title() =>
        AssertRefused(1, "no node 'uu'", () => NodeLists.ReadPairs(Write("uu vv\nu v"), Named.Names));

    [Fact]
    public void Walks_have_three_or_more_nodes_that_arcs_join()
    {
        var (graph, names) = (Numbered.Graph, Numbered.Names);
        Assert.Equal([[0, 1, 2], [1, 2, 0, 1]], NodeLists.ReadWalks(Write("from;via;to\n1;2;3;\n2;3;1;2"), graph, names));
        AssertRefused(1, "three or more", () => NodeLists.ReadWalks(Write("1 2"), graph, names));
        AssertRefused(2, "No arc leads from '2' to '1'", () => NodeLists.ReadWalks(Write("1 2 3\n1 2 1"), graph, names));
    }

    [Fact]
    public void Nodes_that_are_left_out_weigh_one()
    {
        Assert.Equal([1, 2.5, 0], NodeLists.ReadWeights<double>(Write("2 2,5\n3 0"), 3, Numbered.Names));
        AssertRefused(2, "another weight on line 1", () => NodeLists.ReadWeights<int>(Write("2 2\n2 3"), 3, Numbered.Names));
    }
}
