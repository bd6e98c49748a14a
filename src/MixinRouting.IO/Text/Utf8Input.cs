using System.Text;

namespace MixinRouting.IO.Text;

/// <summary>Undoes what may be wrapped around text: gzip, a byte-order mark, UTF-16 and UTF-32.</summary>
internal static class Utf8Input
{
    private const int SampleBytes = 256;

    /// <summary>The text as UTF-8, or in its own 8-bit code page. Disposing of the result leaves the source open.</summary>
    /// <exception cref="InvalidDataException">The data is damaged, or of a well-known kind that is not text.</exception>
    public static Stream Open(Stream source, int maxCompressionRatio, out IDisposable? decompressor)
    {
        decompressor = null;
        var sample = Sample(source);
        if (sample is [0x1F, 0x8B, ..])
        {
            source = new CheckedGzipStream(new JoinedStream(sample, source), maxCompressionRatio);
            decompressor = source;
            sample = Sample(source);
        }

        (Encoding? encoding, int markLength) = sample switch
        {
            [0xEF, 0xBB, 0xBF, ..] => ((Encoding?)null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Utf32(bigEndian: false), 4),
            [0, 0, 0xFE, 0xFF, ..] => (Utf32(bigEndian: true), 4),
            [0xFF, 0xFE, ..] => (Utf16(bigEndian: false), 2),
            [0xFE, 0xFF, ..] => (Utf16(bigEndian: true), 2),
            [(byte)'P', (byte)'K', 3, 4, ..] =>
                throw new InvalidDataException("This is a zip archive or a workbook. Unpack it, or save the sheet as CSV."),

            // These are the signatures of bzip2, xz and Zstandard.
            [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..]
                or [0xFD, (byte)'7', (byte)'z', ..]
                or [0x28, 0xB5, 0x2F, 0xFD, ..] =>
                throw new InvalidDataException("Of all kinds of compression, only gzip is read. Unpack the file first."),
            _ => (GuessUtf16(sample), 0),
        };
        var text = new JoinedStream(sample.AsMemory(markLength), source);
        return encoding is null ? text : Encoding.CreateTranscodingStream(text, encoding, Encoding.UTF8);
    }

    private static UnicodeEncoding Utf16(bool bigEndian) => new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);

    private static UTF32Encoding Utf32(bool bigEndian) => new(bigEndian, byteOrderMark: false, throwOnInvalidCharacters: true);

    /// <summary>
    /// Recognises UTF-16 without a byte-order mark. There, digits, separators and Latin letters have a zero in the same one of
    /// their two bytes, whereas 8-bit text has no zeros.
    /// </summary>
    private static UnicodeEncoding? GuessUtf16(byte[] sample)
    {
        int even = sample.Where((value, index) => value == 0 && index % 2 == 0).Count();
        int odd = sample.Count(value => value == 0) - even;
        bool hasManyZeros = Math.Max(even, odd) > sample.Length / 8;
        bool isOneSided = Math.Max(even, odd) > 4 * Math.Min(even, odd);
        return hasManyZeros && isOneSided ? Utf16(bigEndian: even > odd) : null;
    }

    private static byte[] Sample(Stream stream)
    {
        var sample = new byte[SampleBytes];
        return sample[..stream.ReadAtLeast(sample, SampleBytes, throwOnEndOfStream: false)];
    }
}
