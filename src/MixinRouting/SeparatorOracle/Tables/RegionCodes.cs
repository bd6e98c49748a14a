using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.NestedDissection;

namespace MixinRouting.SeparatorOracle.Tables;

/// <summary>
/// The start of each region's name as a few bits, so that the last common region of two names is one look-up. A region with more
/// than two subregions spends several bits on them. Regions deeper than the bits reach share their ancestor's code.
/// </summary>
internal sealed class RegionCodes
{
    private const int MaxBits = 16;

    private readonly uint _leadingOne;
    private readonly ushort[] _codes;

    // By a prefix of a code with a 1 in front: the row length of the deepest region that holds all codes with that prefix.
    private readonly ushort[] _rowLengths;

    /// <summary>Row lengths fit 16 bits, because longer rows would add up to more entries than a table can hold.</summary>
    public RegionCodes(RegionTree tree)
    {
        int bits = BitsFor(tree);
        _leadingOne = 1u << bits;
        (_codes, _rowLengths) = (new ushort[tree.RegionCount], new ushort[_leadingOne]);
        var prefixes = new int[tree.RegionCount];
        prefixes[0] = 1;
        for (int region = 0; region < tree.RegionCount; region++)
        {
            _codes[region] = (ushort)((prefixes[region] << (bits - BitOperations.Log2((uint)prefixes[region]))) - _leadingOne);
            Assign(tree, [.. tree.ChildrenOf(region)], prefixes[region], (ushort)tree[region].RowLength, prefixes);
        }
    }

    public static long SizeFor(RegionTree tree) => 2L * (tree.RegionCount + (1 << BitsFor(tree)));

    public ushort CodeOf(int region) => _codes[region];

    /// <summary>
    /// The row length of the last common region of two codes, or 0 if they are equal. If one of the two regions contains
    /// the other, it may be longer than that region's own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CommonRowLength(uint first, uint second) =>
        first == second ? 0 : _rowLengths[(first | _leadingOne) >> (32 - BitOperations.LeadingZeroCount(first ^ second))];

    private static int BitsFor(RegionTree tree) => Math.Min(MaxBits, BitOperations.Log2((uint)tree.RegionCount) + 1);

    /// <summary>Halves a run of subregions by their numbers of nodes, so that large ones get short codes.</summary>
    private void Assign(RegionTree tree, ReadOnlySpan<int> regions, int prefix, ushort rowLength, int[] prefixes)
    {
        if (regions.Length == 1 || prefix >= _rowLengths.Length)
        {
            foreach (int region in regions)
            {
                prefixes[region] = prefix;
            }
        }
        else if (regions.Length > 1)
        {
            _rowLengths[prefix] = rowLength;
            int middle = (tree[regions[0]].Start + tree[regions[^1]].End) / 2;
            int split = 1;
            while (split < regions.Length - 1 && tree[regions[split]].End <= middle)
            {
                split++;
            }

            Assign(tree, regions[..split], 2 * prefix, rowLength, prefixes);
            Assign(tree, regions[split..], (2 * prefix) + 1, rowLength, prefixes);
        }
    }
}
