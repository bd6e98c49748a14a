using MixinRouting.IO.Text;

namespace MixinRouting.IO.OpenStreetMap.Reading;

/// <summary>Reads another stream, which it leaves open, with a look at its first bytes and a check after every read.</summary>
internal sealed class MeteredStream : ForwardStream
{
    private const int HeadBytes = 1024;

    private readonly Stream _inner;
    private readonly byte[] _head;
    private long _position;

    public MeteredStream(Stream inner)
    {
        _inner = inner;
        var head = new byte[HeadBytes];
        int length = inner.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        _head = head[..length];
    }

    /// <summary>The first bytes, which reading will still return.</summary>
    public ReadOnlySpan<byte> Head => _head;

    public Action? AfterRead { get; set; }

    public override long Position
    {
        get => _position;
        set => throw new NotSupportedException();
    }

    public override int Read(Span<byte> buffer)
    {
        int count;
        if (_position < _head.Length)
        {
            count = Math.Min(buffer.Length, _head.Length - (int)_position);
            _head.AsSpan((int)_position, count).CopyTo(buffer);
        }
        else
        {
            count = _inner.Read(buffer);
        }

        _position += count;
        AfterRead?.Invoke();
        return count;
    }
}
