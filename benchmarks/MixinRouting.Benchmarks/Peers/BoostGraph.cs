using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace MixinRouting.Benchmarks;

/// <summary>Boost.Graph's Dijkstra in this process. It is compiled on first use, which needs g++ and the Boost headers.</summary>
internal sealed unsafe class BoostGraph : IDisposable
{
    private static readonly Lazy<nint> Library = new(() => NativeLibrary.Load(Compile()));

    private readonly delegate* unmanaged<nint, int, int, int, int> _distance;
    private readonly nint _handle;

    public BoostGraph(Graph<int> graph)
    {
        nint createAddress = NativeLibrary.GetExport(Library.Value, "boost_create");
        var create = (delegate* unmanaged<int, int, int*, int*, int*, nint>)createAddress;
        _distance = (delegate* unmanaged<nint, int, int, int, int>)NativeLibrary.GetExport(Library.Value, "boost_distance");
        fixed (int* tails = graph.Tails, heads = graph.Heads, weights = graph.Weights)
        {
            _handle = create(graph.NodeCount, graph.ArcCount, tails, heads, weights);
        }
    }

    /// <summary>One unit: the mean query on a graph, by the faster of Boost.Graph's two forms.</summary>
    public static double UnitSeconds(Graph<int> graph)
    {
        using var boost = new BoostGraph(graph);
        var pairs = Workload.Pairs(graph.NodeCount, 100);
        return Math.Min(
            Timing.Once(() => boost.DistanceSum(pairs, usesColorMap: true)).Seconds,
            Timing.Once(() => boost.DistanceSum(pairs, usesColorMap: false)).Seconds) / pairs.Length;
    }

    public long DistanceSum(ReadOnlySpan<(int Source, int Target)> pairs, bool usesColorMap)
    {
        long sum = 0;
        foreach (var (source, target) in pairs)
        {
            int distance = _distance(_handle, source, target, usesColorMap ? 1 : 0);
            sum += distance == int.MaxValue ? 0 : distance;
        }

        return sum;
    }

    public void Dispose() => ((delegate* unmanaged<nint, void>)NativeLibrary.GetExport(Library.Value, "boost_destroy"))(_handle);

    private static string Compile()
    {
        const string Remedy = "On Debian: apt-get install g++ libboost-graph-dev.";
        string source = Path.Combine(AppContext.BaseDirectory, "Peers", "boost_dijkstra.cpp");
        string sourceHash = Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(source)));
        string library = Path.ChangeExtension(source, $"{sourceHash[..8]}.so");
        if (File.Exists(library))
        {
            return library;
        }

        try
        {
            string[] flags =
                ["-O3", "-march=native", "-DNDEBUG", "-std=c++17", "-shared", "-fPIC", "-fvisibility-inlines-hidden"];
            using var compiler = Process.Start("g++", [.. flags, source, "-o", library]);
            compiler.WaitForExit();
            return compiler.ExitCode == 0
                ? library
                : throw new BenchmarkException($"The Boost.Graph peer did not compile. {Remedy}");
        }
        catch (Win32Exception)
        {
            throw new BenchmarkException($"The Boost.Graph peer needs g++. {Remedy}");
        }
    }
}
