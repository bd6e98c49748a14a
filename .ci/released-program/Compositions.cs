using MixinRouting;

namespace ReleasedProgram;

/// <summary>Searches made of the library's aspects.</summary>
internal static class Compositions
{
    private static readonly Graph<int> Graph = Town.Graph;

    public static void CheckPlain()
    {
        Reference.Plain.Check(new PlainSearch(PlainSearch.Prepare(Graph)));
        Reference.Plain.Check(new TwoWaySearch(TwoWaySearch.Prepare(Graph)));
        Reference.Plain.Check(new StraightLineSearch(StraightLineSearch.Prepare(Graph)));

        double[] quarters = [.. Graph.Weights.ToArray().Select(weight => weight / 4.0)];
        Graph<double> fractional = Graph.WithWeights<double>(quarters);
        var search = new DoubleSearch(DoubleSearch.Prepare(fractional));
        Expect.Equal(Reference.Plain.Distance(0, 77) / 4.0, search.FindDistance(0, 77), "A distance in quarters");
        Expect.Equal(100, fractional.ScaleToIntegers().Factor, "The factor that makes quarters whole");
    }

    public static void CheckIndexed()
    {
        var options = new PrepareOptions { MaxThreads = 1, Settings = [new LandmarkOptions { Count = 4 }] };
        var landmarks = LandmarkSearch.Prepare(Graph, options);
        Expect.Equal(4, landmarks.Index<LandmarkIndex>().Nodes.Length, "The number of landmarks");
        Reference.Plain.Check(new LandmarkSearch(landmarks));

        // One set of options serves several searches, each of which takes what it needs.
        var hierarchy = HierarchySearch.Prepare(Graph, options);
        Reference.Plain.Check(new HierarchySearch(hierarchy));
        Reference.Plain.Check(new BoxSearch(BoxSearch.Prepare(Graph, options)));
        Reference.Plain.Check(new SeparatorSearch(SeparatorSearch.Prepare(Graph)));

        var oneLevel = new TransitNodeOptions { LevelSizes = [30] };
        var sharing = new PrepareOptions { Indexes = hierarchy.Indexes, Settings = [oneLevel] };
        Reference.Plain.Check(new TransitSearch(TransitSearch.Prepare(Graph, sharing)));
    }

    public static void CheckTurnRules()
    {
        TurnRules rules = Town.RulesFor(Graph);
        var splitsCycles = new PrepareOptions { Settings = [new BridgingOptions { SplitsCycles = true }] };
        Reference.Legal.Check(new SplitSearch(SplitSearch.Prepare(Graph, rules)));
        Reference.Legal.Check(new ExpandedSearch(ExpandedSearch.Prepare(Graph, rules)));
        Reference.Legal.Check(new BridgedSearch(BridgedSearch.Prepare(Graph, rules, splitsCycles)));
        Reference.Legal.Check(new FastLegalSearch(FastLegalSearch.Prepare(Graph, rules)));
        Reference.Legal.Check(new LiveSearch(LiveSearch.Prepare(Graph), rules));
        Reference.Legal.Check(new ArcLabelSearch(ArcLabelSearch.Prepare(Graph), rules));
    }
}
