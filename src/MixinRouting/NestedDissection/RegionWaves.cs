namespace MixinRouting.NestedDissection;

/// <summary>
/// Schedules parallel work on a <see cref="RegionTree"/>. A wave is a list of ranges of positions that threads can handle at the
/// same time, because no region of one range is an ancestor of a region of another.
/// </summary>
internal static class RegionWaves
{
    // A region is small if it has no more than this many nodes, or no more than one in this many of all nodes.
    private const int AlwaysSmallNodeCount = 64;
    private const int SmallRegionsPerTree = 256;

    /// <summary>
    /// The waves, with each region's separator no later than its subregions. Work that goes from the bottom up takes them in
    /// reverse. A range is either the separator of a large region, or the whole of one or more adjacent small regions.
    /// </summary>
    public static List<List<(int Start, int End)>> TopDown(RegionTree tree)
    {
        int maxSmallSize = Math.Max(AlwaysSmallNodeCount, tree.Nodes.Length / SmallRegionsPerTree);
        var waves = new List<List<(int Start, int End)>>();
        List<int> regions = [0];
        while (regions.Count > 0)
        {
            var wave = new List<(int Start, int End)>();
            var subregions = new List<int>();
            foreach (int index in regions)
            {
                var region = tree[index];
                if (region.End - region.Start > maxSmallSize)
                {
                    wave.Add((region.Start, region.SeparatorEnd));
                    subregions.AddRange(tree.ChildrenOf(index));
                    continue;
                }

                bool followsLastRange = wave.Count > 0 && wave[^1].End == region.Start;
                if (followsLastRange && region.End - wave[^1].Start <= maxSmallSize)
                {
                    wave[^1] = (wave[^1].Start, region.End);
                }
                else
                {
                    wave.Add((region.Start, region.End));
                }
            }

            waves.Add(wave);
            regions = subregions;
        }

        return waves;
    }
}
