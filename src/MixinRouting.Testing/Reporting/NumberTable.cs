using System.Runtime.InteropServices;

namespace MixinRouting.Testing.Reporting;

/// <summary>
/// Writes a table of integers, row by row, for the page's script. A number is stored as its difference from the one above it,
/// zigzag-coded in seven bits to a byte (LEB128), and the bytes are written as Base64.
/// </summary>
internal static class NumberTable
{
    public static string Encode(List<int> numbers, int columns)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        var values = CollectionsMarshal.AsSpan(numbers);
        for (int index = 0; index < values.Length; index++)
        {
            int difference = values[index] - (index < columns ? 0 : values[index - columns]);
            writer.Write7BitEncodedInt((difference << 1) ^ (difference >> 31));
        }

        return Convert.ToBase64String(bytes.ToArray());
    }
}
