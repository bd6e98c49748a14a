using System.Numerics;

namespace MixinRouting;

/// <summary>
/// A problem that is given by its states and the moves between them, such as a puzzle. Name it in
/// <see cref="SearchAttribute{TGraph, TWeight}"/>. The search numbers the states as it meets them, so there may be any number.
/// </summary>
/// <typeparam name="TState">
/// A state, compared by its <c>Equals</c>. Equal states must have equal hash codes, and a state must not change once it has been
/// added. A small <c>readonly record struct</c> is the fastest choice.
/// </typeparam>
/// <typeparam name="TMove">What you want to know of a move, such as its direction. Routes and aspects get it back.</typeparam>
/// <typeparam name="TWeight">The type of a move's cost.</typeparam>
public interface IStateSpace<TState, TMove, TWeight>
    where TState : notnull
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>Adds the moves from a state to an empty list. During a query, a state must always have the same moves.</summary>
    void AddMoves(in TState state, MoveList<TState, TMove, TWeight> moves);
}
