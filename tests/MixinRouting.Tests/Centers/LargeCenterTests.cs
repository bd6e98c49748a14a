using MixinRouting.FacilityLocation;
using MixinRouting.FacilityLocation.SingleCenter;
using MixinRouting.IO;
using MixinRouting.Testing;

namespace MixinRouting.Tests;

/// <summary>1-centres of graphs that are too large for <see cref="CenterReference"/>.</summary>
public class LargeCenterTests
{
    private const string NewYork = "dimacs/USA-road-t.NY.gr.gz";

    [DataTheory(NewYork), InlineData(false), InlineData(true)]
    public void The_centre_of_New_York_is_the_best_and_takes_few_searches(bool isAbsolute)
    {
        var graph = Dimacs.Read(SharedData.PathOf(NewYork)).Graph;
        var problem = CenterProblem.Validate(graph, new() { IsAbsolute = isAbsolute }, default);
        var placement = OneCenter.Find(problem);

        AssertIsBest(graph, Assert.Single(placement.Centers), placement.Radius, isAbsolute);
        Assert.InRange(problem.SearchCount, 1, 100);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void The_centre_of_a_generated_network_is_the_best(bool isAbsolute)
    {
        for (int seed = 0; seed < 5; seed++)
        {
            var graph = GraphGenerator.Roads(3000, seed);
            var placement = Centers.Find(graph, 1, new() { IsAbsolute = isAbsolute });
            AssertIsBest(graph, Assert.Single(placement.Centers), placement.Radius, isAbsolute);
        }
    }

    private static void AssertIsBest(Graph<int> graph, Center center, Fraction radius, bool isAbsolute)
    {
        var certificate = new CenterCertificate(graph);
        long doubledRadius = CenterCertificate.Doubled(radius);
        Assert.True(isAbsolute || center.Node is not null);
        Assert.Equal(doubledRadius, certificate.DoubledRadiusOf(center));
        Assert.False(certificate.HasPlaceBelow(doubledRadius, isAbsolute), $"Some place has a radius below {radius}.");

        // A certificate that ruled out too much would not find the centre itself.
        Assert.True(certificate.HasPlaceBelow(doubledRadius + 1, isAbsolute));
    }
}
