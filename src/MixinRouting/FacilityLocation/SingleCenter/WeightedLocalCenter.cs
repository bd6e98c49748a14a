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
            if (radius < best.Radius)
            {
                best = new(new Fraction(end.Numerator, end.Denominator), radius);
            }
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
            long roundTrip = (long)length + demand.FromTail + demand.FromHead;
            ulong doubledPeak = (ulong)demand.Weight * (ulong)roundTrip;
            if (doubledPeak >= 2 * (ulong)floor)
            {
                relevant.Add(demand);
            }
        }

        return [.. relevant];
    }

    private static List<Piece> Envelope(int length, ReadOnlySpan<Demand> demands)
    {
        if (demands.Length > 1)
        {
            int half = demands.Length / 2;
            return Merge(Envelope(length, demands[..half]), Envelope(length, demands[half..]));
        }

        // The distances from the two ends differ by at most the length, so the peak lies on the edge.
        var (weight, fromTail, fromHead) = demands[0];
        long viaHead = (long)length + fromHead;
        var rising = new Line((long)weight * fromTail, weight);
        var falling = new Line(weight * viaHead, -weight);
        var peak = new Offset(viaHead - fromTail, 2);
        return [new(rising, End: peak), new(falling, End: new(length, 1))];
    }

    /// <summary>The upper envelope of two envelopes. Each step handles a stretch on which both are straight.</summary>
    private static List<Piece> Merge(List<Piece> first, List<Piece> second)
    {
        var merged = new List<Piece>();
        var start = new Offset(0, 1);
        int inFirst = 0;
        int inSecond = 0;
        while (inFirst < first.Count && inSecond < second.Count)
        {
            var (one, oneEnd) = first[inFirst];
            var (other, otherEnd) = second[inSecond];
            int order = oneEnd.CompareTo(otherEnd);
            var end = order <= 0 ? oneEnd : otherEnd;
            AppendHigher(merged, one, other, start, end);
            start = end;
            if (order <= 0)
            {
                inFirst++;
            }

            if (order >= 0)
            {
                inSecond++;
            }
        }

        return merged;
    }

    /// <summary>Appends the higher of two lines between two offsets, which takes two pieces if the lines cross there.</summary>
    private static void AppendHigher(List<Piece> envelope, Line one, Line other, Offset start, Offset end)
    {
        var gap = new Line(one.Intercept - other.Intercept, one.Slope - other.Slope);
        int leadAtStart = Int128.Sign(gap.ScaledValueAt(start));
        int leadAtEnd = Int128.Sign(gap.ScaledValueAt(end));
        if (leadAtStart * leadAtEnd < 0)
        {
            var crossing = new Offset(Math.Abs(gap.Intercept), Math.Abs(gap.Slope));
            Append(envelope, leadAtStart > 0 ? one : other, crossing);
        }

        int leadBeforeEnd = leadAtEnd != 0 ? leadAtEnd : leadAtStart;
        Append(envelope, leadBeforeEnd >= 0 ? one : other, end);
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
        public Int128 ScaledValueAt(Offset offset) =>
            ((Int128)Intercept * offset.Denominator) + ((Int128)Slope * offset.Numerator);
    }

    /// <summary>A stretch of an envelope, which begins where the one before it ends.</summary>
    private readonly record struct Piece(Line Line, Offset End);
}
