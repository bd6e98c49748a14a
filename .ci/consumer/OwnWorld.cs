using MixinRouting;

/// <summary>Searches on objects, states and a grid. Their generic code must work under Native AOT too.</summary>
internal static class OwnWorld
{
    public static string Describe()
    {
        (string From, string To, double Kilometers)[] roads = [("A", "B", 1.5), ("B", "C", 2.25)];
        var network = Network.From(roads, road => road.From, road => road.To, road => road.Kilometers);
        double? kilometers = network.Search<FastSearch>().FindDistance("A", "C");

        var words = new WordSearch(WordSearch.Prepare(default));
        var spellings = words.FindTiedRoutes("", word => word.Length == 3).CountRoutes();

        var jumps = new JumpSearch(JumpSearch.Prepare(GridMap.FromRows([".#.", "..."])));
        int cells = jumps.FindRoute((0, 0), (2, 0)).Nodes.Length;
        return FormattableString.Invariant($"{kilometers} km, {spellings} words, {cells} cells");
    }
}

internal readonly struct Words : IStateSpace<string, char, int>
{
    public void AddMoves(in string state, MoveList<string, char, int> moves)
    {
        moves.Add(state + 'a', 'a', cost: 1);
        moves.Add(state + 'b', 'b', cost: 1);
    }
}

[Search<Words, int>]
internal partial struct WordSearch;

[Search<GridMap, double>, Mixin<OctileDistance>, Mixin<JumpPoints>]
internal partial struct JumpSearch;
