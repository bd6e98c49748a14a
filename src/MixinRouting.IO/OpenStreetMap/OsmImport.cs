using System.Xml;
using MixinRouting.IO.OpenStreetMap.Building;
using MixinRouting.IO.OpenStreetMap.Reading;

namespace MixinRouting.IO.OpenStreetMap;

/// <summary>
/// One import. Files list nodes before the ways that tell which of them matter, so a large file is read twice: for its roads,
/// and then for their nodes.
/// </summary>
internal sealed class OsmImport(Stream stream, OsmOptions options, CancellationToken cancellationToken)
{
    private readonly long _start = stream.CanSeek ? stream.Position : 0;
    private readonly List<OsmRoad> _roads = [];
    private readonly HashSet<long> _roadIds = [];
    private readonly List<RestrictionRelation> _restrictions = [];
    private readonly List<OsmSkip> _skipped = [];

    /// <summary>All nodes so far, or null once they are too many.</summary>
    private volatile List<List<OsmNode>>? _bufferedNodes = [];
    private long _nodeCount;

    public OsmNetwork Run(string name)
    {
        try
        {
            ReadFile("Reading roads", () => new(options.Profile, wantsNodes: _bufferedNodes is not null, wantsRoads: true), Keep);
            var nodes = new RoadNodes(_roads);
            Locate(nodes);
            return Build(nodes);
        }
        catch (XmlException error)
        {
            var cause = error.InnerException as InvalidDataException;
            long? line = error.LineNumber > 0 ? error.LineNumber : null;
            throw new InputFormatException(name, line, cause?.Message ?? $"The XML is not well formed. {error.Message}", error);
        }
        catch (InvalidDataException error)
        {
            throw new InputFormatException(name, null, error.Message, error);
        }
    }

    private void Keep(ElementBatch batch)
    {
        foreach (var road in batch.Roads)
        {
            if (_roadIds.Add(road.Id))
            {
                _roads.Add(road);
            }
            else
            {
                _skipped.Add(new(OsmSkipReason.WayRepeated, road.Id));
            }
        }

        _restrictions.AddRange(batch.Restrictions);
        _skipped.AddRange(batch.Skipped);
        _bufferedNodes?.Add(batch.Nodes);
        _nodeCount += batch.Nodes.Count;
        if (_nodeCount > options.MaxBufferedNodes && stream.CanSeek)
        {
            _bufferedNodes = null;
        }
    }

    private void Locate(RoadNodes nodes)
    {
        if (_bufferedNodes is null)
        {
            stream.Position = _start;
            ReadFile(
                "Reading nodes",
                () => new(options.Profile, wantsNodes: true, wantsRoads: false),
                batch => nodes.Locate(batch.Nodes));
            return;
        }

        foreach (var batch in _bufferedNodes)
        {
            cancellationToken.ThrowIfCancellationRequested();
            nodes.Locate(batch);
        }

        _bufferedNodes = null;
    }

    private void ReadFile(string stage, Func<ElementBatch> newBatch, Action<ElementBatch> consume)
    {
        OsmFile.Read(stream, newBatch, Consume, options.MaxThreads, cancellationToken);

        void Consume(ElementBatch batch, long bytesRead)
        {
            cancellationToken.ThrowIfCancellationRequested();
            consume(batch);
            if (options.Progress is { } progress && stream.CanSeek)
            {
                progress.Report(new(stage, Math.Clamp((double)bytesRead / (stream.Length - _start), 0, 1), null));
            }
        }
    }

    private OsmNetwork Build(RoadNodes nodes)
    {
        var segments = new RoadSegments(_roads, nodes, _skipped, cancellationToken);
        var roads = new RoadGraph(segments, nodes, cancellationToken);
        var rules = new TurnRulesBuilder(roads.Graph).SetOppositeArcs(roads.OppositeArcs());
        var matcher = new RestrictionMatcher(roads, nodes, _skipped);
        int restrictionCount = 0;
        foreach (var restriction in _restrictions)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (matcher.AddRules(restriction, rules) is { } reason)
            {
                _skipped.Add(new(reason, restriction.Id));
            }
            else
            {
                restrictionCount++;
            }
        }

        var uTurns = options.Profile.AllowsUTurns ? UTurnPolicy.Free : UTurnPolicy.OnlyAtDeadEnds;
        return new(roads, rules.Build(), uTurns, new(segments.WayCount, restrictionCount, roads.BarrierCount, _skipped));
    }
}
