namespace MixinRouting.Tests.Docs;

public sealed partial class OwnStatesPageTests
{
    [Fact]
    public void The_jugs_measure_four_litres_in_six_moves()
    {
        var solver = new JugSolver(JugSolver.Prepare(new Pouring()));
        var route = solver.FindRoute(new Jugs(0, 0), jugs => jugs.Large == 4);
        string[] recipe = route.Moves; // six moves; route.States has the seven states

        Assert.Equal(["fill the large jug", "pour into the small jug"], recipe[^2..]);
        Assert.Equal((6, 7, new Jugs(3, 4)), (recipe.Length, route.States.Length, route.States[^1]));
    }

    [Fact]
    public void The_knight_crosses_the_river_without_searching_far()
    {
        var search = new KnightSearch(KnightSearch.Prepare(new Knight()), new River(x: 50));
        var route = search.FindRoute((0, 0), (300, 300));

        Assert.Equal((200, (300, 300)), (route.Distance, route.States[^1]));
        Assert.DoesNotContain(route.States, square => square.X == 50);
        Assert.InRange(search.Counting.SettledNodes, 201, 20_000);
    }

    public readonly record struct Jugs(int Small, int Large);

    public readonly struct Pouring : IStateSpace<Jugs, string, int>
    {
        public void AddMoves(in Jugs state, MoveList<Jugs, string, int> moves)
        {
            int toLarge = Math.Min(state.Small, 5 - state.Large);
            int toSmall = Math.Min(state.Large, 3 - state.Small);
            moves.Add(state with { Small = 3 }, "fill the small jug", cost: 1);
            moves.Add(state with { Large = 5 }, "fill the large jug", cost: 1);
            moves.Add(state with { Small = 0 }, "empty the small jug", cost: 1);
            moves.Add(state with { Large = 0 }, "empty the large jug", cost: 1);
            moves.Add(new(state.Small - toLarge, state.Large + toLarge), "pour into the large jug", cost: 1);
            moves.Add(new(state.Small + toSmall, state.Large - toSmall), "pour into the small jug", cost: 1);
        }
    }

    [Search<Pouring, int>]
    public partial struct JugSolver;

    public readonly struct Knight : IStateSpace<(int X, int Y), (int X, int Y), int>
    {
        private static readonly (int X, int Y)[] Jumps = [(1, 2), (2, 1), (2, -1), (1, -2), (-1, -2), (-2, -1), (-2, 1), (-1, 2)];

        public void AddMoves(in (int X, int Y) state, MoveList<(int X, int Y), (int X, int Y), int> moves)
        {
            foreach (var jump in Jumps)
            {
                moves.Add((state.X + jump.X, state.Y + jump.Y), jump, cost: 1);
            }
        }
    }

    [Aspect]
    public readonly struct ThreeSquaresAJump : IStatePotential<(int X, int Y), int>
    {
        public int LowerBound(in (int X, int Y) state, in (int X, int Y) goal) =>
            (Math.Abs(goal.X - state.X) + Math.Abs(goal.Y - state.Y) + 2) / 3;
    }

    [Aspect]
    public readonly struct River(int x) : IMoveFilter<(int X, int Y), (int X, int Y)>
    {
        public bool Allows(in (int X, int Y) state, (int X, int Y) move, in (int X, int Y) nextState) => nextState.X != x;
    }

    [Search<Knight, int>]
    [Mixin<ThreeSquaresAJump>, Mixin<River>, Mixin<Counting>]
    public partial struct KnightSearch;
}
