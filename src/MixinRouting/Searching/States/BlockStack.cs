using System.Runtime.CompilerServices;

namespace MixinRouting.Searching.States;

/// <summary>A stack of numbers in blocks. It returns an empty block to a pool, from which other stacks take it.</summary>
internal sealed class BlockStack(Stack<int[]> pool)
{
    private const int BlockSize = 256;

    private readonly Stack<int[]> _fullBlocks = new();

    // The top block is empty only if the whole stack is.
    private int[] _top = new int[BlockSize];
    private int _countInTop;

    public bool IsEmpty => _countInTop == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(int number)
    {
        if (_countInTop == BlockSize)
        {
            BeginBlock();
        }

        int position = _countInTop;
        _top[position] = number;
        _countInTop = position + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Pop()
    {
        int position = _countInTop - 1;
        int number = _top[position];
        _countInTop = position;
        if (position == 0 && _fullBlocks.Count > 0)
        {
            DropBlock();
        }

        return number;
    }

    public void Clear()
    {
        while (_fullBlocks.Count > 0)
        {
            DropBlock();
        }

        _countInTop = 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void BeginBlock()
    {
        int[] block = pool.TryPop(out int[]? spare) ? spare : new int[BlockSize];
        _fullBlocks.Push(_top);
        _top = block;
        _countInTop = 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void DropBlock()
    {
        pool.Push(_top);
        _top = _fullBlocks.Pop();
        _countInTop = BlockSize;
    }
}
