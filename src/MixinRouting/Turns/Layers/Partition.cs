namespace MixinRouting.Turns.Layers;

/// <summary>
/// A refinable partition: the numbers from 0 to n - 1, divided into blocks. Mark some members and then call
/// <see cref="SplitMarked"/>, which takes time proportional to the number of marked members.
/// </summary>
internal sealed class Partition
{
    /// <summary>All members. Those of one block lie together, with the marked ones first.</summary>
    private readonly int[] _members;

    /// <summary>For each member, its position in <see cref="_members"/>.</summary>
    private readonly int[] _positions;

    /// <summary>For each member, its block.</summary>
    private readonly int[] _blocks;

    /// <summary>For each block, where its members lie. There is room for as many blocks as there are members.</summary>
    private readonly BlockRange[] _ranges;

    /// <summary>The blocks that have a marked member.</summary>
    private readonly List<int> _markedBlocks = [];

    /// <param name="blocks">For each member, the block that it begins in. No block may be empty.</param>
    /// <param name="blockCount">The number of those blocks.</param>
    public Partition(int[] blocks, int blockCount)
    {
        BlockCount = blockCount;
        _blocks = [.. blocks];
        _members = new int[blocks.Length];
        _positions = new int[blocks.Length];
        _ranges = new BlockRange[blocks.Length];

        // This is a counting sort by block. Each range's end first counts the block's members, and then grows as they are placed.
        foreach (int block in blocks)
        {
            _ranges[block].End++;
        }

        int start = 0;
        for (int block = 0; block < blockCount; block++)
        {
            int size = _ranges[block].End;
            _ranges[block] = new(start, end: start);
            start += size;
        }

        for (int member = 0; member < blocks.Length; member++)
        {
            ref var range = ref _ranges[blocks[member]];
            Place(member, range.End);
            range.End++;
        }
    }

    public int BlockCount { get; private set; }

    public int BlockOf(int member) => _blocks[member];

    public ReadOnlySpan<int> MembersOf(int block) => _members.AsSpan(_ranges[block].Start.._ranges[block].End);

    /// <summary>Marks a member that is not marked yet.</summary>
    public void Mark(int member)
    {
        int block = _blocks[member];
        ref var range = ref _ranges[block];
        if (range.MarkedEnd == range.Start)
        {
            _markedBlocks.Add(block);
        }

        // The member changes places with the first one that is not marked.
        int firstUnmarked = _members[range.MarkedEnd];
        Place(firstUnmarked, _positions[member]);
        Place(member, range.MarkedEnd);
        range.MarkedEnd++;
    }

    /// <summary>
    /// Separates the marked members of each block from the others, and clears the marks. The smaller part becomes a new block
    /// with the next free number.
    /// </summary>
    public void SplitMarked()
    {
        foreach (int block in _markedBlocks)
        {
            var range = _ranges[block];
            var marked = new BlockRange(range.Start, range.MarkedEnd);
            var others = new BlockRange(range.MarkedEnd, range.End);
            if (others.Length == 0)
            {
                _ranges[block] = marked;
            }
            else if (marked.Length <= others.Length)
            {
                _ranges[block] = others;
                AddBlock(marked);
            }
            else
            {
                _ranges[block] = marked;
                AddBlock(others);
            }
        }

        _markedBlocks.Clear();
    }

    private void AddBlock(BlockRange range)
    {
        int block = BlockCount;
        BlockCount++;
        _ranges[block] = range;
        foreach (int member in MembersOf(block))
        {
            _blocks[member] = block;
        }
    }

    private void Place(int member, int position)
    {
        _members[position] = member;
        _positions[member] = position;
    }

    /// <summary>The positions of a block's members. In a new range, none of them is marked.</summary>
    private struct BlockRange(int start, int end)
    {
        public readonly int Start = start;
        public int MarkedEnd = start;
        public int End = end;

        public readonly int Length => End - Start;
    }
}
