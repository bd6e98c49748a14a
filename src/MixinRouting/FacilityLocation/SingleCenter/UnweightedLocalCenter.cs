namespace MixinRouting.FacilityLocation.SingleCenter;

/// <summary>A node as seen from an edge: its weight, and its distances from the edge's two ends.</summary>
internal readonly record struct Demand(int Weight, int FromTail, int FromHead);

/// <summary>The best point of one edge, at an offset from its tail.</summary>
internal readonly record struct LocalCenter(Fraction Offset, Fraction Radius);

/// <summary>Kariv and Hakimi's local centre for nodes of equal weight, in O(n).</summary>
internal static class UnweightedLocalCenter
{
    /// <summary>
    /// At the best point, the nodes that are served through the head are the farthest from the tail. So it suffices to try each
    /// place at which to divide the demands, which must be in ascending order of their distance from the tail.
    /// </summary>
    public static LocalCenter Find(int length, ReadOnlySpan<Demand> demands)
    {
        // Offsets and radii are doubled, which makes them whole.
        long bestOffset = 0;
        long bestRadius = 2L * demands[^1].FromTail;
        long beyondHead = 0;
        for (int i = demands.Length - 1; i >= 0; i--)
        {
            // The demands from i on are served through the head, and those before it through the tail.
            beyondHead = Math.Max(beyondHead, demands[i].FromHead);
            long offset = 2L * length;
            long radius = 2 * beyondHead;
            if (i > 0)
            {
                long beyondTail = demands[i - 1].FromTail;
                offset = Math.Clamp(length + beyondHead - beyondTail, 0, 2L * length);
                radius = Math.Max((2 * beyondTail) + offset, (2 * (length + beyondHead)) - offset);
            }

            if (radius < bestRadius)
            {
                bestOffset = offset;
                bestRadius = radius;
            }
        }

        var weightedRadius = (Int128)bestRadius * demands[0].Weight;
        return new(Offset: new(bestOffset, 2), Radius: new(weightedRadius, 2));
    }
}
