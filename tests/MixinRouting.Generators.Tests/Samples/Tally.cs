namespace MixinRouting.Generators.Tests.Samples;

/// <summary>What the queries of a search have done so far.</summary>
public sealed record Work
{
    public int SettledNodes { get; set; }

    public int ScannedArcs { get; set; }

    /// <summary>The arcs that lowered a label and are no single arc of the input graph.</summary>
    public int RelaxedShortcuts { get; set; }
}

/// <summary>Counts into an object, which a test can read without knowing the type of the search.</summary>
[Aspect]
public readonly struct Tally(Work work) : ISettleObserver, IScanObserver, IRelaxObserver
{
    public void OnSettle(int node, Side side) => work.SettledNodes++;

    public void OnScan(int arc, Side side) => work.ScannedArcs++;

    public void OnRelax(int arc, int node, Side side) => work.RelaxedShortcuts += arc < 0 ? 1 : 0;
}
