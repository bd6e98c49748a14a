using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies;

/// <summary>
/// Holds the input arcs of each arc of a hierarchy as one run in an array, so that unpacking a route is a few copies. Splitting
/// its shortcuts would take a cache miss and a mispredicted branch for nearly every input arc.
/// </summary>
/// <remarks>
/// A shortcut's run consists of the runs of its halves, so only an arc that is no shortcut's half needs room of its own. On road
/// networks the array has about as many entries as the hierarchy has arcs.
/// </remarks>
internal sealed class UnpackedArcs
{
    private const int MaxEntriesPerArc = 4;
    private const int NoStart = -1;

    private readonly Run[] _runs;
    private readonly int[] _inputArcs;

    private UnpackedArcs(Run[] runs, int[] inputArcs)
    {
        _runs = runs;
        _inputArcs = inputArcs;
    }

    public long SizeInBytes => ((long)Unsafe.SizeOf<Run>() * _runs.Length) + ((long)sizeof(int) * _inputArcs.Length);

    /// <summary>Unpacks all arcs of a hierarchy. Returns null if that would take too much memory.</summary>
    public static UnpackedArcs? Of(ArcOrigin[] origins, Adjacency<int> upward, Adjacency<int> downward)
    {
        int[] bottomUp = ArcsByRank(upward, downward);
        var runs = Measure(bottomUp, origins);
        long maxEntryCount = Math.Min((long)MaxEntriesPerArc * origins.Length, Array.MaxLength);
        return TryPlace(bottomUp, origins, runs, maxEntryCount, out int entryCount)
            ? new(runs, Fill(bottomUp, origins, runs, entryCount))
            : null;
    }

    /// <summary>
    /// Appends the input arcs that a route stands for. It appends nothing and returns false if an arc has no run, and at a sign
    /// of a cycle: two zero-weight arcs in a row, or as many arcs as there are nodes.
    /// </summary>
    public bool TryUnpack(ReadOnlySpan<int> arcs, int nodeCount, List<int> lowerArcs)
    {
        var runs = _runs;
        int[] inputArcs = _inputArcs;

        // No branch in this loop depends on a run, so the cache misses of all runs overlap.
        long length = 0;
        bool fails = false;
        bool followsZeroWeight = false;
        foreach (int arc in arcs)
        {
            var run = runs[arc];
            CacheHints.Prefetch(inputArcs, run.Start);
            length += run.Length;
            fails |= run.IsMissing | (followsZeroWeight & run.StartsWithZeroWeight);
            followsZeroWeight = run.EndsWithZeroWeight;
        }

        if (fails || length >= nodeCount)
        {
            return false;
        }

        int end = lowerArcs.Count;
        CollectionsMarshal.SetCount(lowerArcs, end + (int)length);
        var route = CollectionsMarshal.AsSpan(lowerArcs);
        foreach (int arc in arcs)
        {
            var run = runs[arc];
            inputArcs.AsSpan(run.Start, run.Length).CopyTo(route[end..]);
            end += run.Length;
        }

        return true;
    }

    /// <summary>The ids of all arcs, in the order of their lower ends. Each shortcut comes after its halves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] ArcsByRank(Adjacency<int> upward, Adjacency<int> downward)
    {
        var arcs = new int[upward.Arcs.Length + downward.Arcs.Length];
        int count = 0;
        for (int rank = 0; rank < upward.NodeCount; rank++)
        {
            foreach (ref readonly var arc in upward[rank])
            {
                arcs[count] = arc.Id;
                count++;
            }

            foreach (ref readonly var arc in downward[rank])
            {
                arcs[count] = arc.Id;
                count++;
            }
        }

        return arcs;
    }

    /// <summary>Makes each arc's run, without a start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Run[] Measure(int[] bottomUp, ArcOrigin[] origins)
    {
        var runs = new Run[origins.Length];
        foreach (int arc in bottomUp)
        {
            var origin = origins[arc];
            runs[arc] = origin.IsShortcut
                ? Run.OfShortcut(runs[origin.First], runs[origin.Second])
                : Run.OfInputArc(origin.HasZeroWeight);
        }

        return runs;
    }

    /// <summary>Gives each run its start: inside the highest shortcut of which its arc is a half, or else at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryPlace(int[] bottomUp, ArcOrigin[] origins, Run[] runs, long maxEntryCount, out int entryCount)
    {
        entryCount = 0;
        for (int position = bottomUp.Length - 1; position >= 0; position--)
        {
            int arc = bottomUp[position];
            ref var run = ref runs[arc];
            if (run.Start == NoStart)
            {
                if (run.Length > maxEntryCount - entryCount)
                {
                    return false;
                }

                run.Start = entryCount;
                entryCount += run.Length;
            }

            var origin = origins[arc];
            if (origin.IsShortcut && !run.IsMissing)
            {
                ref var first = ref runs[origin.First];
                first.PlaceOnce(run.Start);
                runs[origin.Second].PlaceOnce(run.Start + first.Length);
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Fill(int[] bottomUp, ArcOrigin[] origins, Run[] runs, int entryCount)
    {
        var inputArcs = new int[entryCount];
        foreach (int arc in bottomUp)
        {
            var origin = origins[arc];
            var run = runs[arc];
            if (!origin.IsShortcut)
            {
                inputArcs[run.Start] = origin.First;
            }
            else if (!run.IsMissing)
            {
                // A half that was placed inside this run is copied onto itself.
                var first = runs[origin.First];
                var second = runs[origin.Second];
                inputArcs.AsSpan(first.Start, first.Length).CopyTo(inputArcs.AsSpan(run.Start));
                inputArcs.AsSpan(second.Start, second.Length).CopyTo(inputArcs.AsSpan(run.Start + first.Length));
            }
        }

        return inputArcs;
    }

    /// <summary>Where the input arcs of one arc of the hierarchy lie. It takes eight bytes.</summary>
    private record struct Run(int Start, ushort Length, bool StartsWithZeroWeight, bool EndsWithZeroWeight)
    {
        /// <summary>A shortcut has no run if it is too long, or if it may contain a cycle.</summary>
        public readonly bool IsMissing => Length == 0;

        public static Run OfInputArc(bool hasZeroWeight) => new(NoStart, Length: 1, hasZeroWeight, hasZeroWeight);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Run OfShortcut(Run first, Run second)
        {
            int length = first.Length + second.Length;
            bool mayHaveCycle = first.EndsWithZeroWeight && second.StartsWithZeroWeight;
            bool isMissing = first.IsMissing || second.IsMissing || mayHaveCycle || length > ushort.MaxValue;
            return new(NoStart, (ushort)(isMissing ? 0 : length), first.StartsWithZeroWeight, second.EndsWithZeroWeight);
        }

        public void PlaceOnce(int start) => Start = Start == NoStart ? start : Start;
    }
}
