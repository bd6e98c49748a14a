using System.Numerics;
using MixinRouting.OwnObjects.Units;
using static System.FormattableString;

namespace MixinRouting.OwnObjects;

/// <summary>Numbers a user's objects and keys. It checks them itself, so that an error names the object and not an id.</summary>
internal static class NetworkReader<TKey, TArc, TWeight>
    where TKey : notnull
    where TWeight : unmanaged, INumber<TWeight>
{
    public static Network<TKey, TArc, TWeight> Read(
        IEnumerable<TArc> arcs, Func<TArc, TKey> from, Func<TArc, TKey> to, Func<TArc, TWeight> weight,
        NetworkOptions<TKey, TArc> options)
    {
        WeightTypes.Require<TWeight>();
        if (typeof(TKey).IsArray && options.Comparer is null)
        {
            throw new ArgumentException(
                "Arrays compare by reference, so equal keys would become different nodes. Use tuples, or set Comparer.",
                nameof(options));
        }

        var builder = new GraphBuilder<TKey, TWeight>(options.Comparer);
        foreach (var key in options.Nodes ?? [])
        {
            builder.AddNode(key ?? throw new ArgumentException("One of the keys in Nodes is null.", nameof(options)));
        }

        List<TArc> objects = [];
        List<(TArc Object, TKey Tail, TKey Head, TWeight Weight)> waysBack = [];
        foreach (var arc in arcs)
        {
            if (arc is null)
            {
                throw new ArgumentException(Invariant($"The object at position {objects.Count} is null."), nameof(arcs));
            }

            var tail = from(arc) ?? throw new ArgumentException(Invariant($"'{arc}' starts at a null key."), nameof(from));
            var head = to(arc) ?? throw new ArgumentException(Invariant($"'{arc}' ends at a null key."), nameof(to));
            var length = weight(arc);
            if (!WeightTypes.IsValid(length))
            {
                throw new ArgumentOutOfRangeException(
                    nameof(weight), Invariant($"'{arc}' has the weight {length}. Weights must be finite and not negative."));
            }

            builder.AddArc(tail, head, length);
            objects.Add(arc);

            // A second arc for a loop would only repeat each route over it.
            if (options.IsTwoWay?.Invoke(arc) == true && builder.AddNode(tail) != builder.AddNode(head))
            {
                waysBack.Add((arc, Tail: head, Head: tail, length));
            }
        }

        // The ways back come last, so that an object's position in the collection is also the id of its first arc.
        foreach (var (arc, tail, head, length) in waysBack)
        {
            builder.AddArc(tail, head, length);
            objects.Add(arc);
        }

        var (graph, keys) = builder.Build();
        TKey[] nodes = [.. Enumerable.Range(0, graph.NodeCount).Select(keys.KeyOf)];
        return new(WithPositions(graph, nodes, options), keys, [.. nodes], [.. objects], options.Decimals);
    }

    private static Graph<TWeight> WithPositions(Graph<TWeight> graph, TKey[] nodes, NetworkOptions<TKey, TArc> options)
    {
        return (options.Position, options.GeoPosition) switch
        {
            (null, null) => graph,
            ({ } position, null) => graph.WithCoordinates(Array.ConvertAll(nodes, key => Planar(key, position(key)))),
            (null, { } position) => graph.WithGeographicCoordinates(Array.ConvertAll(nodes, key => OnEarth(key, position(key)))),
            _ => throw new ArgumentException("Give either a Position or a GeoPosition, not both.", nameof(options)),
        };

        Point Planar(TKey key, Point point) => double.IsFinite(point.X) && double.IsFinite(point.Y)
            ? point
            : throw new ArgumentOutOfRangeException(
                nameof(options), Invariant($"'{key}' is at ({point.X}, {point.Y}). Coordinates must be finite."));

        GeoPoint OnEarth(TKey key, GeoPoint point) => point.IsValid
            ? point
            : throw new ArgumentOutOfRangeException(
                nameof(options),
                Invariant($"'{key}' has latitude {point.LatitudeDegrees} and longitude {point.LongitudeDegrees}. ")
                + "They must be within ±90 and ±180 degrees.");
    }
}
