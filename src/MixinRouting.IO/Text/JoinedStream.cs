namespace MixinRouting.IO.Text;

/// <summary>A stream with bytes before and after it. It puts back what was read to detect a format, also from a pipe.</summary>
internal sealed class JoinedStream(
    ReadOnlyMemory<byte> before, Stream middle, ReadOnlyMemory<byte> after = default) : ForwardStream
{
    public long BytesRead { get; private set; }

    public override int Read(Span<byte> buffer)
    {
        int count = before.IsEmpty ? middle.Read(buffer) : Take(ref before, buffer);
        BytesRead += count;
        return count > 0 ? count : Take(ref after, buffer);
    }

    private static int Take(ref ReadOnlyMemory<byte> bytes, Span<byte> buffer)
    {
        int count = Math.Min(bytes.Length, buffer.Length);
        bytes.Span[..count].CopyTo(buffer);
        bytes = bytes[count..];
        return count;
    }
}
