namespace MixinRouting;

/// <summary>The observer hook for the start of a query.</summary>
public interface IStartObserver
{
    /// <summary>
    /// Called before any other hook of a query. A query with several sources or targets may run the loop once for each. Before
    /// each further run this is called again, unless the aspect has only observers, filters, weights and penalties.
    /// </summary>
    void OnStart();
}

/// <summary>The observer hook for settled nodes, for every weight type.</summary>
public interface ISettleObserver
{
    /// <summary>Called when a node leaves the queue, before pruners see it.</summary>
    void OnSettle(int node, Side side);
}

/// <summary>The observer hook for settled nodes, with their distances.</summary>
public interface ISettleObserver<TWeight>
{
    /// <summary>Called when a node leaves the queue, before pruners see it.</summary>
    void OnSettle(int node, TWeight distance, Side side);
}

/// <summary>The observer hook for scanned arcs.</summary>
public interface IScanObserver
{
    /// <summary>Called for each arc that pruners, filters and walk states let through. An arc that a layer made up is -1.</summary>
    void OnScan(int arc, Side side);
}

/// <summary>The observer hook for relaxed arcs.</summary>
public interface IRelaxObserver
{
    /// <summary>Called when an arc has lowered a node's label. An arc that a layer made up is -1.</summary>
    void OnRelax(int arc, int node, Side side);
}
