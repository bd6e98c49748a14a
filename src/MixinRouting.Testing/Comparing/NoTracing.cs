namespace MixinRouting.Testing;

/// <summary>
/// Takes the place of <see cref="Tracing"/> in an open search, at no cost. One declaration then gives both the search that is
/// timed and its traced twin.
/// </summary>
[Aspect]
public readonly struct NoTracing : IStartObserver, ISettleObserver, IScanObserver, ISilentObserver
{
    /// <inheritdoc/>
    public void OnStart()
    {
    }

    /// <inheritdoc/>
    public void OnSettle(int node, Side side)
    {
    }

    /// <inheritdoc/>
    public void OnScan(int arc, Side side)
    {
    }
}
