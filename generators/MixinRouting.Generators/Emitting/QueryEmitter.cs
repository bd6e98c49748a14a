using Microsoft.CodeAnalysis.CSharp;
using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>Emits the query methods of a search on a graph, in node ids and in any keys that the graph has.</summary>
internal sealed class QueryEmitter(SearchPlan plan, CodeWriter code) : IQueryEmitter
{
    private const string DistanceSummary = "The length of a shortest route, or null if there is none.";
    private const string RouteSummary = "A shortest route, in arrays that belong to the caller.";

    public IEnumerable<string> Interfaces =>
        FurtherQueries("int", route: "")
            .Select(query => query.Interface)
            .Prepend(plan.HasTrees ? "ITreeSearch" : "ISearch")
            .Distinct()
            .Select(InterfaceCode);

    public void Emit()
    {
        foreach (var query in FirstQueries())
        {
            query.Emit(code, plan, "public", plan.EngineProperty);
        }

        foreach (var query in FurtherQueries("int", $"{Library}Route<{plan.Weight}>"))
        {
            EmitInIds(query);
        }

        if (plan.Search.Graph.Keys is { } keys)
        {
            EmitInKeys(keys);
        }
    }

    private static string ListSummary(string items) =>
        $"Replaces the contents of a list by a shortest route's {items}, so that nothing is allocated. "
        + "Returns the distance, or null if there is no route.";

    private string InterfaceCode(string name) => $"{Library}{name}<{plan.Weight}>";

    /// <summary>The queries that version 1.0 did not have, for one type of node and of route.</summary>
    private IEnumerable<Query> FurtherQueries(string node, string route)
    {
        string[] pair = [$"{node} source", $"{node} target"];
        yield return new(
            "Begins a query for a shortest route, which its Advance method carries out a few steps at a time.",
            $"{Library}RouteQuery<{route}>", "BeginRoute", pair)
        { Interface = "IResumableSearch", TakesToken = false };
        if (plan.Explores)
        {
            const string Closest = "A shortest route to the target, or if there is none, to the reachable node ";
            yield return new(
                "The nodes that a source can reach, nearest first. The search runs only as far as you read.",
                $"{Generic}IEnumerable<({node} Node, {plan.Weight} Distance)>", "EnumerateNearest", [pair[0]])
            { Interface = "IExploringSearch" };
            yield return new(Closest + "that is closest to it in a straight line.", route, "FindClosest", pair)
            { Interface = "IExploringSearch" };
            yield return new(Closest + "with the smallest gap.", route, "FindClosest", [.. pair, $"{Func}<{node}, double> gap"])
            { Interface = "IExploringSearch" };
        }

        if (plan.FindsTies)
        {
            yield return new(
                "All routes of the least length, to be counted or listed.",
                $"{Library}TiedRoutes<{route}>", "FindTiedRoutes", pair)
            { Interface = "ITiedRouteSearch" };
        }
    }

    /// <summary>
    /// A search that was written for version 1.0 may have a member of the query's name, and must keep building. It then has the
    /// query only through the interface.
    /// </summary>
    private void EmitInIds(Query query)
    {
        if (!plan.IsTaken(query.Name))
        {
            query.Emit(code, plan, "public", plan.EngineProperty);
            return;
        }

        string parameters = query.ParameterList(tokenDefault: "");
        string signature = $"{plan.ReadOnly}{query.Result} {InterfaceCode(query.Interface)}.{query.Name}({parameters})";
        code.Gap();
        code.Wrapped($"{signature} =>", $"{plan.UnlessRefused(query.CallOn(plan.EngineProperty))};");
    }

    private void EmitInKeys(KeyTypes keys)
    {
        string node = keys.Node.Code;
        string route = $"{Library}Route<{keys.Code}, {plan.Weight}>";
        string[] pair = [$"{node} source", $"{node} target"];
        Query[] queries =
        [
            new(DistanceSummary, $"{plan.Weight}?", "FindDistance", pair),
            new(RouteSummary, route, "FindRoute", pair),
            new(ListSummary("nodes"), $"{plan.Weight}?", "FindNodes", [.. pair, $"{Generic}List<{node}> nodes"]),
            .. FurtherQueries(node, route),
        ];

        // Without a priority, an argument such as new(3, 4) would fit the overload for node ids as well.
        const string Priority = "[global::System.Runtime.CompilerServices.OverloadResolutionPriority(1)]";
        string? attribute = plan.Language >= LanguageVersion.CSharp13 ? Priority : null;
        string receiver = $"{plan.EngineProperty}.InKeys<{keys.Code}>()";
        foreach (var query in queries.Where(query => !plan.IsTaken(query.Name)))
        {
            query.Emit(code, plan, plan.AccessFor([keys.Node, keys.Arc]), receiver, attribute);
        }
    }

    /// <summary>The queries of version 1.0.</summary>
    private Query[] FirstQueries()
    {
        string[] pair = ["int source", "int target"];
        string[] several = [$"{plan.Endpoints} sources", $"{plan.Endpoints} targets"];
        string distance = $"{plan.Weight}?";
        string route = $"{Library}Route<{plan.Weight}>";
        Query[] routeQueries =
        [
            new(DistanceSummary, distance, "FindDistance", pair),
            new(
                "The least total of source offset, route length and target offset, or null if there is no route.",
                distance, "FindDistance", several),
            new(RouteSummary, route, "FindRoute", pair),
            new("The route with the least total of source offset, length and target offset.", route, "FindRoute", several),
            new(ListSummary("arcs"), distance, "FindArcs", [.. pair, $"{ArcList} arcs"]),
        ];
        return plan.HasTrees
            ? [.. routeQueries, .. TreeQueries("int", "source", "a source"),
                .. TreeQueries(plan.Endpoints, "sources", "the nearest of several sources")]
            : routeQueries;
    }

    private IEnumerable<Query> TreeQueries(string sourceType, string sourceName, string from)
    {
        string tree = $"{Library}SearchTree<{plan.Weight}>";
        string source = $"{sourceType} {sourceName}";
        yield return new(
            $"The distances and routes from {from} to all nodes, valid until the next query.", tree, "FindAll", [source])
        { Call = $"FindWithin({sourceName}, {Library}Distances.Infinity<{plan.Weight}>(), cancellationToken)" };
        yield return new(
            $"The nodes within a radius of {from}, valid until the next query.",
            tree, "FindWithin", [source, $"{plan.Weight} radius"]);
    }
}
