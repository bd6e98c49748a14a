using MixinRouting.Generators.Model;
using MixinRouting.Generators.Tests.Samples;

namespace MixinRouting.Generators.Tests.Matrix;

/// <summary>Every set of aspects for states compiles and is exact.</summary>
public class StateMatrixTests
{
    private static readonly Type[] Aspects =
    [
        typeof(NoDoublingOfFives), typeof(FeeOnSevens), typeof(NotYetAtGoal), typeof(NotYetThere), typeof(StateAuditor),
        typeof(Counting), typeof(ListQueue),
    ];

    [Fact]
    public void The_aspects_have_every_hook_for_states()
    {
        var implemented = Aspects.SelectMany(aspect => aspect.GetInterfaces()).Select(face => face.Name);
        Assert.Empty(HookInfo.All.Where(hook => hook.SeesStates).Select(hook => hook.Interface).Except(implemented));
    }

    [Fact]
    public void Every_set_is_exact()
    {
        var sets = Enumerable.Range(0, Aspects.Length + 1).SelectMany(size => Compositions.Subsets(Aspects, size)).ToList();
        var declarations = sets.Select((set, index) =>
            $"{Compositions.Spell(set).Replace("[Search", "[Search<Numbers, int>")} public partial struct Search{index};");
        var project = new TestProject(string.Join('\n', declarations));
        var assembly = project.Load(project.Generate());
        foreach (var (index, set) in sets.Index())
        {
            var type = assembly.GetType($"Search{index}");
            object prepared = type.GetMethod("Prepare").Invoke(null, [default(Numbers), null, CancellationToken.None]);
            AssertExact((IStateSearch<int, char, int>)Activator.CreateInstance(type, prepared), set);
        }
    }

    private static void AssertExact(IStateSearch<int, char, int> search, Type[] set)
    {
        var moves = Enumerable.Range(0, Numbers.Count).SelectMany(state => MovesFrom(state, set)).ToList();
        int[] distances = [.. Enumerable.Range(0, Numbers.Count).Select(state => state == Numbers.Goal ? 0 : 1000)];
        for (int round = 0; round < Numbers.Count; round++)
        {
            moves.ForEach(move => distances[move.State] = Math.Min(distances[move.State], move.Cost + distances[move.Next]));
        }

        for (int start = 0; start < Numbers.Count; start++)
        {
            var route = start % 2 == 0
                ? search.FindRoute(start, Numbers.Goal)
                : search.FindRoute(start, end => end == Numbers.Goal);
            var made = route.States.Zip(route.Moves, route.States.Skip(1));
            int length = made.Sum(step => moves.Single(move => (move.State, move.Move, move.Next) == step).Cost);
            Assert.Equal((start, Numbers.Goal), (route.States[0], route.States[^1]));
            Assert.Equal((distances[start], distances[start]), (route.Distance, length));
        }
    }

    private static IEnumerable<(int State, char Move, int Next, int Cost)> MovesFrom(int state, Type[] set)
    {
        var list = new MoveList<int, char, int>();
        default(Numbers).AddMoves(state, list);
        return
            from move in list.Moves.ToArray()
            where !set.Contains(typeof(NoDoublingOfFives)) || default(NoDoublingOfFives).Allows(state, move.Move, move.Next)
            let fee = set.Contains(typeof(FeeOnSevens)) ? default(FeeOnSevens).Penalty(state, move.Move, move.Next) : 0
            select (state, move.Move, move.Next, move.Cost + fee);
    }
}
