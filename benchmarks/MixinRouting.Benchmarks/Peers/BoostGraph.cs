using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace MixinRouting.Benchmarks;

/// <summary>Boost.Graph as a native library. It is compiled on first use, which needs g++ and the Boost headers.</summary>
internal static class BoostGraph
{
    private static readonly Lazy<nint> Library = new(() => NativeLibrary.Load(Compile()));

    /// <summary>One unit: the mean query on a graph, by the faster of Boost.Graph's two forms.</summary>
    public static double UnitSeconds(Graph<int> graph)
    {
        using var boost = new BoostGraph<int>(graph);
        var pairs = Workload.Pairs(graph.NodeCount, 100);
        return Math.Min(
            Timing.Once(() => boost.DistanceSum(pairs, usesColorMap: true)).Seconds,
            Timing.Once(() => boost.DistanceSum(pairs, usesColorMap: false)).Seconds) / pairs.Length;
    }

    public static nint Function(string name) => NativeLibrary.GetExport(Library.Value, name);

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
