using MixinRouting.OwnObjects;

namespace MixinRouting;

// This part places centres. It is Centers in keys and in the user's unit.
public sealed partial class Network<TKey, TArc, TWeight>
{
    /// <summary>
    /// Places a number of centres so that the farthest node is as near as possible. The network must be connected, and every
    /// arc needs a way back of the same weight.
    /// </summary>
    /// <param name="count">The number of centres.</param>
    /// <param name="nodeWeight">The factor, zero or more, by which a node's distance counts. By default it is 1.</param>
    /// <param name="options">Whether centres may lie inside your objects, and limits on time and memory.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="ArgumentException">
    /// The network is empty, directed or disconnected, or an argument is out of range.
    /// </exception>
    public NetworkCenters<TKey, TArc> FindCenters(
        int count = 1, Func<TKey, int>? nodeWeight = null, CenterOptions? options = null,
        CancellationToken cancellationToken = default) =>
        new CenterFinder<TKey, TArc, TWeight>(this, nodeWeight, options, cancellationToken).Find(count);

    /// <summary>Finds the fewest centres that serve all nodes within a radius.</summary>
    /// <param name="radius">The largest distance that is allowed, in your unit, times the node's weight.</param>
    /// <param name="nodeWeight">The factor, zero or more, by which a node's distance counts. By default it is 1.</param>
    /// <param name="options">Whether centres may lie inside your objects, and limits on time and memory.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <inheritdoc cref="FindCenters" path="/exception"/>
    public NetworkCenters<TKey, TArc> FindFewestCenters(
        double radius, Func<TKey, int>? nodeWeight = null, CenterOptions? options = null,
        CancellationToken cancellationToken = default) =>
        new CenterFinder<TKey, TArc, TWeight>(this, nodeWeight, options, cancellationToken).FindFewest(radius);

    /// <summary>Finds the point of one object, its ends included, from which the farthest node is as near as possible.</summary>
    /// <param name="arc">The object.</param>
    /// <param name="nodeWeight">The factor, zero or more, by which a node's distance counts. By default it is 1.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <inheritdoc cref="FindCenters" path="/exception"/>
    public NetworkCenters<TKey, TArc> FindLocalCenter(
        TArc arc, Func<TKey, int>? nodeWeight = null, CancellationToken cancellationToken = default) =>
        new CenterFinder<TKey, TArc, TWeight>(this, nodeWeight, options: null, cancellationToken).FindLocal(arc);
}
