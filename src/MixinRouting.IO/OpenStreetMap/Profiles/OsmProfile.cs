namespace MixinRouting.IO;

/// <summary>What OpenStreetMap's tags mean for one kind of vehicle. An import calls it from several threads at once.</summary>
public abstract class OsmProfile
{
    /// <summary>
    /// The transport modes that the vehicle belongs to, the most specific first, such as <c>motorcar</c>,
    /// <c>motor_vehicle</c> and <c>vehicle</c>. They decide which turn restrictions bind it; with none, none does.
    /// </summary>
    public abstract IReadOnlyList<string> TransportModes { get; }

    /// <summary>Whether the vehicle may reverse at every junction, and not only where it has no other way on.</summary>
    public virtual bool AllowsUTurns => false;

    /// <summary>The speeds on a way, or null if it is not a kind of way that the vehicle uses.</summary>
    public abstract WaySpeeds? SpeedsOn(OsmTags way);

    /// <summary>Whether the vehicle cannot pass a node. It is asked only about nodes that have tags.</summary>
    public abstract bool IsBlockedBy(OsmTags node);
}
