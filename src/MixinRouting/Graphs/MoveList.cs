using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Graphs;

namespace MixinRouting;

/// <summary>The reusable list into which an <see cref="IStateSpace{TState, TMove, TWeight}"/> writes one state's moves.</summary>
public sealed class MoveList<TState, TMove, TWeight>
    where TState : notnull
    where TWeight : unmanaged, INumber<TWeight>
{
    private (TState Next, TMove Move, TWeight Cost)[] _moves = new (TState, TMove, TWeight)[16];
    private int[] _hashCodes = new int[16];
    private int _count;

    /// <summary>The moves added since the last <see cref="Clear"/>.</summary>
    public ReadOnlySpan<(TState Next, TMove Move, TWeight Cost)> Moves => _moves.AsSpan(0, _count);

    /// <summary>Adds a move.</summary>
    /// <param name="next">The state that it leads to.</param>
    /// <param name="move">What routes and aspects are told of it.</param>
    /// <param name="cost">A finite cost of zero or more.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TState next, TMove move, TWeight cost)
    {
        if (next is null || !Distances.IsValidWeight(cost))
        {
            ThrowInvalidMove(next, move, cost);
        }

        if (_count == _moves.Length)
        {
            Grow();
        }

        int position = _count;
        _moves[position] = (next, move, cost);
        _hashCodes[position] = next.GetHashCode();
        _count = position + 1;
    }

    /// <summary>Empties the list.</summary>
    public void Clear() => _count = 0;

    /// <summary>The hash code that a move's state had when it was added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int HashCodeAt(int position) => _hashCodes[position];

    [DoesNotReturn]
    private static void ThrowInvalidMove(TState? next, TMove move, TWeight cost) =>
        throw (next is null
            ? new ArgumentNullException(nameof(next), FormattableString.Invariant($"The move '{move}' leads to a null state."))
            : GraphChecks.InvalidWeight(FormattableString.Invariant($"The move '{move}' to '{next}'"), cost, nameof(cost)));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow()
    {
        Array.Resize(ref _hashCodes, 2 * _moves.Length);
        Array.Resize(ref _moves, 2 * _moves.Length);
    }
}
