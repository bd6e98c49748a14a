namespace MixinRouting.Benchmarks;

/// <summary>A benchmark cannot give a valid figure: its data or peer is missing, or two sides disagree.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
