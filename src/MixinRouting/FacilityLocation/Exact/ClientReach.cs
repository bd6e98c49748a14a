using System.Numerics;

namespace MixinRouting.FacilityLocation.Exact;

/// <summary>
/// How far from each client a centre may lie: the radius over the client's weight. To keep sweeps along edges both exact and
/// quick, positions are whole keys, in which each fractional part is replaced by its rank among all that occur.
/// </summary>
internal sealed class ClientReach
{
    // Farther than any point of any edge.
    private const long Everywhere = 1L << 33;

    private readonly long[] _keys;
    private readonly long[] _negatedKeys;
    private readonly long _keysPerUnit;

    public ClientReach(List<Client> clients, RadiusLimit limit)
    {
        // Clients of equal weight share their reach.
        var reaches = clients.Select(client => client.Weight).Distinct().ToDictionary(weight => weight, weight =>
        {
            var denominator = (BigInteger)limit.Radius.Denominator * weight;
            var (whole, rest) = BigInteger.DivRem(limit.Radius.Numerator, denominator);
            return (Whole: (long)BigInteger.Min(whole, Everywhere), Part: new Part(rest, denominator));
        });
        List<Part> parts = [.. new SortedSet<Part>(reaches.Values.SelectMany(r => new[] { r.Part, r.Part.Complement, new(0, 1) }))];

        // Ranks are doubled, which leaves an odd key just inside each reach for a strict limit.
        _keysPerUnit = 2L * parts.Count;
        int inset = limit.IsStrict ? 1 : 0;
        _keys = new long[clients.Count];
        _negatedKeys = new long[clients.Count];
        for (int client = 0; client < clients.Count; client++)
        {
            var (whole, part) = reaches[clients[client].Weight];
            _keys[client] = (whole * _keysPerUnit) + (2 * parts.BinarySearch(part)) - inset;
            _negatedKeys[client] =
                ((-whole - part.Numerator.Sign) * _keysPerUnit) + (2 * parts.BinarySearch(part.Complement)) + inset;
        }
    }

    /// <summary>The largest whole distance within a client's reach.</summary>
    public int WholeDistance(int client) => (int)Math.Min(_keys[client] / _keysPerUnit, int.MaxValue);

    /// <summary>The key of the last offset on an edge at which the client is served through the tail.</summary>
    public long LastThroughTail(int client, int fromTail) => _keys[client] - (fromTail * _keysPerUnit);

    /// <summary>The key of the first offset on an edge at which the client is served through the head.</summary>
    public long FirstThroughHead(int client, int length, int fromHead) =>
        (((long)length + fromHead) * _keysPerUnit) + _negatedKeys[client];

    /// <summary>A number from 0 up to 1, whose denominator may be too large for a <see cref="Fraction"/>.</summary>
    private readonly record struct Part(BigInteger Numerator, BigInteger Denominator) : IComparable<Part>
    {
        /// <summary>The fractional part of the negated number.</summary>
        public Part Complement => Numerator.IsZero ? this : new(Denominator - Numerator, Denominator);

        public int CompareTo(Part other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);
    }
}
