using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace MixinRouting.Runtime;

// This part reads moves from the user's space. It looks out for two common mistakes that would give wrong answers: states that
// change after they were added, and states that are compared by reference.
public abstract partial class StateEngine<TState, TMove, TWeight>
{
    private readonly MoveList<TState, TMove, TWeight> _moves = new();
    private int _hashCodeBeforeMoves;

    /// <summary>
    /// Neither mistake can happen to a string, or to a state without references, which is copied when it is stored.
    /// </summary>
    private static bool NeedsWatching =>
        RuntimeHelpers.IsReferenceOrContainsReferences<TState>() && typeof(TState) != typeof(string);

    /// <summary>An empty list for the moves of a state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected MoveList<TState, TMove, TWeight> NewMoves(in TState state)
    {
        if (NeedsWatching)
        {
            _hashCodeBeforeMoves = state.GetHashCode();
        }

        _moves.Clear();
        return _moves;
    }

    /// <summary>The moves that the space has added for a state, valid until the next call. It starts to look them up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected ReadOnlySpan<(TState Next, TMove Move, TWeight Cost)> AddedMoves(scoped in TState state)
    {
        var moves = _moves.Moves;
        for (int position = 0; position < moves.Length; position++)
        {
            StateLabels.Prefetch(_moves.HashCodeAt(position));
        }

        if (NeedsWatching)
        {
            RequireUnchanged(state);
        }

        return moves;
    }

    /// <summary>The number of the state that one of the moves leads to, or -1 if the query has not met it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int HeadOf(int move) => StateLabels.Find(_moves.Moves[move].Next, _moves.HashCodeAt(move));

    [DoesNotReturn]
    private static void ThrowChanged(TState state) =>
        throw new InvalidOperationException(
            Invariant($"AddMoves has changed the state '{state}'. The search keeps the states that it is given, so they ")
            + "must not change. Give each move a new state, or make the state a readonly record struct.");

    private ReadOnlySpan<(TState Next, TMove Move, TWeight Cost)> MovesOf(int node)
    {
        var state = StateLabels.StateOf(node);
        AddMoves(state, NewMoves(state));
        return AddedMoves(state);
    }

    private void RequireUnchanged(TState state)
    {
        if (state.GetHashCode() != _hashCodeBeforeMoves)
        {
            ThrowChanged(state);
        }

        var moves = _moves.Moves;
        for (int position = 0; position < moves.Length; position++)
        {
            if (moves[position].Next.GetHashCode() != _moves.HashCodeAt(position))
            {
                ThrowChanged(moves[position].Next);
            }
        }
    }

    /// <summary>Makes the moves from the start twice. Both times must give states that are equal and hash alike.</summary>
    private void RequireEqualityByValue()
    {
        var earlier = MovesOf(StartNode).ToArray().Select(move => move.Next).ToHashSet();
        foreach (var (next, move, _) in MovesOf(StartNode))
        {
            if (!earlier.Contains(next))
            {
                throw new InvalidOperationException(
                    Invariant($"The move '{move}' from '{_start}' was made twice, and gave states that differ in Equals ")
                    + "or in GetHashCode. Arrays and collections compare by reference, also inside a record. Pack the state into "
                    + "numbers or a string, or write both of those methods.");
            }
        }
    }
}
