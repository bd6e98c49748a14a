namespace MixinRouting.Generators.Tests.Samples;

// A small state space, and a user's aspect for each of its hooks.

/// <summary>The numbers below 40. A move adds 1, doubles, or for nothing takes 1 from a multiple of 3.</summary>
public readonly struct Numbers : IStateSpace<int, char, int>
{
    public const int Count = 40;
    public const int Goal = 29;

    public void AddMoves(in int state, MoveList<int, char, int> moves)
    {
        moves.Add((state + 1) % Count, '+', 2);
        moves.Add(2 * state % Count, '*', 3);
        if (state % 3 == 0 && state > 0)
        {
            moves.Add(state - 1, '-', 0);
        }
    }
}

[Aspect]
public readonly struct NoDoublingOfFives : IMoveFilter<int, char>
{
    public bool Allows(in int state, char move, in int nextState) => move != '*' || state % 5 != 0;
}

[Aspect]
public readonly struct FeeOnSevens : IMovePenalty<int, char, int>
{
    public int Penalty(in int state, char move, in int nextState) => nextState % 7 == 0 ? 4 : 0;
}

/// <summary>Only the number above a goal can reach it for nothing.</summary>
[Aspect]
public readonly struct NotYetAtGoal : IGoalPotential<int, int>
{
    public int LowerBound(in int state) => state is Numbers.Goal or Numbers.Goal + 1 ? 0 : 2;
}

[Aspect]
public readonly struct NotYetThere : IStatePotential<int, int>
{
    int IStatePotential<int, int>.LowerBound(in int state, in int goal) => state == goal || state == goal + 1 ? 0 : 1;
}

[Aspect]
public readonly struct StateAuditor : IStateObserver<int, int>, IMoveObserver<int, char>
{
    public void OnSettle(in int state, int distance) => Assert.InRange(state, 0, Numbers.Count - 1);

    public void OnRelax(in int state, char move, in int nextState) =>
        Assert.Equal(move switch { '+' => state + 1, '*' => 2 * state, _ => state - 1 } % Numbers.Count, nextState);
}
