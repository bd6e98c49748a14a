using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;
using Google.Protobuf;
using static System.FormattableString;

namespace MixinRouting.IO.OpenStreetMap.Reading;

/// <summary>
/// Walks the fields of a Protocol Buffers message. Generated message classes would copy every field of a block, most of which
/// routing never needs. After <see cref="NextField"/>, exactly one other method must consume the value.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A CodedInputStream over an array holds nothing to release.")]
internal struct ProtoMessage(ArraySegment<byte> bytes)
{
    private readonly CodedInputStream _input = new(bytes.Array ?? [], bytes.Offset, bytes.Count);
    private uint _tag;

    /// <summary>The number of the next field, or 0 at the end.</summary>
    public int NextField() => WireFormat.GetTagFieldNumber(_tag = _input.ReadTag());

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
        while (bytes.Array![start++] >= 0x80)
        {
        }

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
            values[i] = sum += (values[i] >>> 1) ^ -(values[i] & 1);
        }
    }

    /// <summary>Most of a file is packed numbers, and a library call for each of them would be most of a first import.</summary>
    [MethodImpl(FirstRun.Hot)]
    private static void Unpack(ReadOnlySpan<byte> packed, List<long> values)
    {
        var (value, shift) = (0L, 0);
        for (int i = 0; i < packed.Length && shift < 64; i++)
        {
            value |= (packed[i] & 0x7fL) << shift;
            shift += 7;
            if (packed[i] < 0x80)
            {
                values.Add(value);
                (value, shift) = (0, 0);
            }
        }

        if (shift != 0)
        {
            throw new InvalidDataException("A packed number is cut off or too long.");
        }
    }

    private readonly void Require(WireFormat.WireType expected)
    {
        if (WireFormat.GetTagWireType(_tag) is var actual && actual != expected)
        {
            throw new InvalidDataException(Invariant(
                $"Field {WireFormat.GetTagFieldNumber(_tag)} has the wire type {actual}, not {expected}."));
        }
    }
}
