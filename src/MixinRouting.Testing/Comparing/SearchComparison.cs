using System.Diagnostics;
using System.Numerics;
using MixinRouting.Testing.Comparing;
using MixinRouting.Testing.Verifying;

namespace MixinRouting.Testing;

/// <summary>
/// Measures searches on the same queries, one after the other, and checks their answers. It keeps no search and no index, so
/// it needs only the memory of the largest.
/// </summary>
public sealed class SearchComparison<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private const int DefaultPairCount = 1000;
    private const int DefaultMorePairCount = 200_000;

    // Searches on a grid may round √2 in their own ways. Two routes of different lengths differ by more than this share, unless
    // they have tens of thousands of steps.
    private const double GridTolerance = 1e-10;

    private readonly Graph<TWeight> _graph;
    private readonly GridSnapshot? _grid;
    private readonly AnswerCheck<TWeight> _check;
    private readonly ComparisonOptions _options;
    private readonly (int Source, int Target)[] _pairs;
    private readonly (int Source, int Target)[] _morePairs;
    private readonly List<(SearchMeasurement Measurement, TWeight?[] Answers)> _results = [];
    private readonly Reference? _reference;
    private Groundwork? _groundwork;
    private (int Source, int Target)? _picturedPair;

    /// <summary>Starts a comparison with no searches.</summary>
    /// <param name="graph">The graph that the searches run on.</param>
    /// <param name="options">The queries, and what to measure.</param>
    /// <param name="reference">
    /// The search that defines the right answers. The default is a textbook Dijkstra on the graph, so give another if your
    /// searches close arcs, add penalties or obey turn rules.
    /// </param>
    /// <exception cref="ArgumentException">There are no pairs, or one is not in the graph.</exception>
    public SearchComparison(Graph<TWeight> graph, ComparisonOptions? options = null, ISearch<TWeight>? reference = null)
        : this(graph, options, reference is null ? null : reference.FindDistance, grid: null)
    {
    }

    internal SearchComparison(Graph<TWeight> graph, ComparisonOptions? options, Reference? reference, GridSnapshot? grid)
    {
        ArgumentNullException.ThrowIfNull(graph);
        options ??= new();
        _graph = graph;
        _grid = grid;
        _check = new(grid is null ? 0 : GridTolerance);
        _reference = reference;
        _picturedPair = options.PicturedPair;
        _options = options with
        {
            ReferenceTime = Limit(options.ReferenceTime),
            MaxWarmUpTime = Limit(options.MaxWarmUpTime),

            // All searches get the same settings, and each reads those that concern it.
            Prepare = options.Prepare with { AllowsUnreadSettings = true },
        };
        bool generates = _options.Pairs is null && graph.NodeCount > 0;
        _pairs = generates ? RandomPairs(DefaultPairCount, seed: 1) : [.. _options.Pairs ?? []];
        _morePairs = _options.MorePairs?.ToArray() ?? (generates ? RandomPairs(DefaultMorePairCount, seed: 2) : []);
        if (_pairs.Length == 0)
        {
            throw new ArgumentException("A comparison needs at least one pair of nodes.", nameof(options));
        }

        foreach (var (source, target) in _pairs.Concat(_morePairs).Append(_options.PicturedPair ?? _pairs[0]))
        {
            if (Math.Max((uint)source, (uint)target) >= graph.NodeCount)
            {
                FormattableString message = $"The pair ({source}, {target}) is not in a graph of {graph.NodeCount} nodes.";
                throw new ArgumentException(FormattableString.Invariant(message), nameof(options));
            }
        }
    }

    internal delegate TWeight? Reference(int source, int target, CancellationToken cancellationToken);

    /// <summary>Prepares a search, times it and counts its work. If it throws, the comparison can go on without it.</summary>
    /// <exception cref="InvalidOperationException">The comparison is on a grid, and that has changed.</exception>
    public void Measure(Contender<TWeight> contender, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(contender);
        _grid?.RequireUnchanged();
        _groundwork ??= LayGroundwork(cancellationToken);
        var progress = new ContenderProgress(_options.Prepare.Progress, contender.Name);

        // The garbage of the search before must not be collected on this one's time.
        GC.Collect();
        long start = Stopwatch.GetTimestamp();
        var prepared = contender.Prepare(_options.Prepare with { Progress = progress }, cancellationToken);
        var measurement = new SearchMeasurement(contender.Name)
        {
            PrepareSeconds = prepared is null ? 0 : Stopwatch.GetElapsedTime(start).TotalSeconds,
            IndexBytes = prepared?.SizeInBytes ?? 0,
            Warnings = prepared?.Warnings ?? [],
        };

        var answers = new TWeight?[_pairs.Length];
        var search = contender.Create(prepared);
        var timer = new QueryTimer<TWeight>(search, repeats: _options.MaxWarmUpTime > TimeSpan.Zero, cancellationToken);
        measurement = Time(timer, measurement, answers, progress);
        if (_options.Illustrated)
        {
            // The reference may have reached only the first pairs, which in a sorted file are the shortest.
            _picturedPair ??= PairToPicture(answers);
        }

        if (contender.CreateTwin is { } createTwin)
        {
            var trace = new SearchTrace();
            var options = _options.Prepare with { Progress = progress, Indexes = prepared?.Indexes ?? _options.Prepare.Indexes };
            var twin = createTwin(options, new(trace), cancellationToken);
            measurement = Count(twin, trace, measurement, answers, progress, cancellationToken);
        }

        _results.Add((measurement, answers));
    }

    /// <summary>The measurements so far, in their order, with the answers checked.</summary>
    public ComparisonReport ToReport()
    {
        var expected = _groundwork?.Expected ?? [];
        var mismatches = _check.MismatchesOf(expected, _results.ConvertAll(result => result.Answers));
        var searches = _results.Select((result, index) => result.Measurement with
        {
            SpeedUp = _results[0].Measurement.QueryMicroseconds / result.Measurement.QueryMicroseconds,
            Mismatches = mismatches[index].Length,
            FirstMismatch = mismatches[index] is [var first, ..] ? _pairs[first] : null,
        });
        return new(_graph, [.. searches], _pairs.Length, expected.Count, _picturedPair)
        {
            IsWarm = _options.MaxWarmUpTime > TimeSpan.Zero,
            Grid = _grid,
        };
    }

    /// <summary>The infinite time span is negative, so as a limit it would be over at once.</summary>
    private static TimeSpan Limit(TimeSpan time) => time == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue : time;

    private (int Source, int Target)[] RandomPairs(int count, int seed) =>
        _grid?.RandomPairs(count, seed) ?? GraphGenerator.Pairs(_graph.NodeCount, count, seed);

    private Groundwork LayGroundwork(CancellationToken cancellationToken)
    {
        var report = new ContenderProgress(_options.Prepare.Progress, "reference").Begin("answering");
        var reference = _reference ?? new ReferenceSearch<TWeight>(_graph).FindDistance;
        List<TWeight?> expected = [];
        long start = Stopwatch.GetTimestamp();
        do
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (source, target) = _pairs[expected.Count];
            expected.Add(reference(source, target, cancellationToken));

            // The stage ends when either the pairs or the time run out.
            double shareOfPairs = (double)expected.Count / _pairs.Length;
            double shareOfTime = Stopwatch.GetElapsedTime(start) / _options.ReferenceTime;
            report(Math.Min(1, Math.Max(shareOfPairs, shareOfTime)));
        }
        while (expected.Count < _pairs.Length && Stopwatch.GetElapsedTime(start) < _options.ReferenceTime);

        var sources = _pairs.Select(pair => pair.Source);
        return new(expected, _options.Illustrated ? DijkstraRanks.PairsOf(_graph, sources, cancellationToken) : []);
    }

    /// <summary>Of the pairs in the third quarter by distance, picks the one nearest to the middle of the map.</summary>
    private (int Source, int Target) PairToPicture(TWeight?[] distances)
    {
        var routes = _pairs.Zip(distances).Where(pair => pair.Second is not null).OrderBy(pair => pair.Second).ToList();
        var middling = routes.Skip(routes.Count / 2)
            .Take(1 + (routes.Count / 4))
            .Select(pair => pair.First)
            .DefaultIfEmpty(_pairs[0]);
        if (_graph.Coordinates.IsEmpty)
        {
            return middling.First();
        }

        var points = _graph.Coordinates.ToArray();
        var middle = new Point(points.Average(point => point.X), points.Average(point => point.Y));
        return middling.MinBy(pair => Math.Max(OffCenter(points[pair.Source]), OffCenter(points[pair.Target])));

        double OffCenter(Point point) => double.Hypot(point.X - middle.X, point.Y - middle.Y);
    }

    private SearchMeasurement Time(
        QueryTimer<TWeight> timer, SearchMeasurement measurement, TWeight?[] answers, ContenderProgress progress)
    {
        progress.Begin("warming up");
        timer.WarmUp(_pairs, ShortPair(), _options.MaxWarmUpTime);
        return measurement with
        {
            QueryMicroseconds = timer.Answer(_pairs, answers, _morePairs, progress.Begin("timing")),
            ByRank = [.. from rank in _groundwork!.Ranks
                         let microseconds = timer.TimeBriefly(rank.Pairs)
                         where microseconds is not null
                         select (rank.Rank, microseconds.Value)],
        };
    }

    /// <summary>A cheap query for warming up: the ends of an arc that is no loop, and too light to overflow.</summary>
    private (int Source, int Target) ShortPair()
    {
        const double MaxWeight = 1e9;
        return Enumerable.Range(0, _graph.ArcCount)
            .Where(arc => _graph.Tails[arc] != _graph.Heads[arc] && _graph.WeightAsDouble(arc) < MaxWeight)
            .Select(arc => (_graph.Tails[arc], _graph.Heads[arc]))
            .FirstOrDefault(_pairs[0]);
    }

    private string? FaultOfTwin(SearchTrace trace, TWeight? answer, TWeight? timedAnswer)
    {
        if (!trace.HasSeenQuery)
        {
            return "The twin traces nothing. Mix in Tracing, and pass the one that you are given to its constructor.";
        }

        return _check.Agree(answer, timedAnswer)
            ? null
            : "The twin finds other distances than the search that was timed. Give both the same graph, mixins and data.";
    }

    private SearchMeasurement Count(
        ISearch<TWeight> twin,
        SearchTrace trace,
        SearchMeasurement measurement,
        TWeight?[] answers,
        ContenderProgress progress,
        CancellationToken cancellationToken)
    {
        var report = progress.Begin("counting");
        double settled = 0;
        double scanned = 0;
        for (int pair = 0; pair < _pairs.Length; pair++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var answer = twin.FindDistance(_pairs[pair].Source, _pairs[pair].Target, cancellationToken);
            if (FaultOfTwin(trace, answer, answers[pair]) is { } fault)
            {
                return measurement with { Warnings = [.. measurement.Warnings, $"There are no counts and no picture. {fault}"] };
            }

            settled += trace.Counting.SettledNodes;
            scanned += trace.Counting.ScannedArcs;
            report((double)pair / _pairs.Length);
        }

        measurement = measurement with { SettledNodes = settled / _pairs.Length, ScannedArcs = scanned / _pairs.Length };
        if (_picturedPair is not var (source, target))
        {
            return measurement;
        }

        // The search space is that of the distance query, which was timed; finding the route may take more.
        int[] route = twin.FindRoute(source, target, cancellationToken).Nodes;
        twin.FindDistance(source, target, cancellationToken);
        return measurement with { SearchSpace = new([.. trace.Settled], route) };
    }

    /// <summary>What is computed once, before the first search.</summary>
    private sealed record Groundwork(List<TWeight?> Expected, (int Rank, (int Source, int Target)[] Pairs)[] Ranks);
}
