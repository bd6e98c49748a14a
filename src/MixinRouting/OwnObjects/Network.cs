using System.ComponentModel;
using System.Numerics;
using MixinRouting.OwnObjects;

namespace MixinRouting;

/// <summary>Makes a collection of your own objects, such as roads or flights, searchable.</summary>
public static class Network
{
    private const string ForDecimal =
        "Weights are int, long, float or double. Select a double, as in road => (double)road.Price.";

    private const string ForTimeSpan =
        "Weights are int, long, float or double. Select a number, as in road => road.Time.TotalMinutes or road.Time.Ticks.";

    /// <summary>
    /// Makes a network in which each object is an arc. It reads the collection and calls the functions now, so later changes to
    /// either do not reach it.
    /// </summary>
    /// <param name="arcs">Your objects.</param>
    /// <param name="from">The key of the node at which an object starts.</param>
    /// <param name="to">The key of the node at which it ends.</param>
    /// <param name="weight">Its length or cost, zero or more: an <c>int</c>, <c>long</c>, <c>float</c> or <c>double</c>.</param>
    /// <param name="options">Two-way objects, further nodes, positions, a comparer for keys, and rounding.</param>
    /// <exception cref="ArgumentException">An object or a key is null, or a weight or a position is not valid.</exception>
    /// <exception cref="NotSupportedException">The weights are of another type.</exception>
    public static Network<TKey, TArc, TWeight> From<TKey, TArc, TWeight>(
        IEnumerable<TArc> arcs, Func<TArc, TKey> from, Func<TArc, TKey> to, Func<TArc, TWeight> weight,
        NetworkOptions<TKey, TArc>? options = null)
        where TKey : notnull
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(arcs);
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        ArgumentNullException.ThrowIfNull(weight);
        return NetworkReader<TKey, TArc, TWeight>.Read(arcs, from, to, weight, options ?? new());
    }

    /// <summary>Cannot be called. It makes the compiler say what to select in place of a <c>decimal</c>.</summary>
    [Obsolete(ForDecimal, error: true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Network<TKey, TArc, double> From<TKey, TArc>(
        IEnumerable<TArc> arcs, Func<TArc, TKey> from, Func<TArc, TKey> to, Func<TArc, decimal> weight,
        NetworkOptions<TKey, TArc>? options = null)
        where TKey : notnull =>
        throw new NotSupportedException(ForDecimal);

    /// <summary>Cannot be called. It makes the compiler say what to select in place of a <see cref="TimeSpan"/>.</summary>
    [Obsolete(ForTimeSpan, error: true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Network<TKey, TArc, double> From<TKey, TArc>(
        IEnumerable<TArc> arcs, Func<TArc, TKey> from, Func<TArc, TKey> to, Func<TArc, TimeSpan> weight,
        NetworkOptions<TKey, TArc>? options = null)
        where TKey : notnull =>
        throw new NotSupportedException(ForTimeSpan);
}
