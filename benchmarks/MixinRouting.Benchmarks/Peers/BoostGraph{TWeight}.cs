using System.Numerics;

namespace MixinRouting.Benchmarks;

/// <summary>Boost.Graph's Dijkstra on a copy of a graph, in this process.</summary>
internal sealed unsafe class BoostGraph<TWeight> : IDisposable
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly delegate* unmanaged<nint, int, int, int, void*, int> _find;
    private readonly nint _handle;

    public BoostGraph(Graph<TWeight> graph)
    {
        var create = (delegate* unmanaged<int, int, int*, int*, void*, nint>)Function("create");
        _find = (delegate* unmanaged<nint, int, int, int, void*, int>)Function("find");
        fixed (int* tails = graph.Tails, heads = graph.Heads)
        fixed (TWeight* weights = graph.Weights)
        {
            _handle = create(graph.NodeCount, graph.ArcCount, tails, heads, weights);
        }
    }

    public TWeight? FindDistance(int source, int target, bool usesColorMap)
    {
        TWeight distance;
        bool isFound = _find(_handle, source, target, usesColorMap ? 1 : 0, &distance) != 0;
        return isFound ? distance : null;
    }

    public long DistanceSum(ReadOnlySpan<(int Source, int Target)> pairs, bool usesColorMap)
    {
        long sum = 0;
        foreach (var (source, target) in pairs)
        {
            sum += long.CreateChecked(FindDistance(source, target, usesColorMap) ?? TWeight.Zero);
        }

        return sum;
    }

    public void Dispose() => ((delegate* unmanaged<nint, void>)Function("destroy"))(_handle);

    private static nint Function(string verb) => BoostGraph.Function($"{verb}_{typeof(TWeight).Name}");
}
