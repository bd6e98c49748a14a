using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>Emits the query methods of a search on a state space.</summary>
internal sealed class StateQueryEmitter(SearchPlan plan, CodeWriter code) : IQueryEmitter
{
    /// <summary>The names of the members, which no aspect's property may have.</summary>
    public static string[] Names { get; } = ["MaxStates", "BeginRoute", "FindClosest", "FindTiedRoutes", "EnumerateNearest"];

    /// <summary>The members can implement the interface only if they are public, which the states' types may rule out.</summary>
    public IEnumerable<string> Interfaces => Access == "public" ? [$"{Library}IStateSearch<{plan.StateTypes}>"] : [];

    private KeyTypes Types => plan.Search.Graph.Keys!;

    private string Access => plan.AccessFor([Types.Node, Types.Arc]);

    public void Emit()
    {
        string limit = $"{plan.EngineProperty}.MaxStates";
        string accessors = $"get => {plan.UnlessRefused(limit)}; set => {plan.UnlessRefused($"{limit} = value")};";
        code.Summary("The most states that a query may store. It is 20 million unless you set it.");
        code.Line($"public {plan.ReadOnly}int MaxStates {{ {accessors} }}");
        foreach (var query in Queries())
        {
            query.Emit(code, plan, Access, plan.EngineProperty);
        }
    }

    private IEnumerable<Query> Queries()
    {
        string state = Types.Node.Code;
        string route = $"{Library}StateRoute<{plan.StateTypes}>";
        string start = $"{state} start";
        (string Words, string Parameter)[] goals =
        [
            ("a goal state", $"{state} goal"),
            ("any state that meets a predicate", $"{Func}<{state}, bool> isGoal"),
        ];
        foreach (var (words, goal) in goals)
        {
            yield return new(
                $"A shortest route to {words}. The result says why the query ended.", route, "FindRoute", [start, goal]);
            yield return new(
                $"Begins a query for a shortest route to {words}, which its Advance method carries out a few steps at a time.",
                $"{Library}RouteQuery<{route}>", "BeginRoute", [start, goal])
            { TakesToken = false };
            yield return new(
                $"A shortest route to {words}, or if the query ends without one, to the settled state with the smallest gap.",
                route, "FindClosest", [start, goal, $"{Func}<{state}, double> gap"]);
            yield return new(
                $"All routes of the least length to {words}, to be counted or listed.",
                $"{Library}TiedRoutes<{route}>", "FindTiedRoutes", [start, goal]);
        }

        yield return new(
            "The states that can be reached, nearest first. The search runs only as far as you read.",
            $"{Generic}IEnumerable<({state} State, {plan.Weight} Distance)>", "EnumerateNearest", [start]);
    }
}
