namespace MixinRouting;

/// <summary>Counts the work of the last query, both directions together.</summary>
[Aspect]
public struct Counting : IStartObserver, ISettleObserver, IScanObserver, IRelaxObserver
{
    /// <summary>How many labels left the queue, not counting outdated entries.</summary>
    public long SettledNodes { readonly get; private set; }

    /// <summary>How many arcs were looked at, not counting pruned, closed and banned ones.</summary>
    public long ScannedArcs { readonly get; private set; }

    /// <summary>How many of the scanned arcs lowered a label.</summary>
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
