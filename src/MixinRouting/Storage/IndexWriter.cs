using System.Numerics;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;
using MixinRouting.Storage;

namespace MixinRouting;

/// <summary>
/// Writes one index's section of a file. Values are stored with their layout in memory, so use structs without padding.
/// </summary>
public sealed class IndexWriter
{
    private readonly Stream _stream;
    private readonly Checksum _hash = new();
    private readonly CancellationToken _cancellationToken;

    internal IndexWriter(Stream stream, CancellationToken cancellationToken)
    {
        _stream = stream;
        _cancellationToken = cancellationToken;
    }

    internal ulong Checksum => _hash.Value;

    /// <summary>Writes one value, for <see cref="IndexReader.Read{T}"/>.</summary>
    public void Write<T>(T value)
        where T : unmanaged =>
        WriteValues(new ReadOnlySpan<T>(in value));

    /// <summary>Writes an array with its length, for <see cref="IndexReader.ReadArray{T}()"/> and its checked forms.</summary>
    public void WriteArray<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        Write(values.Length);
        WriteValues(values);
    }

    /// <summary>Writes the arcs of all nodes, for <see cref="IndexReader.ReadAdjacency{TWeight}"/>.</summary>
    /// <exception cref="ArgumentException">The adjacency is a default value.</exception>
    public void WriteAdjacency<TWeight>(Adjacency<TWeight> adjacency)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (adjacency.Offsets.IsEmpty)
        {
            throw new ArgumentException(
                "This adjacency is a default value. Take one from a graph or an AdjacencyBuilder.", nameof(adjacency));
        }

        WriteArray(adjacency.Offsets);
        WriteArray(adjacency.Arcs);
    }

    /// <summary>Writes a graph with its coordinates, for <see cref="IndexReader.ReadGraph{TWeight}"/>.</summary>
    public void WriteGraph<TWeight>(Graph<TWeight> graph)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        Write(graph.NodeCount);
        WriteArray(graph.Tails);
        WriteArray(graph.Heads);
        WriteArray(graph.Weights);
        Write((int)graph.CoordinateSystem);
        WriteArray(graph.Coordinates);
        WriteArray<byte>(new byte[FileFormat.GraphPadding(graph.NodeCount, graph.ArcCount)]);
    }

    private void WriteValues<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        while (!values.IsEmpty)
        {
            _cancellationToken.ThrowIfCancellationRequested();
            int count = Math.Min(values.Length, FileFormat.PieceLength<T>());
            var bytes = MemoryMarshal.AsBytes(values[..count]);
            _hash.Append(bytes);
            _stream.Write(bytes);
            values = values[count..];
        }
    }
}
