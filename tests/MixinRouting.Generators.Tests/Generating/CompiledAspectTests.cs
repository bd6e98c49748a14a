namespace MixinRouting.Generators.Tests.Generating;

/// <summary>An aspect from another project must work alike, whether it is seen as source or as a compiled file.</summary>
public class CompiledAspectTests
{
    private const string Aspects =
        """
        [Aspect] public struct Fee : IArcPenalty<int>, IUsesIndex<StraightLineIndex<Euclidean>>
        {
            private double _perLength;
            public int Amount { get; set; }
            public void Attach(StraightLineIndex<Euclidean> index) => (_perLength, Amount) = (index.WeightPerLength, 1);
            public readonly int Penalty(int arc) => (int)System.Math.Round(Amount * _perLength);
        }

        public interface IBudget : IStopRule<int>
        {
            int Left { get; set; }
            bool IStopRule<int>.Stops(int node, int distance) => --Left == 0;
        }

        [Aspect] public struct Budget : IBudget { public int Left { get; set; } }
        """;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Settings_assignments_and_default_hooks_work(bool isFile)
    {
        var project = new TestProject(
            """
            [Search, Mixin<Fee>, Mixin<Budget>] partial struct S;
            static class Program
            {
                public static string Run()
                {
                    var graph = Graph.FromArcs<int>(2, [0], [1], [10]).WithCoordinates([new(0, 0), new(10, 0)]);
                    var search = new S(S.Prepare(graph));
                    search.Fee.Amount = 5;
                    int? afterSetting = search.FindDistance(0, 1);
                    search.Fee = new S(S.Prepare(graph.WithWeights<int>([30]))).Fee;
                    return $"{afterSetting} {search.FindDistance(0, 1)} {search.Budget.Left}";
                }
            }
            """)
        {
            Dependency = new(Aspects) { Name = "Aspects" },
            DependsOnFile = isFile,
        };

        Assert.Equal("15 11 -4", await project.RunAsync());
    }
}
