using MixinRouting;
using MixinRouting.Testing;

namespace ReleasedProgram;

/// <summary>The verifier looks into searches that an earlier generator emitted, and must still judge them rightly.</summary>
internal static class Verification
{
    public static void Check()
    {
        var options = new VerifierOptions<int> { GraphCount = 20 };
        SearchVerifier.Verify(TollFreeSearchOn, options);
        SearchVerifier.Verify(graph => new LandmarkSearch(LandmarkSearch.Prepare(graph)), options);
        SearchVerifier.Verify(graph => new TimedSearch(TimedSearch.Prepare(graph)), options);
        SearchVerifier.Verify([GraphGenerator.Grid(4, 4)], graph => new OneTollSearch(OneTollSearch.Prepare(graph)));

        var staircase = new Staircase(9);
        SearchVerifier.Verify(staircase, () => new Climb(Climb.Prepare(staircase)));

        Expect.Equal(SearchFault.InconsistentPotential, FaultOfOverestimate(options), "The fault that the verifier finds");
    }

    private static ISearch<int> TollFreeSearchOn(Graph<int> graph)
    {
        bool[] hasToll = [.. Enumerable.Range(0, graph.ArcCount).Select(arc => arc % 3 == 0)];
        return new TollFreeSearch(TollFreeSearch.Prepare(graph), new AvoidTolls(hasToll));
    }

    private static SearchFault? FaultOfOverestimate(VerifierOptions<int> options)
    {
        try
        {
            SearchVerifier.Verify(graph => new FaultySearch(FaultySearch.Prepare(graph)), options);
            return null;
        }
        catch (VerificationException exception)
        {
            return exception.Fault;
        }
    }
}
