using System.Numerics;

namespace MixinRouting.Testing.Generating;

/// <summary>
/// Picks roads from the edges of a lattice. Speed-up techniques live on two traits of real maps, and both are built in:
/// each class of road is faster and half as frequent as the one below, and obstacles of all sizes, like rivers, let only the
/// larger roads across, which keeps separators small.
/// </summary>
internal sealed class RoadNetwork
{
    private const double EdgesForEachNode = 1.195;
    private const double MillisecondsPerMeterAtOneKilometerPerHour = 3600;

    // Each road is slower than its class by a random share up to this.
    private const double MaxSlowdown = 0.15;

    // The rank of a row or column is the class of its roads. The rank r comes once in 2^(r + 1) rows or columns.
    private const int MainRoadRank = 3;
    private const int LimitedAccessRank = 6;
    private const double MissingMainRoadShare = 0.015;
    private const double FootbridgeShare = 0.03;
    private static readonly int[] KilometersPerHourByRank = [30, 30, 35, 50, 60, 75, 90, 105, 120, 130];

    // Obstacles lie between the rows, as far as can be from the roads of their own rank.
    private const int ObstacleOffset = 0x55555;
    private static readonly int[] RankToCrossByObstacleRank = [0, 0, 0, 3, 3, 3, 4, 4, 5, 5, 6];

    private readonly int _nodeCount;
    private readonly int _width;
    private readonly SplitMix _random;
    private readonly (int Column, int Row) _origin;

    // Edge 2v leads east from node v, and edge 2v + 1 north.
    private readonly Kind[] _kinds;

    public RoadNetwork(int nodeCount, SplitMix random)
    {
        _nodeCount = nodeCount;
        _width = (int)Math.Ceiling(Math.Sqrt(nodeCount));
        _random = random;
        _origin = (random.Next(1 << 16), random.Next(1 << 16));
        _kinds = new Kind[2 * nodeCount];
    }

    /// <summary>What a lattice edge may become. Edges are built in this order, and barred ones only to connect.</summary>
    private enum Kind : byte
    {
        OffTheMap,
        MainRoad,
        EarlyStreet,
        Street,
        LateStreet,
        Barred,
        Built,
    }

    public Graph<int> Generate()
    {
        ulong kinds = _random.Next();
        ulong speeds = _random.Next();
        for (int edge = 0; edge < _kinds.Length; edge++)
        {
            _kinds[edge] = Classify(edge, SplitMix.FractionAt(kinds, edge));
        }

        int edgeCount = BuildConnectedNetwork();
        edgeCount += BuildMoreStreets((int)(EdgesForEachNode * _nodeCount) - edgeCount);

        var edges = new EdgeCollector(Landscape.Place(_nodeCount, _width, _random), edgeCount);
        for (int edge = 0; edge < _kinds.Length; edge++)
        {
            if (_kinds[edge] == Kind.Built)
            {
                int rank = Math.Min(RankOf(LinesOf(edge).Along), KilometersPerHourByRank.Length - 1);
                double slowdown = MaxSlowdown * SplitMix.FractionAt(speeds, edge);
                double kilometersPerHour = KilometersPerHourByRank[rank] * (1 - slowdown);
                double meters = edges.LengthBetween(StartOf(edge), EndOf(edge));
                int milliseconds = 1 + (int)(MillisecondsPerMeterAtOneKilometerPerHour * meters / kilometersPerHour);
                edges.Add(StartOf(edge), EndOf(edge), milliseconds);
            }
        }

        return edges.ToGraph();
    }

    private static int RankOf(int line) => BitOperations.TrailingZeroCount(line);

    private static int StartOf(int edge) => edge / 2;

    private static bool LeadsEast(int edge) => edge % 2 == 0;

    private int EndOf(int edge) => StartOf(edge) + (LeadsEast(edge) ? 1 : _width);

    /// <summary>The row or column that an edge runs along, and the one across it at its start.</summary>
    private (int Along, int Across) LinesOf(int edge)
    {
        var (y, x) = Math.DivRem(StartOf(edge), _width);
        return LeadsEast(edge) ? (_origin.Row + y, _origin.Column + x) : (_origin.Column + x, _origin.Row + y);
    }

    private Kind Classify(int edge, double chance)
    {
        if (EndOf(edge) >= _nodeCount || (LeadsEast(edge) && EndOf(edge) % _width == 0))
        {
            return Kind.OffTheMap;
        }

        var (along, across) = LinesOf(edge);
        int rank = RankOf(along);
        int obstacleRank = Math.Min(RankOf(across + ObstacleOffset), RankToCrossByObstacleRank.Length - 1);
        int rankToCross = RankToCrossByObstacleRank[obstacleRank];
        if (rank >= MainRoadRank)
        {
            bool isMissing = rank == MainRoadRank && chance < MissingMainRoadShare;
            return rank < rankToCross || isMissing ? Kind.Barred : Kind.MainRoad;
        }

        bool isBlocked = rankToCross > MainRoadRank || (rankToCross == MainRoadRank && chance >= FootbridgeShare);
        bool meetsLimitedAccessRoad = Math.Max(RankOf(across), RankOf(across + 1)) >= LimitedAccessRank;
        const int StreetKinds = Kind.LateStreet - Kind.EarlyStreet + 1;
        return isBlocked || meetsLimitedAccessRoad ? Kind.Barred : Kind.EarlyStreet + (byte)(StreetKinds * chance);
    }

    /// <summary>
    /// Kruskal's algorithm with the kinds for weights, except that main roads are built even where they close a cycle.
    /// </summary>
    private int BuildConnectedNetwork()
    {
        var components = new DisjointSets(_nodeCount);
        int count = 0;
        for (var kind = Kind.MainRoad; kind <= Kind.Barred; kind++)
        {
            for (int edge = 0; edge < _kinds.Length; edge++)
            {
                if (_kinds[edge] == kind && (components.Join(StartOf(edge), EndOf(edge)) || kind == Kind.MainRoad))
                {
                    _kinds[edge] = Kind.Built;
                    count++;
                }
            }
        }

        return count;
    }

    /// <summary>Builds a uniform sample of the streets that are left, and returns its size.</summary>
    private int BuildMoreStreets(int wanted)
    {
        static bool IsStreet(Kind kind) => kind is >= Kind.EarlyStreet and <= Kind.LateStreet;
        int left = _kinds.Count(IsStreet);
        int count = 0;
        for (int edge = 0; edge < _kinds.Length; edge++)
        {
            if (!IsStreet(_kinds[edge]))
            {
                continue;
            }

            if (_random.Next(left) < wanted - count)
            {
                _kinds[edge] = Kind.Built;
                count++;
            }

            left--;
        }

        return count;
    }
}
