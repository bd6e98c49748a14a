namespace MixinRouting.Snapping;

/// <summary>
/// A balanced k-d tree in three dimensions, stored in one array. A subtree is a range of the array. The entry in its middle
/// splits it along one axis, with the lower entries before it and the higher ones after it. A short range is a leaf, and is not
/// ordered.
/// </summary>
internal sealed class KdTree
{
    private const int LeafSize = 8;

    private readonly Entry[] _entries;

    /// <summary>For each entry that splits a range, the axis along which it does.</summary>
    private readonly byte[] _axes;

    /// <summary>Takes over the array, which must not be empty.</summary>
    public KdTree(Entry[] entries)
    {
        _entries = entries;
        _axes = new byte[entries.Length];
        Split(0, entries.Length);
    }

    /// <summary>The node nearest to a position; of several, the one with the lowest id.</summary>
    /// <returns>Null if the squares of all distances overflow, so that they cannot be compared.</returns>
    public int? FindNearest(Position position)
    {
        var best = (SquaredDistance: double.PositiveInfinity, Node: int.MaxValue);
        Search(0, _entries.Length, position, gap: default, ref best);
        bool isDecided = double.IsFinite(best.SquaredDistance) || _entries.Length == 1;
        return isDecided ? best.Node : null;
    }

    /// <summary>
    /// Searches a range for a better entry. The splits above the range confine its entries to a box, and
    /// <paramref name="gap"/> holds the distance from the position to that box along each axis.
    /// </summary>
    private void Search(int start, int end, Position position, Position gap, ref (double SquaredDistance, int Node) best)
    {
        if (end - start <= LeafSize)
        {
            for (int i = start; i < end; i++)
            {
                Consider(_entries[i], position, ref best);
            }

            return;
        }

        int middle = start + ((end - start) / 2);
        int axis = _axes[middle];
        double offset = position[axis] - _entries[middle].Position[axis];
        var lower = (Start: start, End: middle);
        var upper = (Start: middle + 1, End: end);
        var (near, far) = offset < 0 ? (lower, upper) : (upper, lower);
        Consider(_entries[middle], position, ref best);
        Search(near.Start, near.End, position, gap, ref best);

        // The far half is searched even at an equal distance, since it may hold a node with a lower id.
        var farGap = gap.With(axis, offset);
        if (farGap.SquaredLength <= best.SquaredDistance)
        {
            Search(far.Start, far.End, position, farGap, ref best);
        }
    }

    private static void Consider(in Entry entry, Position position, ref (double SquaredDistance, int Node) best)
    {
        double squaredDistance = entry.Position.SquaredDistanceTo(position);
        if (squaredDistance < best.SquaredDistance || (squaredDistance == best.SquaredDistance && entry.Node < best.Node))
        {
            best = (squaredDistance, entry.Node);
        }
    }

    private void Split(int start, int end)
    {
        if (end - start <= LeafSize)
        {
            return;
        }

        int middle = start + ((end - start) / 2);
        var entries = _entries.AsSpan(start..end);
        _axes[middle] = WidestAxis(entries);
        SelectMedian(entries, _axes[middle]);
        Split(start, middle);
        Split(middle + 1, end);
    }

    private static byte WidestAxis(ReadOnlySpan<Entry> entries)
    {
        var low = entries[0].Position;
        var high = low;
        foreach (var ((x, y, z), _) in entries)
        {
            low = new(double.MinNative(low.X, x), double.MinNative(low.Y, y), double.MinNative(low.Z, z));
            high = new(double.MaxNative(high.X, x), double.MaxNative(high.Y, y), double.MaxNative(high.Z, z));
        }

        var extent = high - low;
        byte widest = 0;
        for (byte axis = 1; axis < Position.AxisCount; axis++)
        {
            if (extent[axis] > extent[widest])
            {
                widest = axis;
            }
        }

        return widest;
    }

    /// <summary>
    /// Moves the median along an axis to the middle, by Hoare's quickselect. Random pivots keep the time linear on ordered input,
    /// and no answer depends on them.
    /// </summary>
    private static void SelectMedian(Span<Entry> entries, int axis)
    {
        int middle = entries.Length / 2;
        int low = 0;
        int high = entries.Length - 1;
        while (low < high)
        {
            double pivot = entries[Random.Shared.Next(low, high + 1)].Position[axis];
            int left = low;
            int right = high;
            while (left <= right)
            {
                if (entries[left].Position[axis] < pivot)
                {
                    left++;
                }
                else if (entries[right].Position[axis] > pivot)
                {
                    right--;
                }
                else
                {
                    (entries[left], entries[right]) = (entries[right], entries[left]);
                    left++;
                    right--;
                }
            }

            // Go on in the part that holds the middle. If that lies between the parts, it equals the pivot and the loop ends.
            if (middle > right)
            {
                low = left;
            }

            if (middle < left)
            {
                high = right;
            }
        }
    }

    public readonly record struct Entry(Position Position, int Node);
}
