namespace MixinRouting.Tests;

/// <summary>A user's index that holds any numbers, and runs any code while it is being saved.</summary>
internal sealed class Numbers(long[] values, Action whileWriting = null) : IStorableIndex<Numbers, Graph<int>>
{
    public static string Kind => "numbers";

    public static int Version => 2;

    public long[] Values => values;

    public long SizeInBytes => 8L * values.Length;

    public static Numbers Build(Graph<int> graph, Preparation preparation) => new([graph.NodeCount]);

    public static Numbers Read(IndexReader reader, Graph<int> graph, Preparation preparation) => new(reader.ReadArray<long>());

    public bool Fits(Graph<int> graph, Preparation preparation) => true;

    public void Write(IndexWriter writer)
    {
        writer.WriteArray<long>(values);
        whileWriting?.Invoke();
    }
}
