namespace MixinRouting.Hierarchies.Contracting;

/// <summary>
/// Tells when a contraction is on course to take more than a given number of steps. A step is about the work that Dijkstra's
/// algorithm spends on one node or arc.
/// </summary>
internal sealed class ContractionBudget(double maxSteps)
{
    // A witness search stays within the cache, and so scans about this many arcs in the time of one step.
    private const double ScansPerStep = 4;

    private double _spentSteps;
    private long _scannedNodes;

    /// <summary>Takes note of a finished round, and returns whether the contraction should go on.</summary>
    /// <param name="scannedNodes">The nodes that all witness searches have scanned since the contraction began.</param>
    /// <param name="averageDegree">The average number of neighbours among the remaining nodes.</param>
    /// <param name="contractedCount">The number of nodes that the round has contracted.</param>
    /// <param name="remainingCount">The number of nodes that are left.</param>
    public bool AllowsMore(long scannedNodes, double averageDegree, int contractedCount, int remainingCount)
    {
        double roundSteps = (scannedNodes - _scannedNodes) * averageDegree / ScansPerStep;
        _scannedNodes = scannedNodes;
        _spentSteps += roundSteps;

        // The remaining graph grows denser, so its nodes will on the whole cost no less than those of this round.
        double expectedSteps = roundSteps / contractedCount * remainingCount;
        return remainingCount == 0 || _spentSteps + expectedSteps <= maxSteps;
    }
}
