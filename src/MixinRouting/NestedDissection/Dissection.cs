using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting.NestedDissection;

/// <summary>
/// Separates the core again and again. Each region knows its positions beforehand, so threads need not agree on an order.
/// </summary>
internal sealed class Dissection
{
    // One thread takes a region below this size to the end.
    private const int SharedRegion = 2000;

    private readonly ISeparatorPolicy _policy;
    private readonly Preparation _preparation;
    private readonly StageProgress _progress;
    private readonly int[] _nodes;
    private readonly RegionShape[] _shapesByStart;

    private Dissection(List<RegionGraph> components, ISeparatorPolicy policy, Preparation preparation)
    {
        (_policy, _preparation) = (policy, preparation);
        _nodes = new int[components.Sum(component => component.NodeCount)];
        _shapesByStart = new RegionShape[_nodes.Length];
        _progress = new(preparation.Report, "Separating regions", components.Sum(WorkIn));
    }

    public static RegionTree Run(RegionGraph whole, DanglingTrees trees, ISeparatorPolicy policy, Preparation preparation)
    {
        var components = whole.ComponentsWithout(trees.FoldedNodes);
        var dissection = new Dissection(components, policy, preparation);
        dissection.SeparateAll(Place(components, 0));

        // The root of a graph that is not connected needs no separator.
        var shapes = dissection._shapesByStart.Where(shape => shape.NodeCount > 0);
        return new(
            whole.NodeCount,
            dissection._nodes,
            [.. components.Count == 1 ? shapes : shapes.Prepend(new(dissection._nodes.Length, 0))]);
    }

    /// <summary>An estimate for progress, which exceeds the sum of the subregions' estimates.</summary>
    private static long WorkIn(RegionGraph region) => (long)(region.NodeCount * (1 + Math.Pow(Math.Log2(region.NodeCount), 2)));

    private static List<Part> Place(List<RegionGraph> regions, int start)
    {
        var parts = new List<Part>(regions.Count);
        foreach (var region in regions)
        {
            parts.Add(new(region, start));
            start += region.NodeCount;
        }

        return parts;
    }

    private void SeparateAll(List<Part> wave)
    {
        var workers = new Workers<Stack<Part>>(_preparation.MaxThreads, () => new(), _preparation.CancellationToken);
        while (wave.Count > 0)
        {
            wave.Sort((first, second) => second.Region.NodeCount.CompareTo(first.Region.NodeCount));
            var next = new List<Part>[wave.Count];
            workers.Run(wave.Count, (index, pending) =>
            {
                next[index] = Separate(wave[index]);
                if (wave[index].Region.NodeCount < SharedRegion)
                {
                    next[index].ForEach(pending.Push);
                    next[index].Clear();
                    while (pending.TryPop(out var part))
                    {
                        Separate(part).ForEach(pending.Push);
                    }
                }

                _progress.Advance(WorkIn(wave[index].Region) - next[index].Sum(part => WorkIn(part.Region)));
            });
            wave = [.. next.SelectMany(parts => parts)];
        }
    }

    private List<Part> Separate(Part part)
    {
        _preparation.CancellationToken.ThrowIfCancellationRequested();
        var (region, start) = part;
        int[] separator = region.NodeCount switch
        {
            1 => [0],
            2 => [0, 1],
            _ => Checked(_policy.FindSeparator(region, _preparation.CancellationToken), region),
        };
        _shapesByStart[start] = new(region.NodeCount, separator.Length);
        foreach (int node in separator)
        {
            _nodes[start++] = region.OriginalNodes[node];
        }

        return separator.Length == region.NodeCount ? [] : Place(region.ComponentsWithout(separator), start);
    }

    private int[] Checked(int[]? separator, RegionGraph region)
    {
        if (separator is not { Length: > 0 })
        {
            throw Refusal("no node");
        }

        var isChosen = new bool[region.NodeCount];
        foreach (int node in separator)
        {
            if ((uint)node >= (uint)region.NodeCount || isChosen[node])
            {
                throw Refusal(Invariant($"node {node}{((uint)node < (uint)region.NodeCount ? " twice" : "")}"));
            }

            isChosen[node] = true;
        }

        return separator;

        InvalidOperationException Refusal(string choice) => new(
            $"{TypeNames.Of(_policy.GetType())} chose {choice} in a region. "
            + Invariant($"It must choose one or more distinct nodes from 0 to {region.NodeCount - 1}."));
    }

    private readonly record struct Part(RegionGraph Region, int Start);
}
