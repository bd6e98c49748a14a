using CsCheck;

namespace MixinRouting.Tests;

public sealed class IndexKindTests : StorageFolder
{
    private static readonly Graph<int> Path3 = TestGraphs.Of(3, (0, 1, 4), (1, 2, 5));

    private static readonly Gen<string> Names =
        Gen.OneOf(Gen.String[Gen.Char[' ', '~'], 0, 300], Gen.String[Gen.Char['\0', '\u04FF'], 0, 300]);

    [Fact]
    public void Every_name_gives_a_valid_kind_and_a_valid_name_is_kept() =>
        Names.Check(name =>
        {
            string kind = IndexFile.ToKind(name);

            Assert.True(IsValid(kind), kind);
            Assert.Equal(IsValid(name), kind == name);
        });

    [Fact]
    public void Names_that_differ_only_in_what_is_cut_or_replaced_give_different_kinds()
    {
        string longStart = new('x', 300);
        Assert.NotEqual(IndexFile.ToKind(longStart + "a"), IndexFile.ToKind(longStart + "b"));
        Assert.NotEqual(IndexFile.ToKind("Größe"), IndexFile.ToKind("Grüße"));
    }

    // Saved files hold the kind, so it must never change. The digits are the published XXH3 hash of no bytes.
    [Fact]
    public void The_hash_in_a_kind_is_fixed() => Assert.Equal("#2d06800538d394c2", IndexFile.ToKind(""));

    [Fact]
    public void A_kind_needs_a_name() => Assert.Throws<ArgumentNullException>("name", () => IndexFile.ToKind(null));

    [Fact]
    public void An_index_that_is_always_built_need_not_be_in_the_file()
    {
        IndexFile.Save(FilePath, Path3, [new Numbers([7])]);
        using var file = IndexFile.Open(FilePath);

        var (numbers, free) = Preparation.Run(
            Path3,
            preparation => (preparation.Require<Numbers>(Path3), preparation.Require<NodeCount>(Path3)),
            new() { Settings = [file] });

        Assert.Equal([7L], numbers.Values);
        Assert.Equal(3, free.Value);
    }

    [Fact]
    public void An_index_that_is_always_built_is_saved_under_its_kind_but_never_read()
    {
        IndexFile.Save(FilePath, Path3, [Preparation.Build<NodeCount>(Path3)]);
        using var file = IndexFile.Open(FilePath);

        Assert.StartsWith("Gr??e#", Assert.Single(file.Kinds));
        Assert.Equal(3, IndexFile.Load<NodeCount>(FilePath, Path3).Value);
        Assert.Equal(5, IndexFile.Load<NodeCount>(FilePath, TestGraphs.Of(5)).Value);
    }

    private static bool IsValid(string kind) => kind.Length is >= 1 and <= 255 && kind.All(letter => letter is >= ' ' and <= '~');

    private sealed class NodeCount(int value) : IStorableIndex<NodeCount, Graph<int>>
    {
        public static string Kind => IndexFile.ToKind("Größe");

        public static bool IsAlwaysBuilt => true;

        public int Value => value;

        public long SizeInBytes => 0;

        public static NodeCount Build(Graph<int> graph, Preparation preparation) => new(graph.NodeCount);

        public static NodeCount Read(IndexReader reader, Graph<int> graph, Preparation preparation) =>
            throw new InvalidOperationException("An index that is always built must not be read.");

        public bool Fits(Graph<int> graph, Preparation preparation) => graph.NodeCount == value;

        public void Write(IndexWriter writer) => writer.Write(value);
    }
}
