using MixinRouting.FacilityLocation;
using MixinRouting.FacilityLocation.SetCover;

namespace MixinRouting.Tests;

public class SetCoverTests
{
    private const int RowCount = 24;

    [Fact]
    public void The_solver_and_branch_and_bound_alone_agree_with_enumeration()
    {
        var deadline = new Deadline(default);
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
                var alone = new BranchAndBound(RowCount).Run(system, count, chosen, new(long.MaxValue, deadline));
                foreach (var (outcome, cover) in new[] { (alone, chosen),
                    SetCoverSolver.Solve(system, count, long.MaxValue, deadline) })
                {
                    Assert.Equal(count == fewest ? Outcome.Found : Outcome.Impossible, outcome);
                    Assert.True(count < fewest
                        || (cover.Count == count && cover.SelectMany(c => columns[c]).Distinct().Count() == RowCount));
                }
            }
        }
    }

    private static bool CanCover(int[] columns, int rows, int count) =>
        rows == 0
            || (count > 0 && columns.Any(column => (column & rows & -rows) != 0 && CanCover(columns, rows & ~column, count - 1)));
}
