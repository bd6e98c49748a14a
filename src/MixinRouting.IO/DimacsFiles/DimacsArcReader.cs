using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using MixinRouting.IO.Text;

namespace MixinRouting.IO.DimacsFiles;

/// <summary>Reads a <c>.gr</c> file. It allocates for the arcs that it finds, never for those that the header promises.</summary>
internal sealed class DimacsArcReader<TWeight>(LineReader lines)
    where TWeight : unmanaged, INumber<TWeight>
{
    // One search needs at least this for each node: an offset into the arcs, a distance and a parent.
    private const int BytesForEachNode = 12;

    private readonly DimacsRecords _records = new(lines, 'a', "a TAIL HEAD WEIGHT");
    private readonly NumberReader _numbers = new(lines);
    private readonly List<int> _tails = [];
    private readonly List<int> _heads = [];
    private readonly List<TWeight> _weights = [];
    private readonly long _maxNodes = Math.Min(lines.Options.MaxNodes, Graph.MaxCount - 1);
    private (int Nodes, long Arcs, long Line)? _promised;
    private (long Id, long Line) _highest = (-1, 0);
    private long? _lineOfZero;

    public (Graph<TWeight> Graph, NumberedNodes Names) Read()
    {
        while (lines.TryRead(out var line))
        {
            if (_records.TryParsePlain(line, out long tail, out long head, out long weight))
            {
                // Any other weight takes the general way, which checks its sign and range.
                bool fitsEveryType = weight is >= 0 and <= int.MaxValue;
                Add(tail, head, fitsEveryType ? TWeight.CreateTruncating(weight) : ReadWeight(weight));
            }
            else if (_records.Parse(line) is [var from, var to, var cost])
            {
                Add(_records.ParseCount(from, "node"), _records.ParseCount(to, "node"), ReadWeight(cost));
            }
            else if (_promised is null && _records.Problem is var (fields, _))
            {
                ReadProblem(fields);
            }
        }

        _numbers.Finish();
        int first = _lineOfZero is null ? 1 : 0;
        int nodeCount = CountNodes(first);
        var tails = CollectionsMarshal.AsSpan(_tails);
        var heads = CollectionsMarshal.AsSpan(_heads);
        for (int arc = 0; arc < tails.Length; arc++)
        {
            tails[arc] -= first;
            heads[arc] -= first;
        }

        return (Graph.FromArcs<TWeight>(nodeCount, tails, heads, CollectionsMarshal.AsSpan(_weights)), new(first, nodeCount));
    }

    private TWeight ReadWeight(long weight) => ReadWeight(weight.ToString(CultureInfo.InvariantCulture));

    private TWeight ReadWeight(string text) => _numbers.ReadWeight<TWeight>(text, _records.Separator, lines.Line);

    private void ReadProblem(string[] fields)
    {
        if (fields is not [var kind, var nodes, var arcs] || !kind.Equals("sp", StringComparison.OrdinalIgnoreCase))
        {
            throw lines.Error($"Expected 'p sp NODES ARCS', but found {Fields.Show(string.Join(' ', ["p", .. fields]))}.");
        }

        long nodeCount = _records.ParseCount(nodes, "number of nodes");
        long arcCount = _records.ParseCount(arcs, "number of arcs");
        RequireRoomFor(nodeCount);
        if (arcCount > Graph.MaxCount)
        {
            throw lines.Error($"{arcCount} arcs are more than the limit of {Graph.MaxCount}.");
        }

        _promised = ((int)nodeCount, arcCount, lines.Line);
    }

    private void RequireRoomFor(long nodeCount, long? line = null)
    {
        if (nodeCount > _maxNodes)
        {
            throw lines.Error(line ?? lines.Line, $"{nodeCount} nodes are more than the limit of {_maxNodes}.");
        }

        long available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        if (nodeCount * BytesForEachNode > available)
        {
            throw lines.Error(
                line ?? lines.Line, $"{nodeCount} nodes do not fit in the {available >> 20} MiB of memory that there are.");
        }
    }

    private void Add(long tail, long head, TWeight weight)
    {
        long low = Math.Min(tail, head);
        long high = Math.Max(tail, head);
        if (low <= 0)
        {
            _lineOfZero ??= lines.Line;
        }

        if (low < 0 || high > (_promised?.Nodes ?? _maxNodes) || _tails.Count == Graph.MaxCount)
        {
            throw Refusal(low, high);
        }

        if (high > _highest.Id)
        {
            _highest = (high, lines.Line);
        }

        _tails.Add((int)tail);
        _heads.Add((int)head);
        _weights.Add(weight);
    }

    /// <summary>Says why an arc is refused. It stands apart from <see cref="Add"/>, which runs for every line.</summary>
    private InputFormatException Refusal(long low, long high)
    {
        if (low < 0)
        {
            return lines.Error($"The node {low} is negative.");
        }

        if (_tails.Count == Graph.MaxCount)
        {
            return lines.Error($"There are more arcs than the limit of {Graph.MaxCount}.");
        }

        return _promised is { } promised
            ? lines.Error($"There is no node {high}: the 'p' line promises {promised.Nodes} nodes.")
            : lines.Error($"The node {high} is beyond the limit of {_maxNodes} nodes.");
    }

    /// <summary>Checks the arcs against the promise of the <c>p</c> line, and returns the number of nodes.</summary>
    private int CountNodes(int first)
    {
        long needed = _highest.Id + 1 - first;
        if (_promised is not var (nodes, arcs, line))
        {
            if (_tails.Count == 0)
            {
                throw lines.Error(null, $"There is no 'p' line and no 'a' line, so this is not a DIMACS graph.");
            }

            RequireRoomFor(needed, _highest.Line);
            lines.Warn(
                null, $"There is no 'p' line. The arcs give {needed} nodes, and nothing shows whether the file is complete.");
            nodes = (int)needed;
        }
        else if (_tails.Count < arcs)
        {
            throw lines.Error(
                line, $"The 'p' line promises {arcs} arcs, but there are only {_tails.Count}. The file may be cut off.");
        }
        else if (needed > nodes)
        {
            throw lines.Error(
                _highest.Line,
                $"There is no node {_highest.Id}: {nodes} nodes are promised, and line {_lineOfZero} numbers them from 0.");
        }
        else if (_tails.Count > arcs)
        {
            lines.Warn(line, $"The 'p' line promises {arcs} arcs, but there are {_tails.Count}. All are read.");
        }

        if (first == 0)
        {
            lines.Warn(_lineOfZero, $"Nodes are numbered from 0, not from 1. They keep their numbers.");
        }

        return nodes;
    }
}
