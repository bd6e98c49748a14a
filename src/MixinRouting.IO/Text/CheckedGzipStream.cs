using System.IO.Compression;

namespace MixinRouting.IO.Text;

/// <summary>
/// Decompresses gzip, and throws <see cref="InvalidDataException"/> where the data is cut off, which <see cref="GZipStream"/>
/// takes for the end. A gzip file is a sequence of members. This stream appends a member that holds an end mark, which comes out
/// only if all members before it were whole.
/// </summary>
internal sealed class CheckedGzipStream : ForwardStream
{
    private const long BytesAlwaysAllowed = 64 << 20;
    private static readonly byte[] LastMember = CompressEndMark();

    private readonly JoinedStream _compressed;
    private readonly GZipStream _gzip;
    private readonly int _maxRatio;
    private readonly byte[] _buffer = new byte[1 << 16];
    private int _start;
    private int _end;
    private long _total;

    public CheckedGzipStream(Stream compressed, int maxRatio)
    {
        _compressed = new(default, compressed, LastMember);
        _gzip = new(_compressed, CompressionMode.Decompress);
        _maxRatio = maxRatio;
    }

    private static ReadOnlySpan<byte> EndMark => "\0end of gzip\0"u8;

    public override int Read(Span<byte> buffer)
    {
        // The last bytes are held back, because they may be the mark.
        while (_end - _start <= EndMark.Length)
        {
            _buffer.AsSpan(_start.._end).CopyTo(_buffer);
            _end -= _start;
            _start = 0;
            int added = Decompress(_buffer.AsSpan(_end));
            if (added == 0)
            {
                return EndMark.SequenceEqual(_buffer.AsSpan(0, _end)) ? 0 : throw Damaged(null);
            }

            _end += added;
        }

        int count = Math.Min(buffer.Length, _end - _start - EndMark.Length);
        _buffer.AsSpan(_start, count).CopyTo(buffer);
        _start += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        _gzip.Dispose();
        _compressed.Dispose();
        base.Dispose(disposing);
    }

    private static InvalidDataException Damaged(Exception? cause) => new("The gzip data is damaged or cut off.", cause);

    private static byte[] CompressEndMark()
    {
        var member = new MemoryStream();
        using (var gzip = new GZipStream(member, CompressionLevel.Fastest))
        {
            gzip.Write(EndMark);
        }

        return member.ToArray();
    }

    private int Decompress(Span<byte> buffer)
    {
        int count;
        try
        {
            count = _gzip.Read(buffer);
        }
        catch (InvalidDataException exception)
        {
            throw Damaged(exception);
        }

        _total += count;
        if (_total > BytesAlwaysAllowed && _total / _compressed.BytesRead >= _maxRatio)
        {
            throw new InvalidDataException(
                FormattableString.Invariant($"The gzip data grows to more than {_maxRatio} times its size, which is the limit."));
        }

        return count;
    }
}
