using System.Diagnostics.CodeAnalysis;
using System.Text;
using Google.Protobuf;
using static System.FormattableString;

namespace MixinRouting.IO;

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
    public readonly void ReadIntegers(List<long> values)
    {
        if (WireFormat.GetTagWireType(_tag) == WireFormat.WireType.Varint)
        {
            values.Add(_input.ReadInt64());
            return;
        }

        var packed = ReadBytes();
        using var input = new CodedInputStream(packed.Array, packed.Offset, packed.Count);
        while (!input.IsAtEnd)
        {
            values.Add(input.ReadInt64());
        }
    }

    /// <summary>Appends a repeated field that holds each value as its zigzag-coded difference from the one before.</summary>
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

    private readonly void Require(WireFormat.WireType expected)
    {
        if (WireFormat.GetTagWireType(_tag) != expected)
        {
            throw new InvalidDataException(Invariant(
                $"Field {WireFormat.GetTagFieldNumber(_tag)} has the wire type {WireFormat.GetTagWireType(_tag)}, not {expected}."));
        }
    }
}
