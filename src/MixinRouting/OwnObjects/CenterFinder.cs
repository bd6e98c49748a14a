using System.Numerics;
using MixinRouting.OwnObjects.Units;
using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting.OwnObjects;

/// <summary>Asks <see cref="Centers"/> one question about a network, on its weights as whole numbers.</summary>
internal sealed class CenterFinder<TKey, TArc, TWeight>
    where TKey : notnull
    where TWeight : unmanaged, INumber<TWeight>
{
    private const string TooLargeFor = "the int weights on which centres are found. Use a coarser unit, or fewer Decimals.";

    private readonly Network<TKey, TArc, TWeight> _network;
    private readonly ConvertedGraph<TWeight, int> _converted;
    private readonly CenterOptions _options;
    private readonly CancellationToken _cancellationToken;

    public CenterFinder(
        Network<TKey, TArc, TWeight> network, Func<TKey, int>? nodeWeight, CenterOptions? options,
        CancellationToken cancellationToken)
    {
        _network = network;
        _cancellationToken = cancellationToken;
        _options = WithNodeWeights(options ?? new(), nodeWeight);
        _converted = new(network.Graph, network.AskedDecimals, rules: [], network.Names, cancellationToken);
        RequireOneUndirectedComponent();
    }

    private Graph<int> Graph => _converted.Graph;

    public NetworkCenters<TKey, TArc> Find(int count) =>
        InKeys(Translating(() => Centers.Find(Graph, count, _options, _cancellationToken)));

    public NetworkCenters<TKey, TArc> FindLocal(TArc arc)
    {
        int id = new ArcLookup<TArc>(_network.Arcs).IdsOf(arc)[0];
        return InKeys(Translating(() => Centers.FindLocal(Graph, id, _options, _cancellationToken)));
    }

    public NetworkCenters<TKey, TArc> FindFewest(double radius)
    {
        RadiusCheck.Require(radius);
        var cover = Translating(() => Centers.FindFewest(Graph, ToFraction(radius), _options, _cancellationToken));
        return new(InKeys(cover.Centers), ToLength(cover.Radius), cover.CountLowerBound, cover.IsOptimal, _converted.MaxError);
    }

    /// <summary>
    /// A double may lie just below the fraction that it stands for, as the radius of an earlier result does. So the radius is
    /// raised by the few last bits that converting may have cost.
    /// </summary>
    private Fraction ToFraction(double radius)
    {
        const long Denominator = 1L << 50;
        const double LastBits = 1e-15;
        double scaled = Math.Min(_converted.Unit.Scale(radius) * (1 + LastBits), long.MaxValue);
        return new((Int128)Math.Ceiling(scaled * Denominator), Denominator);
    }

    private double ToLength(Fraction length) => _converted.Unit.Unscale((double)length);

    private NetworkCenters<TKey, TArc> InKeys(CenterPlacement placement) => new(
        InKeys(placement.Centers), ToLength(placement.Radius), ToLength(placement.RadiusLowerBound), placement.IsOptimal,
        _converted.MaxError);

    private NetworkCenter<TKey, TArc>[] InKeys(IReadOnlyList<Center> centers) => [.. centers.Select(InKeys)];

    private NetworkCenter<TKey, TArc> InKeys(Center center)
    {
        var holder = center.Arc is { } arc ? _network.Arcs[arc] : default;
        return new(_network.Nodes[center.From], _network.Nodes[center.To], holder, ToLength(center.Offset));
    }

    private T Translating<T>(Func<T> find)
    {
        try
        {
            return find();
        }
        catch (Exception error) when (_network.Names.Translate(error, TooLargeFor) is { } translated)
        {
            throw translated;
        }
    }

    private CenterOptions WithNodeWeights(CenterOptions options, Func<TKey, int>? nodeWeight)
    {
        // A list in the order of the user's own nodes would silently weigh the wrong ones.
        if (options.NodeWeights is not null)
        {
            throw new ArgumentException(
                "NodeWeights goes by node ids. Pass a function of the key as nodeWeight.", nameof(options));
        }

        return nodeWeight is null ? options : options with { NodeWeights = [.. _network.Nodes.Select(Checked)] };

        int Checked(TKey key)
        {
            int weight = nodeWeight(key);
            return weight >= 0
                ? weight
                : throw new ArgumentException(
                    Invariant($"'{key}' has the weight {weight}. It must not be negative."), nameof(nodeWeight));
        }
    }

    /// <summary><see cref="Centers"/> checks this too, but its messages have ids, and remedies for plain graphs.</summary>
    private void RequireOneUndirectedComponent()
    {
        var names = _network.Names;
        if (Symmetry.FindOneWayArc(Graph.NodeCount, Graph.Tails, Graph.Heads, Graph.Weights) is { } arc)
        {
            throw new ArgumentException(
                $"Centres need an undirected network, but {names.Arc(arc)} has no way back of the same weight. "
                + "Set IsTwoWay in the network's options.");
        }

        var components = StrongComponents.Of(Graph);
        if (components.Count > 1)
        {
            int first = components.ComponentOf(0);
            int apart = Enumerable.Range(0, Graph.NodeCount).First(node => components.ComponentOf(node) != first);
            throw new ArgumentException(
                $"Centres need a connected network, but no route joins {names.Node(0)} and {names.Node(apart)}.");
        }
    }
}
