namespace MixinRouting.FacilityLocation.SingleCenter;

/// <summary>
/// Kariv and Hakimi's local centre for weighted nodes, in O(n log n): the lowest corner of the upper envelope of all weighted
/// distances along the edge. Each distance rises and then falls, so two cross at most twice, an envelope has O(n) pieces, and
/// merging halves builds it in that time.
/// </summary>
internal static class WeightedLocalCenter
{
    public static LocalCenter Find(int length, ReadOnlySpan<Demand> demands)
    {
        var relevant = WithoutLowPeaks(length, demands);
        var envelope = Envelope(length, relevant);
        var best = new LocalCenter(0, envelope[0].Line.Intercept);
        foreach (var (line, end) in envelope)
        {
            var radius = new Fraction(line.ScaledValueAt(end), end.Denominator);
            best = radius < best.Radius ? new(new(end.Numerator, end.Denominator), radius) : best;
        }

        return best;
    }

    /// <summary>Drops the demands whose peak is below another's lowest value, which on a real network is nearly all.</summary>
    private static Demand[] WithoutLowPeaks(int length, ReadOnlySpan<Demand> demands)
    {
        long floor = 0;
        foreach (var (weight, fromTail, fromHead) in demands)
        {
            floor = Math.Max(floor, (long)weight * Math.Min(fromTail, fromHead));
        }

        var relevant = new List<Demand>();
        foreach (var demand in demands)
        {
            if ((ulong)demand.Weight * (ulong)((long)length + demand.FromTail + demand.FromHead) >= 2 * (ulong)floor)
            {
                relevant.Add(demand);
            }
        }

        return [.. relevant];
    }

    private static List<Piece> Envelope(int length, ReadOnlySpan<Demand> demands)
    {
        if (demands is not [var (weight, fromTail, fromHead)])
        {
            return Merge(Envelope(length, demands[..(demands.Length / 2)]), Envelope(length, demands[(demands.Length / 2)..]));
        }

        // The distances are true ones, so they differ by at most the length, and the peak lies on the edge.
        long viaHead = (long)length + fromHead;
        var (rising, falling) = (new Line((long)weight * fromTail, weight), new Line(weight * viaHead, -weight));
        return [new(rising, End: new(viaHead - fromTail, 2)), new(falling, End: new(length, 1))];
    }

    private static List<Piece> Merge(List<Piece> first, List<Piece> second)
    {
        var merged = new List<Piece>();
        var start = new Offset(0, 1);
        for (int i = 0, j = 0; i < first.Count && j < second.Count;)
        {
            var (one, other) = (first[i].Line, second[j].Line);
            int order = first[i].End.CompareTo(second[j].End);
            var end = order <= 0 ? first[i].End : second[j].End;
            var gap = new Line(one.Intercept - other.Intercept, one.Slope - other.Slope);
            var (leadAtStart, leadAtEnd) = (Int128.Sign(gap.ScaledValueAt(start)), Int128.Sign(gap.ScaledValueAt(end)));
            if (leadAtStart * leadAtEnd < 0)
            {
                Append(merged, leadAtStart > 0 ? one : other, new(Math.Abs(gap.Intercept), Math.Abs(gap.Slope)));
            }

            Append(merged, (leadAtEnd != 0 ? leadAtEnd : leadAtStart) >= 0 ? one : other, end);
            (start, i, j) = (end, order <= 0 ? i + 1 : i, order >= 0 ? j + 1 : j);
        }

        return merged;
    }

    private static void Append(List<Piece> envelope, Line line, Offset end)
    {
        if (envelope.Count > 0 && envelope[^1].Line == line)
        {
            envelope.RemoveAt(envelope.Count - 1);
        }

        envelope.Add(new(line, end));
    }

    /// <summary>An offset as an unreduced quotient, which spares the greatest common divisor.</summary>
    private readonly record struct Offset(long Numerator, long Denominator)
    {
        public int CompareTo(Offset other) =>
            ((Int128)Numerator * other.Denominator).CompareTo((Int128)other.Numerator * Denominator);
    }

    private readonly record struct Line(long Intercept, long Slope)
    {
        /// <summary>The value times the offset's denominator.</summary>
        public Int128 ScaledValueAt(Offset offset) => ((Int128)Intercept * offset.Denominator) + ((Int128)Slope * offset.Numerator);
    }

    /// <summary>A stretch of an envelope, which begins where the one before it ends.</summary>
    private readonly record struct Piece(Line Line, Offset End);
}
