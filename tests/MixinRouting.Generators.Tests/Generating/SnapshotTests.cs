namespace MixinRouting.Generators.Tests.Generating;

/// <summary>
/// The emitted code is meant to be read, so a change to it is reviewed: rename a *.received.txt to *.verified.txt to accept it.
/// </summary>
public class SnapshotTests
{
    [Theory]
    [InlineData("Dijkstra", "Search")]
    [InlineData("FilteredAStar", "Search, Mixin<GoalDirected<Euclidean>>, Mixin<Filter>, Mixin<Counting>")]
    [InlineData("BidirectionalAStar", "Search<Graph<double>, double>, Mixin<GoalDirected<Euclidean>>, Mixin<Bidirectional>")]
    [InlineData("Walks", "Search, Mixin<TurnRestrictions<ArcLabels>>, Mixin<Timetable>, Mixin<Horizon>")]
    [InlineData(
        "Layers", "Search, Mixin<TurnRestrictions<NodeSplitting>>, Mixin<BidirectionalCH>, Mixin<ContainerPruning<BoundingBox>>")]
    public Task The_emitted_code_is_as_reviewed(string name, string attributes)
    {
        var emitted = new TestProject($"[{attributes}] public partial struct {name};").Generate().SyntaxTrees.Last();
        return Verify(emitted.ToString()).UseDirectory("Snapshots").UseFileName(name).DisableDiff();
    }
}
