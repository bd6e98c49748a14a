using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace MixinRouting.Primitives;

/// <summary>Yann Collet's 64-bit hash XXH3 with seed 0. It gives the same values as <see cref="XxHash3"/>.</summary>
/// <remarks>
/// Both stay because of start-up. That class runs as unoptimised code until the runtime recompiles it, and by then most programs
/// have loaded their files. The loops here are optimised from the first call. The benchmark "checksum" shows the difference.
/// The terms stripe, block and secret, and all constants, are those of the XXH3 specification.
/// </remarks>
internal sealed class Checksum
{
    private const int StripeBytes = 64;
    private const int BlockBytes = 16 * StripeBytes;
    private const int MaxShortBytes = 240;
    private const ulong Prime32 = 0x9E3779B1;
    private const ulong Prime64 = 0x9E3779B185EBCA87;
    private const ulong AvalancheFactor = 0x165667919E3779F9;
    private const int LastStripeSecretOffset = 121;
    private const int MergeSecretOffset = 11;

    private readonly ulong[] _sums =
    [
        0xC2B2AE3D, Prime64, 0xC2B2AE3D27D4EB4F, 0x165667B19E3779F9,
        0x85EBCA77C2B2AE63, 0x85EBCA77, 0x27D4EB2F165667C5, Prime32,
    ];

    // The input's last block is summed differently, so up to one block always waits here. The buffer begins with the stripe that
    // came before that block, because the last stripe of the input may reach back into it.
    private readonly byte[] _tail = new byte[StripeBytes + BlockBytes];
    private int _waitingBytes;
    private long _totalBytes;

    /// <summary>The checksum of all that has been appended.</summary>
    public ulong Value
    {
        get
        {
            var waiting = _tail.AsSpan(StripeBytes, _waitingBytes);
            if (_totalBytes <= MaxShortBytes)
            {
                return XxHash3.HashToUInt64(waiting);
            }

            ulong[] sums = [.. _sums];
            AddStripes(sums, waiting[..^1], Secret);
            AddStripes(sums, _tail.AsSpan(_waitingBytes, StripeBytes), Secret[LastStripeSecretOffset..]);
            var keys = MemoryMarshal.Cast<byte, ulong>(Secret[MergeSecretOffset..]);
            ulong hash = (ulong)_totalBytes * Prime64;
            for (int lane = 0; lane < sums.Length; lane += 2)
            {
                ulong high = Math.BigMul(sums[lane] ^ keys[lane], sums[lane + 1] ^ keys[lane + 1], out ulong low);
                hash += high ^ low;
            }

            hash = (hash ^ (hash >> 37)) * AvalancheFactor;
            return hash ^ (hash >> 32);
        }
    }

    /// <summary>The default secret of the specification.</summary>
    private static ReadOnlySpan<byte> Secret =>
    [
        0xB8, 0xFE, 0x6C, 0x39, 0x23, 0xA4, 0x4B, 0xBE, 0x7C, 0x01, 0x81, 0x2C, 0xF7, 0x21, 0xAD, 0x1C,
        0xDE, 0xD4, 0x6D, 0xE9, 0x83, 0x90, 0x97, 0xDB, 0x72, 0x40, 0xA4, 0xA4, 0xB7, 0xB3, 0x67, 0x1F,
        0xCB, 0x79, 0xE6, 0x4E, 0xCC, 0xC0, 0xE5, 0x78, 0x82, 0x5A, 0xD0, 0x7D, 0xCC, 0xFF, 0x72, 0x21,
        0xB8, 0x08, 0x46, 0x74, 0xF7, 0x43, 0x24, 0x8E, 0xE0, 0x35, 0x90, 0xE6, 0x81, 0x3A, 0x26, 0x4C,
        0x3C, 0x28, 0x52, 0xBB, 0x91, 0xC3, 0x00, 0xCB, 0x88, 0xD0, 0x65, 0x8B, 0x1B, 0x53, 0x2E, 0xA3,
        0x71, 0x64, 0x48, 0x97, 0xA2, 0x0D, 0xF9, 0x4E, 0x38, 0x19, 0xEF, 0x46, 0xA9, 0xDE, 0xAC, 0xD8,
        0xA8, 0xFA, 0x76, 0x3F, 0xE3, 0x9C, 0x34, 0x3F, 0xF9, 0xDC, 0xBB, 0xC7, 0xC7, 0x0B, 0x4F, 0x1D,
        0x8A, 0x51, 0xE0, 0x4B, 0xCD, 0xB4, 0x59, 0x31, 0xC8, 0x9F, 0x7E, 0xC9, 0xD9, 0x78, 0x73, 0x64,
        0xEA, 0xC5, 0xAC, 0x83, 0x34, 0xD3, 0xEB, 0xC3, 0xC5, 0x81, 0xA0, 0xFF, 0xFA, 0x13, 0x63, 0xEB,
        0x17, 0x0D, 0xDD, 0x51, 0xB7, 0xF0, 0xDA, 0x49, 0xD3, 0x16, 0x55, 0x26, 0x29, 0xD4, 0x68, 0x9E,
        0x2B, 0x16, 0xBE, 0x58, 0x7D, 0x47, 0xA1, 0xFC, 0x8F, 0xF8, 0xB8, 0xD1, 0x7A, 0xD0, 0x31, 0xCE,
        0x45, 0xCB, 0x3A, 0x8F, 0x95, 0x16, 0x04, 0x28, 0xAF, 0xD7, 0xFB, 0xCA, 0xBB, 0x4B, 0x40, 0x7E,
    ];

    public void Append(ReadOnlySpan<byte> bytes)
    {
        _totalBytes += bytes.Length;
        var block = _tail.AsSpan(StripeBytes);
        int room = BlockBytes - _waitingBytes;
        if (bytes.Length > room)
        {
            bytes[..room].CopyTo(block[_waitingBytes..]);

            // At least one byte is left waiting.
            int wholeBlockCount = (bytes.Length - room - 1) / BlockBytes;
            var whole = bytes.Slice(room, wholeBlockCount * BlockBytes);
            AddBlocks(_sums, block);
            AddBlocks(_sums, whole);
            var lastSummed = whole.IsEmpty ? block : whole;
            lastSummed[^StripeBytes..].CopyTo(_tail);
            bytes = bytes[(room + whole.Length)..];
            _waitingBytes = 0;
        }

        bytes.CopyTo(block[_waitingBytes..]);
        _waitingBytes += bytes.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddBlocks(Span<ulong> sums, ReadOnlySpan<byte> blocks)
    {
        var keys = MemoryMarshal.Cast<byte, ulong>(Secret[^StripeBytes..]);
        for (; !blocks.IsEmpty; blocks = blocks[BlockBytes..])
        {
            AddStripes(sums, blocks[..BlockBytes], Secret);
            for (int lane = 0; lane < sums.Length; lane++)
            {
                sums[lane] = (sums[lane] ^ (sums[lane] >> 47) ^ keys[lane]) * Prime32;
            }
        }
    }

    /// <summary>Adds the whole stripes among some bytes, each with the secret moved on by one lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddStripes(Span<ulong> sums, ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> secret)
    {
        // The eight sums stay in four vector registers during the loop.
        var pairs = MemoryMarshal.Cast<ulong, Vector128<ulong>>(sums);
        var first = pairs[0];
        var second = pairs[1];
        var third = pairs[2];
        var fourth = pairs[3];
        while (bytes.Length >= StripeBytes)
        {
            var stripe = bytes[..StripeBytes];
            var key = secret[..StripeBytes];
            first += Mix(stripe, key);
            second += Mix(stripe[16..], key[16..]);
            third += Mix(stripe[32..], key[32..]);
            fourth += Mix(stripe[48..], key[48..]);
            bytes = bytes[StripeBytes..];
            secret = secret[sizeof(ulong)..];
        }

        pairs[0] = first;
        pairs[1] = second;
        pairs[2] = third;
        pairs[3] = fourth;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> Mix(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> key)
    {
        var data = Vector128.Create(bytes).AsUInt64();
        var keyed = data ^ Vector128.Create(key).AsUInt64();
        var product = Sse2.IsSupported
            ? Sse2.Multiply(keyed.AsUInt32(), (keyed >>> 32).AsUInt32())
            : (keyed & Vector128.Create((ulong)uint.MaxValue)) * (keyed >>> 32);
        return product + Vector128.Shuffle(data, Vector128.Create(1UL, 0UL));
    }
}
