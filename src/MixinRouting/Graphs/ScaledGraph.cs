namespace MixinRouting;

/// <summary>A graph whose weights were multiplied and rounded to <c>int</c>, as precomputed indexes need.</summary>
/// <param name="Graph">The same nodes, arcs and coordinates with the rounded weights.</param>
/// <param name="Factor">What the weights were multiplied by.</param>
/// <param name="MaxRoundingError">The most that one arc's weight changed, in the original unit; 0 if nothing was lost.</param>
public sealed record ScaledGraph(Graph<int> Graph, double Factor, double MaxRoundingError)
{
    /// <summary>
    /// Converts a distance on <see cref="Graph"/> back to the original unit. The <see cref="Distances.Infinity"/> of a route that
    /// was not found becomes positive infinity.
    /// </summary>
    /// <exception cref="OverflowException">The distance is <see cref="Distances.Overflow"/>, and so is not known.</exception>
    public double ToOriginalUnit(int distance)
    {
        if (distance == Distances.Overflow<int>())
        {
            throw new OverflowException("Overflow: the distance is too large for int weights. Scale by a smaller factor.");
        }

        return distance == Distances.Infinity<int>() ? double.PositiveInfinity : distance / Factor;
    }
}
