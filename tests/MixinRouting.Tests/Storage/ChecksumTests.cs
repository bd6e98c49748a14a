using System.IO.Hashing;
using MixinRouting.Primitives;

namespace MixinRouting.Tests;

public class ChecksumTests
{
    [Theory]
    [InlineData(70)]
    [InlineData(3000)]
    [InlineData(int.MaxValue)]
    public void It_is_xxh3_for_every_length_however_the_bytes_are_cut(int maxPieceLength)
    {
        var random = new Random(1);
        byte[] bytes = new byte[100_000];
        random.NextBytes(bytes);
        foreach (int length in Enumerable.Range(0, 4200).Append(bytes.Length))
        {
            var checksum = new Checksum();
            for (int start = 0, count; start < length; start += count)
            {
                count = Math.Min(random.Next(maxPieceLength), length - start);
                checksum.Append(bytes.AsSpan(start, count));
            }

            Assert.Equal(XxHash3.HashToUInt64(bytes.AsSpan(0, length)), checksum.Value);
        }
    }
}
