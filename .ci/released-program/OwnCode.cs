using MixinRouting;

namespace ReleasedProgram;

/// <summary>Searches with aspects and a graph of the program's own, and aspects that change between queries.</summary>
internal static class OwnCode
{
    private static readonly Graph<int> Graph = Town.Graph;

    public static void CheckAspects()
    {
        var timed = new Reference((walk, arc) => new Walk(walk.Distance + (Graph.Weights[arc] / 2) + (walk.Distance / 10)));
        timed.Check(new TimedSearch(TimedSearch.Prepare(Graph)));

        var oneToll = new Reference((walk, arc) =>
        {
            int tolls = walk.State + (Town.HasToll[arc] ? 1 : 0);
            return tolls > 1 ? null : new Walk(walk.Distance + Graph.Weights[arc], tolls);
        });
        oneToll.Check(new OneTollSearch(OneTollSearch.Prepare(Graph)));

        var chargedLegal = new Reference((walk, arc) =>
            Town.BannedTurns.Contains((walk.State - 1, arc)) ? null : new Walk(walk.Distance + Graph.Weights[arc] + 7, arc + 1));
        var aboveLayer = new ChargedLegalSearch(ChargedLegalSearch.Prepare(Graph, Town.RulesFor(Graph)));
        aboveLayer.Surcharge.Amount = 7;
        chargedLegal.Check(aboveLayer);

        var nearest = new NearestSearch(NearestSearch.Prepare(Graph), new StopAfter(5));
        Expect.Equal(5, nearest.FindAll(77).Nodes.Length, "The number of nodes before the stop");
        Expect.Equal(5, nearest.FindAll(17).Nodes.Length, "The number of nodes before the next stop");
    }

    public static void CheckAssignments()
    {
        var tollFree = new TollFreeSearch(TollFreeSearch.Prepare(Graph), new AvoidTolls(new bool[Graph.ArcCount]));
        Reference.Plain.Check(tollFree);
        tollFree.AvoidTolls = new AvoidTolls(Town.HasToll);
        Reference.TollFree.Check(tollFree);

        // A reference to an aspect stays good across queries.
        var prepared = ChargedSearch.Prepare(Graph);
        var charged = new ChargedSearch(prepared);
        ref Surcharge surcharge = ref charged.Surcharge;
        Reference.Plain.Check(charged);
        surcharge.Amount = 25;
        Reference.WithCosts(arc => Graph.Weights[arc] + 25).Check(charged);

        charged.Surcharge = default;
        charged.Landmarks = new ChargedSearch(prepared).Landmarks;
        Reference.Plain.Check(charged);

        var live = new LiveSearch(LiveSearch.Prepare(Graph), TurnRules.None(Graph));
        live.RepeatedAdmission.Rules = Town.RulesFor(Graph);
        Reference.Legal.Check(live);
        live.RepeatedAdmission = TurnRules.None(Graph);
        Reference.Plain.Check(live);
    }

    public static void CheckOpenSearch()
    {
        var avoidTolls = new AvoidTolls(Town.HasToll);
        Reference.TollFree.Check(new Guided<Landmarks>(Guided<Landmarks>.Prepare(Graph), avoidTolls));
        Reference.TollFree.Check(new Guided<CHPotential>(Guided<CHPotential>.Prepare(Graph), avoidTolls));
    }

    public static void CheckGraph()
    {
        var climb = new Climb(Climb.Prepare(new Staircase(11)));
        Route<float> route = climb.FindRoute(0, 11);
        Expect.Equal(8.5f, route.Distance, "The cost of five double steps and a single one");
        Expect.Equal(6, route.Arcs.Length, "The number of strides");
        Expect.Equal(null, climb.FindDistance(11, 0), "The way down");
    }
}
