using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting;

public sealed partial class SeparatorHierarchy
{
    // The number of queries whose rows are requested from memory before the first of them is answered.
    private const int BlockSize = 32;
    private const int EntriesPerCacheLine = 16;
    private const int EntriesPerVector = 8;

    /// <summary>
    /// Answers many queries, faster than one by one: it loads the rows of later pairs while it works on earlier ones.
    /// </summary>
    /// <param name="pairs">The queries.</param>
    /// <param name="distances">Receives each pair's distance, or null if it has no route.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    /// <exception cref="ArgumentException">The two spans differ in length.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The graph has no such node.</exception>
    /// <exception cref="OverflowException">A distance is too large for <c>int</c>.</exception>
    public void FindDistances(
        ReadOnlySpan<(int Source, int Target)> pairs, Span<int?> distances, CancellationToken cancellationToken = default)
    {
        if (distances.Length != pairs.Length)
        {
            throw new ArgumentException(
                FormattableString.Invariant($"There are {pairs.Length} pairs, but room for {distances.Length} distances."),
                nameof(distances));
        }

        Span<RowPair> rows = stackalloc RowPair[BlockSize];
        for (int first = 0; first < pairs.Length; first += BlockSize)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int count = Math.Min(BlockSize, pairs.Length - first);
            var block = pairs.Slice(first, count);
            var rest = pairs[(first + count)..];
            var nextBlock = rest[..Math.Min(BlockSize, rest.Length)];

            // A header says where its row is, so the headers are requested one block earlier than the rows.
            PrefetchRows(block, rows);
            PrefetchHeaders(nextBlock);
            AnswerBlock(block, rows, distances.Slice(first, count));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PrefetchHeaders(ReadOnlySpan<(int Source, int Target)> pairs)
    {
        foreach (var (source, target) in pairs)
        {
            CacheHints.Prefetch(_headers, source);
            CacheHints.Prefetch(_headers, target);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PrefetchRows(ReadOnlySpan<(int Source, int Target)> pairs, Span<RowPair> located)
    {
        var (forward, backward) = _tables;
        for (int index = 0; index < pairs.Length; index++)
        {
            var rows = Locate(pairs[index].Source, pairs[index].Target);
            located[index] = rows;

            // The query reads whole vectors, so the last column is rounded up to the end of one.
            int last = (rows.BoundarySize - 1) | (EntriesPerVector - 1);
            for (int column = 0; column < last; column += EntriesPerCacheLine)
            {
                CacheHints.Prefetch(forward, rows.ForwardStart + column);
                CacheHints.Prefetch(backward, rows.BackwardStart + column);
            }

            // A row need not start at a cache line, so its end may lie in one more line.
            CacheHints.Prefetch(forward, rows.ForwardStart + last);
            CacheHints.Prefetch(backward, rows.BackwardStart + last);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AnswerBlock(ReadOnlySpan<(int Source, int Target)> pairs, ReadOnlySpan<RowPair> located, Span<int?> distances)
    {
        for (int index = 0; index < pairs.Length; index++)
        {
            var (source, target) = pairs[index];
            long sum = Sum(located[index]);
            distances[index] = sum < Saturating.Overflow
                ? (int)sum
                : Distances.ToAnswer(Answer(source, target, arcs: null), source, target);
        }
    }
}
