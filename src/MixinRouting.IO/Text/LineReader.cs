using System.Text;
using System.Text.Unicode;

namespace MixinRouting.IO.Text;

/// <summary>The one place where text input is decoded, cut into lines and held to its limits.</summary>
internal sealed class LineReader(
    Stream source, string file, TextOptions options, CancellationToken cancellationToken) : IDisposable
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private Stream? _text;
    private IDisposable? _decompressor;
    private byte[] _buffer = new byte[1 << 16];
    private int _start;
    private int _end;
    private long _totalBytes;
    private bool _isAtEnd;
    private bool _hasLegacyText;

    public string File => file;

    public TextOptions Options => options;

    /// <summary>The number of the line that was read last.</summary>
    public long Line { get; private set; }

    public static LineReader Open(string path, TextOptions options, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var stream = new FileStream(
            path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0, FileOptions.SequentialScan);
        return new(stream, path, options, cancellationToken);
    }

    /// <summary>Reads a caller's stream, which stays open. Messages name it by its file, if it has one.</summary>
    public static LineReader Borrow(Stream stream, TextOptions options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (!stream.CanRead)
        {
            throw new ArgumentException("The stream is closed, or cannot be read.", nameof(stream));
        }

        string name = (stream as FileStream)?.Name ?? "stream";
        return new(new JoinedStream(before: default, stream), name, options, cancellationToken);
    }

    /// <summary>Reads a line without its LF, CRLF or CR. The bytes are valid until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<byte> line)
    {
        while (true)
        {
            var rest = _buffer.AsSpan(_start, _end - _start);
            int length = rest.IndexOfAny((byte)'\n', (byte)'\r');
            int lengthSoFar = length < 0 ? rest.Length : length;
            if (lengthSoFar > options.MaxLineBytes)
            {
                throw Error(Line + 1, $"The line is longer than the limit of {options.MaxLineBytes} bytes.");
            }

            // Two more bytes must be in sight to tell CR from CRLF, and from the CRCRLF of text that was converted twice.
            if (!_isAtEnd && (length < 0 || length + 2 >= rest.Length))
            {
                Fill();
                continue;
            }

            line = rest[..lengthSoFar];
            if (rest.IsEmpty)
            {
                return false;
            }

            int lineBreakLength = rest[line.Length..] switch
            {
                [] => 0,
                [(byte)'\r', (byte)'\n', ..] => 2,
                [(byte)'\r', (byte)'\r', (byte)'\n', ..] => 3,
                _ => 1,
            };
            _start += line.Length + lineBreakLength;
            Line++;
            return true;
        }
    }

    /// <summary>The next line as text, or null at the end.</summary>
    public string? ReadText() => TryRead(out var line) ? Decode(line) : null;

    /// <summary>The next few thousand characters, to tell a format by. They stay unread, so this works on a pipe too.</summary>
    public string Preview()
    {
        const int PreviewBytes = 4096;
        while (!_isAtEnd && _end - _start < PreviewBytes)
        {
            Fill();
        }

        var bytes = _buffer.AsSpan(_start, Math.Min(PreviewBytes, _end - _start));
        return Encoding.UTF8.GetString(bytes).ReplaceLineEndings("\n");
    }

    public string Decode(ReadOnlySpan<byte> line)
    {
        if (line.Contains((byte)0))
        {
            throw Error($"The line holds a zero byte, so this is not a text file.");
        }

        bool isUtf8 = Utf8.IsValid(line);
        if (!isUtf8 && !_hasLegacyText)
        {
            _hasLegacyText = true;
            Warn(Line, $"The text is not UTF-8, and is read as Windows-1252.");
        }

        // Joined files have byte-order marks inside, and DOS ends a file with Ctrl+Z.
        return (isUtf8 ? Encoding.UTF8 : Windows1252).GetString(line).Trim('\uFEFF', '\u001A');
    }

    public InputFormatException Error(FormattableString cause) => Error(Line, cause);

    public InputFormatException Error(long? line, FormattableString cause, string? optionName = null) =>
        new(file, line, FormattableString.Invariant(cause)) { OptionName = optionName };

    public void Warn(long? line, FormattableString cause) =>
        options.OnWarning?.Invoke(InputFormatException.Describe(file, line, FormattableString.Invariant(cause)));

    public void Dispose()
    {
        _text?.Dispose();
        _decompressor?.Dispose();
        source.Dispose();
    }

    /// <summary>Moves the unread bytes to the front of the buffer, and reads more behind them.</summary>
    private void Fill()
    {
        cancellationToken.ThrowIfCancellationRequested();
        _buffer.AsSpan(_start.._end).CopyTo(_buffer);
        _end -= _start;
        _start = 0;
        if (_end == _buffer.Length)
        {
            Array.Resize(ref _buffer, 2 * _end);
        }

        int count = ReadBytes(_buffer.AsSpan(_end));
        _isAtEnd = count == 0;
        _end += count;
        _totalBytes += count;
        if (_totalBytes > options.MaxBytes)
        {
            throw Error(Line + 1, $"The file holds more than the limit of {options.MaxBytes} bytes.");
        }
    }

    private int ReadBytes(Span<byte> buffer)
    {
        try
        {
            _text ??= Utf8Input.Open(source, options.MaxCompressionRatio, out _decompressor);
            return _text.Read(buffer);
        }
        catch (InvalidDataException exception)
        {
            throw new InputFormatException(file, null, exception.Message, exception);
        }
        catch (DecoderFallbackException exception)
        {
            throw new InputFormatException(file, null, "The UTF-16 or UTF-32 text is damaged or cut off.", exception);
        }
    }
}
