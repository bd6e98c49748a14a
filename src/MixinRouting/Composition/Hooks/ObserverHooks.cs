namespace MixinRouting;

/// <summary>The observer hook for the start of a query.</summary>
public interface IStartObserver
{
    /// <summary>
    /// Called before any other hook of a query. A query with several sources or targets may run the search loop once for each of
    /// them. This is then called again before each further run, unless the aspect's only hooks are observers, filters, weights
    /// and penalties.
    /// </summary>
    void OnStart();
}

/// <summary>The observer hook for settled nodes, for every weight type.</summary>
public interface ISettleObserver
{
    /// <summary>Called when a node is settled, that is, taken from the queue. Pruners see the node afterwards.</summary>
    void OnSettle(int node, Side side);
}

/// <summary>The observer hook for settled nodes, with their distances.</summary>
public interface ISettleObserver<TWeight>
{
    /// <summary>Called when a node is settled, that is, taken from the queue. Pruners see the node afterwards.</summary>
    void OnSettle(int node, TWeight distance, Side side);
}

/// <summary>The observer hook for scanned arcs.</summary>
public interface IScanObserver
{
    /// <summary>
    /// Called for each arc that pruners, filters and walk states let through. The id is -1 for a layer's arc that stands for no
    /// input arc.
    /// </summary>
    void OnScan(int arc, Side side);
}

/// <summary>The observer hook for relaxed arcs.</summary>
public interface IRelaxObserver
{
    /// <summary>
    /// Called when an arc has lowered a node's tentative distance. The id is -1 for a layer's arc that stands for no input arc.
    /// </summary>
    void OnRelax(int arc, int node, Side side);
}
