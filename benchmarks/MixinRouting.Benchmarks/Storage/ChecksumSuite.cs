using System.IO.Hashing;
using MixinRouting.Primitives;
using MixinRouting.Storage;

namespace MixinRouting.Benchmarks.Storage;

internal sealed class ChecksumSuite : ISuite
{
    // As much as a program reads that loads New York's graph and its hierarchy, and takes the graph's fingerprint.
    private const int TotalBytes = 44_000_000;

    public string Name => "checksum";

    public string Description => "Our XXH3 beside the one in System.IO.Hashing, at first use and later.";

    public void Run(string[] arguments)
    {
        byte[] piece = new byte[FileFormat.PieceBytes];
        new Random(1).NextBytes(piece);
        Console.WriteLine("| XXH3 of 44 MB | First use in the process | Later |");
        Console.WriteLine("| --- | ---: | ---: |");
        long ours = Report("ours", () =>
        {
            var checksum = new Checksum();
            AppendAll(checksum.Append, piece);
            return (long)checksum.Value;
        });
        long theirs = Report("`System.IO.Hashing`", () =>
        {
            var checksum = new XxHash3();
            AppendAll(checksum.Append, piece);
            return (long)checksum.GetCurrentHashAsUInt64();
        });
        Workload.RequireAgreement("the checksums", ours, theirs);
    }

    private static void AppendAll(Action<ReadOnlySpan<byte>> append, byte[] piece)
    {
        for (int doneBytes = 0; doneBytes < TotalBytes; doneBytes += piece.Length)
        {
            append(piece);
        }
    }

    private static long Report(string name, Func<long> hash)
    {
        var (value, firstSeconds) = Timing.Once(hash);
        double laterSeconds = Timing.MedianSeconds(hash);
        Console.WriteLine($"| {name} | {1e3 * firstSeconds:F0} ms | {1e3 * laterSeconds:F1} ms |");
        return value;
    }
}
