using MixinRouting.Benchmarks.Containers;
using MixinRouting.Benchmarks.Searching;

namespace MixinRouting.Benchmarks.Potentials;

internal sealed partial class LandmarkSuite : ISuite
{
    public string Name => "landmarks";

    public string Description => "Landmarks: preparing and queries, by their number. [DIMACS file]";

    public void Run(string[] arguments)
    {
        const int PairCount = 500;
        var graph = SearchWorkload.Read(arguments);
        var table = new QueryTable(graph);
        foreach (int count in (int[])[8, 16, 32])
        {
            var options = new PrepareOptions { Settings = [new LandmarkOptions { Count = count }] };
            var forward = table.Add(
                $"{count} landmarks", () => Forward.Prepare(graph, options), prepared => new Forward(prepared), PairCount);
            table.Add(
                "the same, bidirectional", () => BothWays.Prepare(graph, new() { Indexes = forward.Indexes }),
                prepared => new BothWays(prepared), PairCount);
        }
    }

    [Search, Mixin<Landmarks>]
    private partial struct Forward;

    [Search, Mixin<Landmarks>, Mixin<Bidirectional>]
    private partial struct BothWays;
}
