using ArcFlags;
using MixinRouting;
using MixinRouting.Testing;

// The verifier throws if the pruner drops a shortest path. Larger graphs than its default put several nodes in each region.
SearchVerifier.Verify<int>(graph => new FlagSearch(FlagSearch.Prepare(graph)), new() { MaxNodes = 200, GraphCount = 60 });
Console.WriteLine("The verifier found no fault.");

var roads = GraphGenerator.Roads(nodeCount: 5000);
var prepared = FlagSearch.Prepare(roads, new() { Progress = new ProgressInTenths() });

string path = Path.GetTempFileName();
prepared.Save(path);
using (var file = IndexFile.Open(path))
{
    prepared = FlagSearch.Prepare(roads, new() { Settings = [file] });
}

Console.WriteLine($"Saved and loaded {prepared.SizeInBytes} bytes.");
File.Delete(path);

var flagged = new FlagSearch(prepared);
var plain = new PlainSearch(PlainSearch.Prepare(roads));
var (source, target) = GraphGenerator.Pairs(roads.NodeCount, count: 1)[0];
int? distance = flagged.FindDistance(source, target);
int? expected = plain.FindDistance(source, target);
Console.WriteLine($"Arc flags: distance {distance}, {flagged.Counting.SettledNodes} settled nodes.");
Console.WriteLine($"Dijkstra:  distance {expected}, {plain.Counting.SettledNodes} settled nodes.");
return distance == expected && flagged.Counting.SettledNodes < plain.Counting.SettledNodes ? 0 : 1;

[Search, Mixin<ArcFlagPruning>, Mixin<Counting>]
internal partial struct FlagSearch;

[Search, Mixin<Counting>]
internal partial struct PlainSearch;

internal sealed class ProgressInTenths : IProgress<PrepareProgress>
{
    private int _nextTenth;

    public void Report(PrepareProgress value)
    {
        if (10 * value.Fraction >= _nextTenth)
        {
            Console.WriteLine($"{value.Stage}: {value.Fraction:P0}");
            _nextTenth++;
        }
    }
}
