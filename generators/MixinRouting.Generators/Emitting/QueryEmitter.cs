using Microsoft.CodeAnalysis.CSharp;
using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>Emits a search's query methods. Each of them passes its arguments on to the engine.</summary>
internal sealed class QueryEmitter(SearchPlan plan, CodeWriter code)
{
    /// <summary>The interfaces that the query methods implement.</summary>
    public IEnumerable<string> Interfaces =>
        FurtherQueries("int", route: "")
            .Select(query => query.Interface)
            .Prepend(plan.HasTrees ? "ITreeSearch" : "ISearch")
            .Distinct()
            .Select(InterfaceCode);

    public void Emit()
    {
        EmitRouteQueries();
        foreach (var query in FurtherQueries("int", $"{Library}Route<{plan.Weight}>"))
        {
            EmitInIds(query);
        }

        if (plan.Search.Graph.Keys is { } keys)
        {
            EmitInKeys(keys);
        }
    }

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
                "All routes of the least length, to be counted or listed.", $"{Library}TiedRoutes<{route}>", "FindTiedRoutes", pair)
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
            new("The length of a shortest route, or null if there is none.", $"{plan.Weight}?", "FindDistance", pair),
            new("A shortest route, in arrays that belong to the caller.", route, "FindRoute", pair),
            new(
                "Replaces the contents of a list by a shortest route's nodes, so that nothing is allocated. "
                + "Returns the distance, or null if there is no route.",
                $"{plan.Weight}?", "FindNodes", [.. pair, $"{Generic}List<{node}> nodes"]),
            .. FurtherQueries(node, route),
        ];

        // Without a priority, an argument such as new(3, 4) would fit the overload for node ids as well.
        const string Priority = "[global::System.Runtime.CompilerServices.OverloadResolutionPriority(1)]";
        string? attribute = plan.Language >= LanguageVersion.CSharp13 ? Priority : null;
        foreach (var query in queries.Where(query => !plan.IsTaken(query.Name)))
        {
            query.Emit(code, plan, plan.AccessFor([keys.Node, keys.Arc]), $"{plan.EngineProperty}.InKeys<{keys.Code}>()", attribute);
        }
    }

    private void EmitRouteQueries()
    {
        const string Pair = "int source, int target";
        string several = $"{plan.Endpoints} sources, {plan.Endpoints} targets";
        string distance = $"{plan.Weight}?";
        string route = $"{Library}Route<{plan.Weight}>";
        EmitQuery(
            "The length of a shortest route, or null if there is none.",
            $"{distance} FindDistance({Pair}",
            "FindDistance(source, target");
        EmitQuery(
            "The least total of source offset, route length and target offset, or null if there is no route.",
            $"{distance} FindDistance({several}",
            "FindDistance(sources, targets");
        EmitQuery(
            "A shortest route, in arrays that belong to the caller.",
            $"{route} FindRoute({Pair}",
            "FindRoute(source, target");
        EmitQuery(
            "The route with the least total of source offset, length and target offset.",
            $"{route} FindRoute({several}",
            "FindRoute(sources, targets");
        EmitQuery(
            "Replaces the contents of a list by a shortest route's arcs, so that nothing is allocated. "
            + "Returns the distance, or null if there is no route.",
            $"{distance} FindArcs({Pair}, {ArcList} arcs",
            "FindArcs(source, target, arcs");
        if (plan.HasTrees)
        {
            EmitTreeQueries("int", "source", from: "a source");
            EmitTreeQueries(plan.Endpoints, "sources", from: "the nearest of several sources");
        }
    }

    private void EmitTreeQueries(string sourceType, string sourceName, string from)
    {
        string tree = $"{Library}SearchTree<{plan.Weight}>";
        string infinity = $"{Library}Distances.Infinity<{plan.Weight}>()";
        EmitQuery(
            $"The distances and routes from {from} to all nodes, valid until the next query.",
            $"{tree} FindAll({sourceType} {sourceName}",
            $"FindWithin({sourceName}, {infinity}");
        EmitQuery(
            $"The nodes within a radius of {from}, valid until the next query.",
            $"{tree} FindWithin({sourceType} {sourceName}, {plan.Weight} radius",
            $"FindWithin({sourceName}, radius");
    }

    /// <summary>
    /// Emits a query method that calls the engine. The signature and the call come without their closing parentheses, because
    /// the cancellation token is added to both.
    /// </summary>
    private void EmitQuery(string summary, string signature, string call)
    {
        string body = plan.UnlessRefused($"{plan.EngineProperty}.{call}, cancellationToken)");
        code.Summary(summary);
        code.Wrapped($"public {plan.ReadOnly}{signature}, {Token} cancellationToken = default) =>", $"{body};");
    }
}
