using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;
using Google.Protobuf;
using static System.FormattableString;

namespace MixinRouting.IO.OpenStreetMap.Reading;

/// <summary>
/// Walks the fields of a Protocol Buffers message. Generated message classes would copy every field of a block, most of which
/// routing never needs. After <see cref="TryNextField"/>, exactly one other method must consume the value.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A CodedInputStream over an array holds nothing to release.")]
internal struct ProtoMessage(ArraySegment<byte> bytes)
{
    // Each byte of a variable-length integer holds seven of its bits, and has this bit set if another byte follows.
    private const byte ContinuationBit = 0x80;
    private const long ValueBits = 0x7f;

    private readonly CodedInputStream _input = new(bytes.Array ?? [], bytes.Offset, bytes.Count);
    private uint _tag;

    /// <summary>Moves to the next field and gives its number. Returns false at the end of the message.</summary>
    public bool TryNextField(out int field)
    {
        _tag = _input.ReadTag();
        field = WireFormat.GetTagFieldNumber(_tag);
        return field > 0;
    }

    public readonly void Skip() => _input.SkipLastField();

    public readonly long ReadInteger()
    {
        Require(WireFormat.WireType.Varint);
        return _input.ReadInt64();
    }

    public readonly long ReadZigZag()
    {
        Require(WireFormat.WireType.Varint);
        return _input.ReadSInt64();
    }

    /// <summary>A nested message, string or packed list, without a copy.</summary>
    [MethodImpl(FirstRun.Hot)]
    public readonly ArraySegment<byte> ReadBytes()
    {
        Require(WireFormat.WireType.LengthDelimited);
        int start = (int)_input.Position;
        _input.SkipLastField();

        // The value begins after its length, whose last byte is the first without the continuation bit.
        while (bytes.Array![start] >= ContinuationBit)
        {
            start++;
        }

        start++;
        return new(bytes.Array, start, (int)_input.Position - start);
    }

    public readonly string ReadString() => Encoding.UTF8.GetString(ReadBytes());

    /// <summary>Appends a repeated field, which writers may pack or not.</summary>
    [MethodImpl(FirstRun.Hot)]
    public readonly void ReadIntegers(List<long> values)
    {
        if (WireFormat.GetTagWireType(_tag) == WireFormat.WireType.Varint)
        {
            values.Add(_input.ReadInt64());
            return;
        }

        Unpack(ReadBytes(), values);
    }

    /// <summary>Appends a repeated field that holds each value as its zigzag-coded difference from the one before.</summary>
    [MethodImpl(FirstRun.Hot)]
    public readonly void ReadDeltas(List<long> values)
    {
        int first = values.Count;
        ReadIntegers(values);
        long sum = first == 0 ? 0 : values[first - 1];
        for (int i = first; i < values.Count; i++)
        {
            long difference = (values[i] >>> 1) ^ -(values[i] & 1);
            sum += difference;
            values[i] = sum;
        }
    }

    /// <summary>
    /// Decodes packed integers. They are most of a file, and a call to the library for each would take most of an import's time.
    /// </summary>
    [MethodImpl(FirstRun.Hot)]
    private static void Unpack(ReadOnlySpan<byte> packed, List<long> values)
    {
        // Each number takes at least one byte. Growing step by step would copy the list often.
        values.EnsureCapacity(values.Count + packed.Length);
        long value = 0;
        int shift = 0;
        for (int i = 0; i < packed.Length && shift < 64; i++)
        {
            value |= (packed[i] & ValueBits) << shift;
            shift += 7;
            if (packed[i] < ContinuationBit)
            {
                values.Add(value);
                value = 0;
                shift = 0;
            }
        }

        if (shift != 0)
        {
            throw new InvalidDataException("A packed number is cut off or too long.");
        }
    }

    private readonly void Require(WireFormat.WireType expected)
    {
        var actual = WireFormat.GetTagWireType(_tag);
        if (actual != expected)
        {
            throw new InvalidDataException(Invariant(
                $"Field {WireFormat.GetTagFieldNumber(_tag)} has the wire type {actual}, not {expected}."));
        }
    }
}
