using System.IO.Hashing;

namespace MixinRouting.Tests;

/// <summary>Edits saved files by what docs/storage.md says of the format, without the library's help.</summary>
internal static class FileSurgery
{
    public const int VersionOffset = 8;
    public const int HeaderBytes = 40;
    public const int FirstBodyOffset = HeaderBytes + 16;

    public static byte[] WithInt(this byte[] file, int offset, int value)
    {
        byte[] copy = [.. file];
        BitConverter.TryWriteBytes(copy.AsSpan(offset), value);
        return copy;
    }

    public static byte[] WithChecksumsRepaired(this byte[] file)
    {
        byte[] copy = [.. file];
        BitConverter.TryWriteBytes(copy.AsSpan(32), XxHash3.HashToUInt64(copy.AsSpan(0, 32)));
        foreach (var (start, length) in Bodies(copy))
        {
            BitConverter.TryWriteBytes(copy.AsSpan(start - 8), XxHash3.HashToUInt64(copy.AsSpan(start, length)));
        }

        return copy;
    }

    /// <summary>
    /// Makes a few random changes. Most of them set a whole integer of a section's data to a plausible or an extreme value.
    /// </summary>
    public static byte[] Mutated(this byte[] file, Random random)
    {
        var bodies = Bodies(file).ToList();
        var (start, length) = bodies[random.Next(bodies.Count)];
        int data = Math.Min(start + 4 + BitConverter.ToInt32(file, start) + 12, start + length - 4);
        for (int count = random.Next(1, 4); count > 0; count--)
        {
            int offset = random.Next(8) == 0 ? random.Next(file.Length - 3) : AlignedOffset();
            int old = BitConverter.ToInt32(file, offset);
            int[] values =
            [
                0, -1, old + 1, old - 1, old ^ (1 << random.Next(32)), random.Next(16), random.Next(64), 1 << 28,
                int.MaxValue, int.MaxValue - 1, int.MinValue, BitConverter.ToInt32(file, AlignedOffset()),
            ];
            file = file.WithInt(offset, values[random.Next(values.Length)]);
        }

        return file;

        int AlignedOffset() => data + (4 * random.Next((start + length - data) / 4));
    }

    private static IEnumerable<(int Start, int Length)> Bodies(byte[] file)
    {
        for (int frame = HeaderBytes; frame + 16 <= file.Length;)
        {
            long length = BitConverter.ToInt64(file, frame);
            if (length < 0 || length > file.Length - frame - 16)
            {
                yield break;
            }

            yield return (frame + 16, (int)length);
            frame += 16 + (int)length;
        }
    }
}
