using MixinRouting.FacilityLocation;
using MixinRouting.FacilityLocation.SetCover;

namespace MixinRouting.Tests;

public class SetCoverTests
{
    private const int RowCount = 24;

    [Fact]
    public void The_solver_and_branch_and_bound_alone_agree_with_enumeration()
    {
        // One solver takes all the problems, so each starts from the cover and the prices of an unrelated one.
        var deadline = new Deadline(default);
        var solver = new SetCoverSolver(deadline);
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            int[][] columns = [.. Enumerable.Range(0, 40).Select(column =>
                Enumerable.Range(0, RowCount).Where(row => row == column || random.Next(5) == 0).ToArray())];
            int[] masks = Array.ConvertAll(columns, column => column.Sum(row => 1 << row));
            int fewest = Enumerable.Range(1, RowCount).First(count => CanCover(masks, (1 << RowCount) - 1, count));
            var system = new SetSystem(RowCount, columns);

            foreach (int count in new[] { fewest - 1, fewest })
            {
                var chosen = new List<int>();
                var branchAndBound = new BranchAndBound(new double[RowCount], columns.Length);
                var alone = branchAndBound.Run(system, count, chosen, new(long.MaxValue, deadline));
                foreach (var (outcome, cover) in new[] { (alone, chosen), solver.Solve(system, count, long.MaxValue) })
                {
                    Assert.Equal(count == fewest ? Outcome.Found : Outcome.Impossible, outcome);
                    if (outcome == Outcome.Found)
                    {
                        Assert.Equal(count, cover.Count);
                        Assert.Equal(RowCount, cover.SelectMany(column => columns[column]).Distinct().Count());
                    }
                }
            }
        }
    }

    /// <summary>Covering a ring of rows with runs of three takes a third of each run if columns may be split.</summary>
    [Fact]
    public void The_bound_approaches_the_best_fractional_cover_from_below()
    {
        const int Rows = 100;
        int[][] runs = [.. Enumerable.Range(0, Rows).Select(row => new[] { row, (row + 1) % Rows, (row + 2) % Rows })];
        var random = new Random(1);
        double[] prices = [.. Enumerable.Range(0, Rows).Select(_ => random.NextDouble())];
        var bound = new LagrangianBound(new(Rows, runs), prices, new double[Rows]);

        bound.Raise(count: Rows, iterations: 1000, new(long.MaxValue, new(default)));
        Assert.InRange(bound.Value, 33.2, (Rows / 3.0) + 1e-9);
    }

    [Fact]
    public void Containment_agrees_with_comparing_all_pairs()
    {
        var effort = new Effort(long.MaxValue, new(default));
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            int elementCount = random.Next(4, 30);
            int[][] sets = [.. Enumerable.Range(0, random.Next(1, 300)).Select(_ => RandomSet(random, elementCount))];
            int[][] setsByElement = new SetSystem(elementCount, sets).Rows;
            int[] masks = Array.ConvertAll(sets, set => set.Sum(element => 1 << element));
            int[] distinct = [.. masks.Distinct().Order()];
            var maximal = distinct.Where(mask => !distinct.Any(other => other != mask && (other & mask) == mask));
            var minimal = distinct.Where(mask => !distinct.Any(other => other != mask && (other & mask) == other));

            Assert.Equal(maximal, Unmarked(Containment.MarkSubsets(sets, setsByElement, effort)));
            Assert.Equal(minimal, Unmarked(Containment.MarkSupersets(sets, setsByElement, effort)));

            IEnumerable<int> Unmarked(bool[] isMarked) => masks.Where((_, set) => !isMarked[set]).Order();
        }
    }

    private static int[] RandomSet(Random random, int elementCount) =>
        [.. Enumerable.Range(0, random.Next(2, 9)).Select(_ => random.Next(elementCount)).Distinct().Order()];

    private static bool CanCover(int[] columns, int rows, int count) =>
        rows == 0
            || (count > 0 && columns.Any(column => (column & rows & -rows) != 0 && CanCover(columns, rows & ~column, count - 1)));
}
