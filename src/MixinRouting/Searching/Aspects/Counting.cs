namespace MixinRouting;

/// <summary>
/// Measures the search space of the last query: its settled nodes and its scanned and relaxed arcs, in both directions together.
/// </summary>
[Aspect]
public struct Counting : IStartObserver, ISettleObserver, IScanObserver, IRelaxObserver
{
    /// <summary>How many nodes were taken from the queue, not counting outdated entries.</summary>
    public long SettledNodes { readonly get; private set; }

    /// <summary>How many arcs were looked at, not counting pruned, closed and banned ones.</summary>
    public long ScannedArcs { readonly get; private set; }

    /// <summary>How many of the scanned arcs lowered a node's tentative distance.</summary>
    public long RelaxedArcs { readonly get; private set; }

    /// <inheritdoc/>
    public void OnStart() => this = default;

    /// <inheritdoc/>
    public void OnSettle(int node, Side side) => SettledNodes++;

    /// <inheritdoc/>
    public void OnScan(int arc, Side side) => ScannedArcs++;

    /// <inheritdoc/>
    public void OnRelax(int arc, int node, Side side) => RelaxedArcs++;
}
