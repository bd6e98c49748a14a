namespace MixinRouting.Tests;

/// <summary>Problems with hundreds of centres and demanding nodes. On a tree, a greedy method gives the optimum.</summary>
public class TreeCenterTests
{
    private const int NodeCount = 1200;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Many_centres_agree_with_the_greedy_method(bool isAbsolute)
    {
        var options = new CenterOptions { IsAbsolute = isAbsolute, TimeLimit = Timeout.InfiniteTimeSpan };
        for (int seed = 0; seed < 4; seed++)
        {
            // Even lengths make every optimal radius a whole number.
            var random = new Random(seed);
            int[] children = [.. Enumerable.Range(1, NodeCount - 1)];
            int[] parents = Array.ConvertAll(children, child => random.Next(Math.Max(0, child - 20), child));
            int[] lengths = Array.ConvertAll(children, _ => 2 * random.Next(0, 30));
            var tree = Graph.FromArcs<int>(NodeCount, children, parents, lengths).ToUndirected();
            var reference = new RootedTree(tree, [0, .. parents], [0, .. lengths], isAbsolute);

            int count = 40 * (seed + 1);
            var placement = Centers.Find(tree, count, options);
            long radius = (long)placement.Radius.Numerator;
            Assert.Equal((true, 1L), (placement.IsOptimal, placement.Radius.Denominator));
            Assert.InRange(reference.Fewest(radius), 1, count);
            Assert.InRange(reference.Fewest(radius - 1), count + 1, NodeCount);

            var cover = Centers.FindFewest(tree, radius / 2, options);
            Assert.Equal((reference.Fewest(radius / 2), true), (cover.Centers.Count, cover.IsOptimal));
        }
    }

    /// <summary>A tree whose root is node 0, with each node's parent and the length of the edge to it.</summary>
    private sealed class RootedTree(Graph<int> graph, int[] parents, int[] lengths, bool isAbsolute)
    {
        /// <summary>Serves the deepest unserved node by a centre as far towards the root as the radius allows.</summary>
        public int Fewest(long radius)
        {
            long[] depths = DistancesFrom(0);
            var unserved = Enumerable.Range(0, NodeCount).OrderByDescending(node => depths[node]).ToList();
            int count = 0;
            while (unserved.Count > 0)
            {
                int top = unserved[0];
                long slack = radius;
                while (top != 0 && lengths[top] <= slack)
                {
                    slack -= lengths[top];
                    top = parents[top];
                }

                long aboveTop = isAbsolute && top != 0 ? slack : 0;
                long[] fromTop = DistancesFrom(top);
                long[] fromParent = DistancesFrom(parents[top]);
                long belowParent = lengths[top] - aboveTop;
                unserved.RemoveAll(node => Math.Min(fromTop[node] + aboveTop, fromParent[node] + belowParent) <= radius);
                count++;
            }

            return count;
        }

        private long[] DistancesFrom(int source)
        {
            var distances = new long[NodeCount];
            Visit(source, source);
            return distances;

            void Visit(int node, int previous)
            {
                foreach (var (neighbor, _, length) in graph.Outgoing[node])
                {
                    if (neighbor != previous)
                    {
                        distances[neighbor] = distances[node] + length;
                        Visit(neighbor, node);
                    }
                }
            }
        }
    }
}
