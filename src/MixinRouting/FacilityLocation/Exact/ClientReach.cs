using System.Numerics;

namespace MixinRouting.FacilityLocation.Exact;

/// <summary>
/// Each client's reach, which is how far from it a centre may lie: the radius divided by the client's weight. To keep sweeps
/// along edges both exact and quick, a position is given as a whole number, its key. The key replaces the position's fractional
/// part by the rank of that part among all that occur, so keys are in the same order as positions.
/// </summary>
internal sealed class ClientReach
{
    // This is farther than any point of any edge.
    private const long Everywhere = 1L << 33;

    // For each client, the key of its reach and the key of its negated reach.
    private readonly long[] _keys;
    private readonly long[] _negatedKeys;
    private readonly long _keysPerUnit;

    public ClientReach(List<Client> clients, RadiusLimit limit)
    {
        // Clients of equal weight share their reach.
        var weights = clients.Select(client => client.Weight).Distinct();
        var reaches = weights.ToDictionary(weight => weight, weight => Divide(limit.Radius, weight));
        var distinctParts = new SortedSet<Part> { new(0, 1) };
        foreach (var (_, part) in reaches.Values)
        {
            distinctParts.Add(part);
            distinctParts.Add(part.Complement);
        }

        List<Part> parts = [.. distinctParts];

        // Ranks are doubled, which leaves an odd key just inside each reach for a strict limit.
        _keysPerUnit = 2L * parts.Count;
        int inset = limit.IsStrict ? 1 : 0;
        _keys = new long[clients.Count];
        _negatedKeys = new long[clients.Count];
        for (int client = 0; client < clients.Count; client++)
        {
            var (whole, part) = reaches[clients[client].Weight];
            _keys[client] = (whole * _keysPerUnit) + (2 * parts.BinarySearch(part)) - inset;
            long negatedWhole = part.Numerator.IsZero ? -whole : -whole - 1;
            _negatedKeys[client] = (negatedWhole * _keysPerUnit) + (2 * parts.BinarySearch(part.Complement)) + inset;
        }
    }

    /// <summary>The largest whole distance within a client's reach.</summary>
    public int WholeDistance(int client) => (int)Math.Min(_keys[client] / _keysPerUnit, int.MaxValue);

    /// <summary>The key of the last offset on an edge at which the client is served through the tail.</summary>
    public long LastThroughTail(int client, int fromTail) => _keys[client] - (fromTail * _keysPerUnit);

    /// <summary>The key of the first offset on an edge at which the client is served through the head.</summary>
    public long FirstThroughHead(int client, int length, int fromHead) =>
        (((long)length + fromHead) * _keysPerUnit) + _negatedKeys[client];

    private static (long Whole, Part Part) Divide(Fraction radius, int weight)
    {
        var denominator = (BigInteger)radius.Denominator * weight;
        var (whole, rest) = BigInteger.DivRem(radius.Numerator, denominator);
        return ((long)BigInteger.Min(whole, Everywhere), new Part(rest, denominator));
    }

    /// <summary>A number from 0 up to 1, whose denominator may be too large for a <see cref="Fraction"/>.</summary>
    private readonly record struct Part(BigInteger Numerator, BigInteger Denominator) : IComparable<Part>
    {
        /// <summary>The fractional part of the negated number.</summary>
        public Part Complement => Numerator.IsZero ? this : new(Denominator - Numerator, Denominator);

        public int CompareTo(Part other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);
    }
}
