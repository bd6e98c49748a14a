namespace MixinRouting.Snapping;

/// <summary>
/// A balanced k-d tree in three dimensions, stored in one array: each range has its splitting entry in the middle.
/// </summary>
internal sealed class KdTree
{
    private const int LeafSize = 8;

    private readonly Entry[] _entries;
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
        Search(0, _entries.Length, position, default, ref best);
        return double.IsFinite(best.SquaredDistance) || _entries.Length == 1 ? best.Node : null;
    }

    /// <summary>Searches a range whose cell lies <paramref name="gap"/> away from the position along each axis.</summary>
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
        var (near, far) = offset < 0 ? ((start, middle), (middle + 1, end)) : ((middle + 1, end), (start, middle));
        Consider(_entries[middle], position, ref best);
        Search(near.Item1, near.Item2, position, gap, ref best);
        gap = gap.With(axis, offset);
        if (gap.SquaredDistanceTo(default) <= best.SquaredDistance)
        {
            Search(far.Item1, far.Item2, position, gap, ref best);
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
        var (low, high) = (entries[0].Position, entries[0].Position);
        foreach (var ((x, y, z), _) in entries)
        {
            low = new(double.MinNative(low.X, x), double.MinNative(low.Y, y), double.MinNative(low.Z, z));
            high = new(double.MaxNative(high.X, x), double.MaxNative(high.Y, y), double.MaxNative(high.Z, z));
        }

        var (width, depth, height) = (high.X - low.X, high.Y - low.Y, high.Z - low.Z);
        return (byte)(width >= depth && width >= height ? 0 : depth >= height ? 1 : 2);
    }

    /// <summary>Hoare's selection. Random pivots keep it linear on ordered input, and no answer depends on them.</summary>
    private static void SelectMedian(Span<Entry> entries, int axis)
    {
        int middle = entries.Length / 2;
        for (int low = 0, high = entries.Length - 1; low < high;)
        {
            double pivot = entries[Random.Shared.Next(low, high + 1)].Position[axis];
            var (left, right) = (low, high);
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
                    (left, right) = (left + 1, right - 1);
                }
            }

            (low, high) = (middle > right ? left : low, middle < left ? right : high);
        }
    }

    public readonly record struct Entry(Position Position, int Node);

    public readonly record struct Position(double X, double Y, double Z)
    {
        public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

        public Position With(int axis, double value) => new(axis == 0 ? value : X, axis == 1 ? value : Y, axis == 2 ? value : Z);

        public double SquaredDistanceTo(Position other) =>
            ((X - other.X) * (X - other.X)) + ((Y - other.Y) * (Y - other.Y)) + ((Z - other.Z) * (Z - other.Z));
    }
}
