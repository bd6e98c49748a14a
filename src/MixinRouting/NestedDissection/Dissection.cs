using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting.NestedDissection;

/// <summary>
/// Computes a nested dissection. A region is a connected part of the core, and its separator is a set of nodes that an
/// <see cref="ISeparatorPolicy"/> chooses. The components that remain without the separator are its subregions, which are
/// separated in turn until every node is in a separator.
/// </summary>
/// <remarks>
/// A region's range of positions in the <see cref="RegionTree"/> is known before the region is separated. Threads therefore write
/// to separate ranges, and the result does not depend on the order in which they finish.
/// </remarks>
internal sealed class Dissection
{
    // The subregions of a region with fewer nodes than this are not worth handing out: one thread separates them all.
    private const int MinSharedNodeCount = 2000;

    private readonly ISeparatorPolicy _policy;
    private readonly Preparation _preparation;
    private readonly StageProgress _progress;

    // By position: the node that stands there, and the shape of the region that starts there, if one does.
    private readonly int[] _nodes;
    private readonly RegionShape[] _shapesByStart;

    private Dissection(List<RegionGraph> components, ISeparatorPolicy policy, Preparation preparation)
    {
        _policy = policy;
        _preparation = preparation;
        _nodes = new int[components.Sum(component => component.NodeCount)];
        _shapesByStart = new RegionShape[_nodes.Length];
        _progress = new(preparation.Report, "Separating regions", components.Sum(WorkIn));
    }

    /// <summary>Dissects the core: the whole graph without the folded nodes of its dangling trees.</summary>
    public static RegionTree Run(RegionGraph whole, DanglingTrees trees, ISeparatorPolicy policy, Preparation preparation)
    {
        var components = whole.ComponentsWithout(trees.FoldedNodes);
        var dissection = new Dissection(components, policy, preparation);
        dissection.SeparateAll(Place(components, start: 0));

        var shapes = dissection._shapesByStart.Where(shape => shape.NodeCount > 0);
        if (components.Count != 1)
        {
            // The tree needs a single root. Here it has an empty separator, and the components as its subregions.
            shapes = shapes.Prepend(new(dissection._nodes.Length, SeparatorSize: 0));
        }

        return new(whole.NodeCount, dissection._nodes, [.. shapes]);
    }

    /// <summary>
    /// Estimates the work of dissecting a region completely, for reports of progress. It exceeds the sum of the subregions'
    /// estimates, so progress never goes backward.
    /// </summary>
    private static long WorkIn(RegionGraph region)
    {
        double workPerNode = 1 + Math.Pow(Math.Log2(region.NodeCount), 2);
        return (long)(region.NodeCount * workPerNode);
    }

    /// <summary>Gives regions consecutive ranges of positions.</summary>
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

    /// <summary>Separates a wave of regions in parallel. Their subregions form the next wave.</summary>
    private void SeparateAll(List<Part> wave)
    {
        var workers = new Workers<Stack<Part>>(_preparation.MaxThreads, () => new(), _preparation.CancellationToken);
        while (wave.Count > 0)
        {
            // The largest regions go first, so that no thread starts on a large one when the others are nearly done.
            wave.Sort((first, second) => second.Region.NodeCount.CompareTo(first.Region.NodeCount));
            var unfinished = new List<Part>[wave.Count];
            workers.Run(wave.Count, (index, pending) =>
            {
                var part = wave[index];
                if (part.Region.NodeCount >= MinSharedNodeCount)
                {
                    unfinished[index] = Separate(part);
                }
                else
                {
                    SeparateCompletely(part, pending);
                    unfinished[index] = [];
                }

                long workLeft = unfinished[index].Sum(subregion => WorkIn(subregion.Region));
                _progress.Advance(WorkIn(part.Region) - workLeft);
            });
            wave = [.. unfinished.SelectMany(parts => parts)];
        }
    }

    /// <summary>Separates a region and all that lie within it, on this thread and with its empty stack.</summary>
    private void SeparateCompletely(Part root, Stack<Part> pending)
    {
        pending.Push(root);
        while (pending.TryPop(out var part))
        {
            Separate(part).ForEach(pending.Push);
        }
    }

    /// <summary>Puts a region's separator at the start of its range, and returns the subregions that share the rest.</summary>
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
            _nodes[start] = region.OriginalNodes[node];
            start++;
        }

        return separator.Length == region.NodeCount ? [] : Place(region.ComponentsWithout(separator), start);
    }

    /// <summary>Refuses a separator that breaks the contract of a policy, which may be the user's own.</summary>
    private int[] Checked(int[]? separator, RegionGraph region)
    {
        if (separator is not { Length: > 0 })
        {
            throw Refusal("no node");
        }

        var isChosen = new bool[region.NodeCount];
        foreach (int node in separator)
        {
            if ((uint)node >= (uint)region.NodeCount)
            {
                throw Refusal(Invariant($"node {node}"));
            }

            if (isChosen[node])
            {
                throw Refusal(Invariant($"node {node} twice"));
            }

            isChosen[node] = true;
        }

        return separator;

        InvalidOperationException Refusal(string choice) => new(
            $"{TypeNames.Of(_policy.GetType())} chose {choice} in a region. "
            + Invariant($"It must choose one or more distinct nodes from 0 to {region.NodeCount - 1}."));
    }

    /// <summary>A region that is still to be separated, and the first position of its range.</summary>
    private readonly record struct Part(RegionGraph Region, int Start);
}
