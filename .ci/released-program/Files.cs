using MixinRouting;
using MixinRouting.IO;

namespace ReleasedProgram;

internal static class Files
{
    /// <summary>Loads what the first run saved, which is the run on the release, and then what this run saves.</summary>
    public static void CheckSavedIndexes(string folder)
    {
        string first = Path.Combine(folder, "first");
        if (!Directory.Exists(first))
        {
            Save(first);
        }

        Load(first);

        string latest = Path.Combine(folder, "latest");
        Save(latest);
        Load(latest);
    }

    public static void CheckDimacs(string folder)
    {
        string path = Path.Combine(folder, "line.gr");
        File.WriteAllText(path, "p sp 3 2\na 1 2 7\na 2 3 8\n");
        NamedGraph<int> file = Dimacs.Read(path);
        Expect.Equal(15, new PlainSearch(PlainSearch.Prepare(file.Graph)).FindDistance(0, 2), "The distance in the file");
        Expect.Equal("3", file.Names.NameOf(2), "The name of the last node");
    }

    private static void Save(string folder)
    {
        Directory.CreateDirectory(folder);
        Graph<int> graph = Town.Graph;
        graph.Save(Path.Combine(folder, "graph.mxr"));
        FastLegalSearch.Prepare(graph, Town.RulesFor(graph)).Save(Path.Combine(folder, "legal.mxr"));
        IndexFile.Save(Path.Combine(folder, "oracle.mxr"), graph, [SeparatorHierarchy.Build(graph)]);
        LandmarkSearch.Prepare(graph).Save(Path.Combine(folder, "landmarks.mxr"));
        TransitSearch.Prepare(graph).Save(Path.Combine(folder, "transit.mxr"));
    }

    private static void Load(string folder)
    {
        Graph<int> graph = GraphFile.Load<int>(Path.Combine(folder, "graph.mxr"));

        using var legal = IndexFile.Open(Path.Combine(folder, "legal.mxr"));
        var prepared = FastLegalSearch.Prepare(graph, Town.RulesFor(graph), new() { Settings = [legal] });
        Reference.Legal.Check(new FastLegalSearch(prepared));

        var oracle = IndexFile.Load<SeparatorHierarchy>(Path.Combine(folder, "oracle.mxr"), graph);
        Reference.Plain.Check(new SeparatorSearch(SeparatorSearch.Prepare(graph, new() { Indexes = [oracle] })));

        using var landmarks = IndexFile.Open(Path.Combine(folder, "landmarks.mxr"));
        Reference.Plain.Check(new LandmarkSearch(LandmarkSearch.Prepare(graph, new() { Settings = [landmarks] })));

        using var transit = IndexFile.Open(Path.Combine(folder, "transit.mxr"));
        Reference.Plain.Check(new TransitSearch(TransitSearch.Prepare(graph, new() { Settings = [transit] })));
    }
}
