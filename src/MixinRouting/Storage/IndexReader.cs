using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using MixinRouting.Graphs;
using MixinRouting.Storage;
using static System.FormattableString;

namespace MixinRouting;

/// <summary>
/// Reads one index's section of a file. It never reads past the section and never allocates more than the section has left.
/// Every failed check is an <see cref="IndexFileException"/>.
/// </summary>
public sealed class IndexReader
{
    private readonly SafeFileHandle _file;
    private readonly string _path;
    private readonly Section _section;
    private readonly CancellationToken _cancellationToken;
    private long _position;

    internal IndexReader(SafeFileHandle file, string path, Section section, CancellationToken cancellationToken)
    {
        _file = file;
        _path = path;
        _section = section;
        _position = section.Start;
        _cancellationToken = cancellationToken;
    }

    /// <summary>
    /// The format version that the index was saved in, from 1 to <see cref="IStorableIndex{TSelf, TGraph}.Version"/>.
    /// </summary>
    public int Version => _section.Version;

    /// <summary>The bytes not yet read. Compare a count with it before allocating by that count.</summary>
    public long RemainingBytes => _section.End - _position;

    /// <summary>Reads one value. It may hold any bits, so read a <c>bool</c> or an enum as a number and check it.</summary>
    public T Read<T>()
        where T : unmanaged
    {
        T value = default;
        ReadValues(new Span<T>(ref value));
        return value;
    }

    /// <summary>Reads an <c>int</c> that must lie between two bounds, both included.</summary>
    public int ReadInRange(int min, int max)
    {
        int value = Read<int>();
        return value >= min && value <= max ? value : throw OutOfRange(value, min, max);
    }

    /// <summary>Reads an array of any length.</summary>
    public T[] ReadArray<T>()
        where T : unmanaged =>
        ReadElements<T>(ReadInRange(0, Array.MaxLength));

    /// <summary>Reads an array that must have a given length.</summary>
    public T[] ReadArray<T>(long length)
        where T : unmanaged
    {
        int storedLength = ReadInRange(0, Array.MaxLength);
        if (storedLength != length)
        {
            throw Damaged(Invariant($"an array has {storedLength} elements, not {length}"));
        }

        return ReadElements<T>(storedLength);
    }

    /// <summary>Reads an array of any length whose values must lie between two bounds, both included.</summary>
    public int[] ReadArrayInRange(int min, int max) => InRange(ReadArray<int>(), min, max);

    /// <summary>Reads an array that must have a given length, and values between two bounds, both included.</summary>
    public int[] ReadArrayInRange(long length, int min, int max) => InRange(ReadArray<int>(length), min, max);

    /// <summary>
    /// Reads the offsets of compressed sparse rows. There must be one more than there are rows, and they must start at 0 and
    /// never decrease.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] ReadOffsets(int rowCount)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rowCount);
        int[] offsets = ReadArray<int>(rowCount + 1L);
        Require(offsets[0] == 0, "the first offset is not 0");
        for (int row = 0; row < rowCount; row++)
        {
            Require(offsets[row] <= offsets[row + 1], "offsets fall");
        }

        return offsets;
    }

    /// <summary>
    /// Reads what <see cref="IndexWriter.WriteAdjacency"/> wrote, for the same weight type and a known number of nodes. It checks
    /// that each neighbour is one of the nodes, that no id is negative, and that each weight is valid. Check yourself that the
    /// ids are below the length of any array that you index with them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Adjacency<TWeight> ReadAdjacency<TWeight>(int nodeCount)
        where TWeight : unmanaged, INumber<TWeight>
    {
        GraphChecks.RequireWeightType<TWeight>();
        ArgumentOutOfRangeException.ThrowIfNegative(nodeCount);
        int[] offsets = ReadOffsets(nodeCount);
        var arcs = ReadArray<AdjacentArc<TWeight>>(offsets[^1]);
        foreach (var arc in arcs)
        {
            Require(GraphChecks.IsValid(arc, nodeCount), "an arc leads to no node, or has an invalid id or weight");
        }

        return new(offsets, arcs);
    }

    /// <summary>Reads and checks a graph with its coordinates.</summary>
    public Graph<TWeight> ReadGraph<TWeight>()
        where TWeight : unmanaged, INumber<TWeight>
    {
        int nodeCount = ReadInRange(0, Graph.MaxCount);
        int[] tails = ReadArray<int>();
        int[] heads = ReadArray<int>(tails.Length);
        var weights = ReadArray<TWeight>(tails.Length);
        var system = (CoordinateSystem)ReadInRange(0, (int)CoordinateSystem.Geographic);
        var points = ReadArray<Point>();
        byte[] padding = ReadArray<byte>(FileFormat.GraphPadding(nodeCount, tails.Length));
        Require(!padding.ContainsAnyExcept((byte)0), "padding is not zero");
        try
        {
            return Graph.FromOwnedArcs(nodeCount, tails, heads, weights).WithOwnedCoordinates(system, points);
        }
        catch (ArgumentException error)
        {
            throw IndexFileException.Damaged(_path, $"in its {_section.Kind}, a graph is invalid. {error.Message}", error);
        }
    }

    /// <summary>Refuses the file as damaged unless a condition holds.</summary>
    /// <param name="condition">What must be true of the data.</param>
    /// <param name="fault">What is wrong otherwise, as a clause: "a shortcut contains itself".</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Require([DoesNotReturnIf(false)] bool condition, string fault)
    {
        if (!condition)
        {
            throw Damaged(fault);
        }
    }

    private IndexFileException Damaged(string fault) => IndexFileException.Damaged(_path, $"in its {_section.Kind}, {fault}");

    private IndexFileException OutOfRange(int value, int min, int max) =>
        Damaged(Invariant($"the value {value} is not between {min} and {max}"));

    private int[] InRange(int[] values, int min, int max)
    {
        // A range is empty for the node ids of a graph without nodes, and IndexOfAnyExceptInRange does not support that.
        if (min > max)
        {
            return values.Length == 0 ? values : throw OutOfRange(values[0], min, max);
        }

        int offender = values.AsSpan().IndexOfAnyExceptInRange(min, max);
        return offender < 0 ? values : throw OutOfRange(values[offender], min, max);
    }

    private T[] ReadElements<T>(int length)
        where T : unmanaged
    {
        RequireBytes((long)length * Unsafe.SizeOf<T>());
        var values = GC.AllocateUninitializedArray<T>(length);
        ReadValues(values.AsSpan());
        return values;
    }

    private void ReadValues<T>(Span<T> values)
        where T : unmanaged
    {
        RequireBytes((long)values.Length * Unsafe.SizeOf<T>());
        while (!values.IsEmpty)
        {
            _cancellationToken.ThrowIfCancellationRequested();
            int count = Math.Min(values.Length, FileFormat.PieceLength<T>());
            var bytes = MemoryMarshal.AsBytes(values[..count]);
            FileFormat.ReadExactly(_file, _path, bytes, _position);
            _position += bytes.Length;
            values = values[count..];
        }
    }

    private void RequireBytes(long count)
    {
        if (count > RemainingBytes)
        {
            throw Damaged(Invariant($"{count} bytes are needed where {RemainingBytes} are left"));
        }
    }
}
