namespace MixinRouting.Turns.Layers;

/// <summary>Blocks of the numbers from 0, which can be split in time proportional to the members that are marked.</summary>
internal sealed class Partition
{
    /// <summary>Each block's members lie together, the marked ones first.</summary>
    private readonly int[] _members;
    private readonly int[] _positions;
    private readonly int[] _blocks;
    private readonly (int Start, int MarkedEnd, int End)[] _ranges;
    private readonly List<int> _markedBlocks = [];

    /// <param name="blocks">By member, its first block. No block is empty.</param>
    /// <param name="blockCount">The number of first blocks.</param>
    public Partition(int[] blocks, int blockCount)
    {
        (_blocks, BlockCount) = ([.. blocks], blockCount);
        (_members, _positions, _ranges) = (new int[blocks.Length], new int[blocks.Length], new (int, int, int)[blocks.Length]);
        foreach (int block in blocks)
        {
            _ranges[block].End++;
        }

        for (int block = 0, start = 0; block < blockCount; block++)
        {
            (_ranges[block], start) = ((start, start, start), start + _ranges[block].End);
        }

        for (int member = 0; member < blocks.Length; member++)
        {
            Place(member, _ranges[blocks[member]].End++);
        }
    }

    public int BlockCount { get; private set; }

    public int BlockOf(int member) => _blocks[member];

    public ReadOnlySpan<int> MembersOf(int block) => _members.AsSpan(_ranges[block].Start.._ranges[block].End);

    /// <summary>Marks a member that is not marked yet.</summary>
    public void Mark(int member)
    {
        ref var range = ref _ranges[_blocks[member]];
        if (range.MarkedEnd == range.Start)
        {
            _markedBlocks.Add(_blocks[member]);
        }

        Place(_members[range.MarkedEnd], _positions[member]);
        Place(member, range.MarkedEnd++);
    }

    /// <summary>Parts the marked members of each block from the others. The smaller part gets the next free number.</summary>
    public void SplitMarked()
    {
        foreach (int block in _markedBlocks)
        {
            var (start, middle, end) = _ranges[block];
            var (marked, others) = ((start, start, middle), (middle, middle, end));
            if (middle == end)
            {
                _ranges[block] = marked;
                continue;
            }

            (_ranges[BlockCount], _ranges[block]) = middle - start <= end - middle ? (marked, others) : (others, marked);
            foreach (int member in MembersOf(BlockCount))
            {
                _blocks[member] = BlockCount;
            }

            BlockCount++;
        }

        _markedBlocks.Clear();
    }

    private void Place(int member, int position) => (_members[position], _positions[member]) = (member, position);
}
