namespace MixinRouting.NestedDissection;

/// <summary>
/// Ranges of positions, grouped so that a range depends only on itself and on waves above it, or only on waves below.
/// </summary>
internal static class RegionWaves
{
    /// <summary>
    /// A range is either the separator of a large region, or all of one or more small regions with the same parent.
    /// </summary>
    public static List<List<(int Start, int End)>> TopDown(RegionTree tree)
    {
        int small = Math.Max(64, tree.Nodes.Length / 256);
        var waves = new List<List<(int Start, int End)>>();
        for (List<int> regions = [0]; regions.Count > 0;)
        {
            var (wave, below) = (new List<(int Start, int End)>(), new List<int>());
            foreach (int index in regions)
            {
                var region = tree[index];
                if (region.End - region.Start > small)
                {
                    wave.Add((region.Start, region.SeparatorEnd));
                    below.AddRange(tree.ChildrenOf(index));
                }
                else if (wave.Count > 0 && wave[^1].End == region.Start && region.End - wave[^1].Start <= small)
                {
                    wave[^1] = (wave[^1].Start, region.End);
                }
                else
                {
                    wave.Add((region.Start, region.End));
                }
            }

            waves.Add(wave);
            regions = below;
        }

        return waves;
    }
}
