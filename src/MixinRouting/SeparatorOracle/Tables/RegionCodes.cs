using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.NestedDissection;

namespace MixinRouting.SeparatorOracle.Tables;

/// <summary>
/// Finds the row length of two regions' last common region by one look-up, without walking the tree. A region's code spells the
/// way from the root to it in a few bits, so two codes agree for as long as the two ways do.
/// </summary>
/// <remarks>
/// Each bit chooses one of two groups of subregions, so a region with more than two subregions spends several bits on them. A
/// prefix is the bits of a way so far, with a 1 in front to mark its length. A code is a region's prefix without that 1, filled
/// up with zeros to the full length. Regions that lie deeper than the bits reach share a code.
/// </remarks>
internal sealed class RegionCodes
{
    private const int MaxBits = 16;
    private const int EmptyPrefix = 1;

    // The 1 in front of a prefix of full length.
    private readonly uint _leadingOne;
    private readonly ushort[] _codes;

    // By prefix, the row length of the region whose subregions the next bit divides. Row lengths fit in 16 bits, because longer
    // rows would add up to more entries than a table can hold.
    private readonly ushort[] _rowLengths;

    public RegionCodes(RegionTree tree)
    {
        int bits = BitsFor(tree);
        _leadingOne = 1u << bits;
        _codes = new ushort[tree.RegionCount];
        _rowLengths = new ushort[_leadingOne];
        var prefixes = new int[tree.RegionCount];
        prefixes[0] = EmptyPrefix;
        for (int region = 0; region < tree.RegionCount; region++)
        {
            int prefix = prefixes[region];
            int unusedBits = bits - BitOperations.Log2((uint)prefix);
            _codes[region] = (ushort)((prefix << unusedBits) - _leadingOne);
            AssignPrefixes(tree, [.. tree.ChildrenOf(region)], prefix, (ushort)tree[region].RowLength, prefixes);
        }
    }

    public static long SizeFor(RegionTree tree) => 2L * (tree.RegionCount + (1 << BitsFor(tree)));

    public ushort CodeOf(int region) => _codes[region];

    /// <summary>
    /// The row length of the last common region of two codes, or 0 if they are equal. If one of the two regions contains the
    /// other, the result may be too large, because the zeros that fill its code read as a way into its subregions.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CommonRowLength(uint first, uint second)
    {
        if (first == second)
        {
            return 0;
        }

        // Drop the highest bit in which the codes differ, and all below it.
        int droppedBits = 32 - BitOperations.LeadingZeroCount(first ^ second);
        uint commonPrefix = (first | _leadingOne) >> droppedBits;
        return _rowLengths[commonPrefix];
    }

    private static int BitsFor(RegionTree tree) => Math.Min(MaxBits, BitOperations.Log2((uint)tree.RegionCount) + 1);

    /// <summary>
    /// Gives prefixes to a group of adjacent subregions of one parent. Each bit halves the group by its number of nodes, so that
    /// large subregions get short prefixes and have more bits left for their own subregions.
    /// </summary>
    private void AssignPrefixes(RegionTree tree, ReadOnlySpan<int> regions, int prefix, ushort parentRowLength, int[] prefixes)
    {
        bool isOutOfBits = prefix >= _rowLengths.Length;
        if (regions.Length <= 1 || isOutOfBits)
        {
            foreach (int region in regions)
            {
                prefixes[region] = prefix;
            }

            return;
        }

        _rowLengths[prefix] = parentRowLength;
        int middlePosition = (tree[regions[0]].Start + tree[regions[^1]].End) / 2;
        int split = 1;
        while (split < regions.Length - 1 && tree[regions[split]].End <= middlePosition)
        {
            split++;
        }

        AssignPrefixes(tree, regions[..split], 2 * prefix, parentRowLength, prefixes);
        AssignPrefixes(tree, regions[split..], (2 * prefix) + 1, parentRowLength, prefixes);
    }
}
