namespace MixinRouting.Testing;

/// <summary>
/// Shows a comparison what a search does: the counts of <see cref="Counting"/>, and the settled nodes for its picture. Mix it
/// into a twin of your search, and name the twin in <see cref="Contender{TWeight}.Traced"/>.
/// </summary>
[Aspect]
public readonly struct Tracing : IStartObserver, ISettleObserver, IScanObserver
{
    private readonly SearchTrace _trace;

    /// <summary>Reports to a trace.</summary>
    public Tracing(SearchTrace trace) => _trace = trace ?? throw new ArgumentNullException(nameof(trace));

    /// <inheritdoc/>
    public void OnStart()
    {
        if (_trace is null)
        {
            throw new InvalidOperationException("This Tracing has no trace. Make it with new Tracing(new SearchTrace()).");
        }

        _trace.Begin();
    }

    /// <inheritdoc/>
    public void OnSettle(int node, Side side)
    {
        _trace.Counting.OnSettle(node, side);
        _trace.Settled.Add((node, side));
    }

    /// <inheritdoc/>
    public void OnScan(int arc, Side side) => _trace.Counting.OnScan(arc, side);
}
