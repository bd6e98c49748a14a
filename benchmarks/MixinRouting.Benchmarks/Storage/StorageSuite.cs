using MixinRouting.Benchmarks.Searching;

namespace MixinRouting.Benchmarks.Storage;

internal sealed class StorageSuite : ISuite
{
    public string Name => "storage";

    public string Description => "Saving and loading a graph and its hierarchy, beside making them. [DIMACS file]";

    public void Run(string[] arguments)
    {
        var folder = Directory.CreateTempSubdirectory("mixinrouting-");
        try
        {
            string path = Path.Combine(folder.FullName, "saved.mxr");
            Console.WriteLine("| What | File | Making | Saving | First load | Later loads | Making over first load |");
            Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
            var (graph, readSeconds) = Timing.Once(() => SearchWorkload.Read(arguments));
            var (hierarchy, buildSeconds) = Timing.Once(() => ContractionHierarchy.Build(graph));
            Report(
                "hierarchy", path, buildSeconds, () => IndexFile.Save(path, graph, [hierarchy]),
                () => IndexFile.Load<ContractionHierarchy>(path, graph).ArcCount);
            Report(
                "graph, made from DIMACS", path, readSeconds, () => graph.Save(path),
                () => GraphFile.Load<int>(path).ArcCount);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Report(string name, string path, double makingSeconds, Action save, Func<long> load)
    {
        var (bytes, savingSeconds) = Timing.Once(() =>
        {
            save();
            return new FileInfo(path).Length;
        });
        double first = Timing.Once(load).Seconds, later = Timing.MedianSeconds(load);
        Console.WriteLine(
            $"| {name} | {bytes / 1e6:F1} MB | {1e3 * makingSeconds:N0} ms | {1e3 * savingSeconds:N0} ms "
            + $"| {1e3 * first:N0} ms | {1e3 * later:N0} ms "
            + $"| {makingSeconds / first:N0} |");
    }
}
