using CsCheck;
using static MixinRouting.Tests.GridSearches;

namespace MixinRouting.Tests;

public sealed class JumpPointTests
{
    /// <summary>The rules look only at a cell's neighbours, so these grids hold every case that they tell apart.</summary>
    [Theory]
    [InlineData(GridMoves.Eight)]
    [InlineData(GridMoves.EightPastOneCorner)]
    [InlineData(GridMoves.EightPastTwoCorners)]
    [InlineData(GridMoves.Four)]
    public void All_pairs_are_right_on_every_grid_of_four_by_three(GridMoves moves)
    {
        var grid = new GridMap(4, 3, moves);
        var plain = new Plain(Plain.Prepare(grid));
        var searches = Jumping(grid);
        for (int closed = 0; closed < 1 << grid.NodeCount; closed++)
        {
            for (int node = 0; node < grid.NodeCount; node++)
            {
                grid.SetOpen(grid.KeyOf(node), (closed & (1 << node)) == 0);
            }

            for (int pair = 0; pair < grid.NodeCount * grid.NodeCount; pair++)
            {
                var (source, target) = Math.DivRem(pair, grid.NodeCount);
                double? expected = plain.FindDistance(source, target);
                if (Array.Exists(searches, search => search.FindDistance(source, target) != expected))
                {
                    Assert.Fail($"From {source} to {target}, with the closed cells {closed:b12}.");
                }
            }
        }
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(7)]
    public void Costs_other_than_1_are_fine_if_they_are_even(double cost) => GridReference.Small.Check(test =>
    {
        var reference = test.Build();
        var searches = Jumping(reference.Grid);
        Array.ForEach(reference.Cells, cell => reference.SetCost(cell, cost));

        reference.AssertRoutes(targetCount: 20, [.. searches, .. Jumping(reference.Grid)]);
    });

    [Fact]
    public void Uneven_costs_are_refused_when_preparing()
    {
        var grid = new GridMap(5, 5);
        grid.SetCost((3, 2), 2.5);

        var error = Assert.Throws<ArgumentException>(() => OctileJumps.Prepare(grid));

        Assert.StartsWith("JumpPoints needs even costs, but cell 0:0 costs 1 and cell 3:2 costs 2.5.", error.Message);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(2, 1)]
    [InlineData(4, 4)]
    public void A_query_throws_for_as_long_as_costs_are_uneven(int x, int y)
    {
        var grid = new GridMap(5, 5);
        var search = new OctileJumps(OctileJumps.Prepare(grid));
        var paused = new OctileJumps(OctileJumps.Prepare(grid)).BeginRoute((0, 0), (4, 1));
        Assert.False(paused.Advance(1));

        grid.SetCost((x, y), 0.5);

        Assert.Throws<InvalidOperationException>(() => search.FindDistance((0, 0), (4, 0)));
        Assert.Throws<InvalidOperationException>(() => paused.Advance(100));
        grid.SetCost((x, y), 1);
        Assert.Equal(4, search.FindDistance((0, 0), (4, 0)));
    }

    [Fact]
    public void Few_cells_are_settled_behind_a_wall()
    {
        var grid = GridMap.From(200, 200, cell => cell.X != 100 || cell.Y < 5);
        var stepping = new Octile(Octile.Prepare(grid));
        var jumping = new OctileJumps(OctileJumps.Prepare(grid));

        Assert.Equal(stepping.FindDistance((10, 190), (190, 190)), jumping.FindDistance((10, 190), (190, 190)));
        Assert.InRange(jumping.Counting.SettledNodes, 1, stepping.Counting.SettledNodes / 500);
    }

    [Fact]
    public void Routes_through_mazes_with_some_loops_are_shortest() => Gen.Select(Gen.Enum<GridMoves>(), Gen.Int).Check(
        test =>
        {
            var maze = new GridReference(31, 25, test.Item1, closedShare: 1, seed: test.Item2);
            var searches = Jumping(maze.Grid);
            Dig(maze, (0, 0));
            for (int round = 0; round < 3; round++)
            {
                maze.AssertRoutes(targetCount: 10, searches);
                Array.ForEach(maze.Random.GetItems(maze.Cells, 10), maze.Toggle);
            }
        },
        count: 60);

    [Fact]
    public void A_corridor_that_is_a_ring_does_not_trap_a_jump()
    {
        var grid = GridMap.FromRows(["....#.", ".##.#.", "....#."]);
        var search = new OctileJumps(OctileJumps.Prepare(grid));

        Assert.Null(search.FindDistance((1, 0), (5, 1)));
        Assert.Equal("1:0 0:0 0:1 0:2 1:2", string.Join(' ', search.FindRoute((1, 0), (1, 2)).Nodes));
    }

    [Fact]
    public void A_corridor_with_hundreds_of_bends_takes_few_steps()
    {
        var grid = GridMap.From(3, 401, cell => cell.Y % 2 == 0 || cell.X == (cell.Y % 4 == 1 ? 2 : 0));
        var search = new OctileJumps(OctileJumps.Prepare(grid));

        var route = search.FindRoute((0, 0), (0, 400));

        Assert.Equal((800, 801), (route.Distance, route.Nodes.Distinct().Count(grid.IsOpen)));
        Assert.InRange(search.Counting.SettledNodes, 2, 20);
    }

    [Fact]
    public void Searches_that_were_prepared_at_the_same_time_all_see_later_changes()
    {
        var reference = new GridReference(130, 130, GridMoves.Eight, closedShare: 0, seed: 1);
        var searches = new ISearch<double>[8];
        Parallel.For(0, searches.Length, thread => searches[thread] = new OctileJumps(OctileJumps.Prepare(reference.Grid)));
        Array.ForEach(reference.Random.GetItems(reference.Cells, 2000), reference.Toggle);

        reference.AssertRoutes(targetCount: 5, searches);
    }

    /// <summary>Digs corridors of width 1 into a closed grid, by a random depth-first search over every second cell.</summary>
    private static void Dig(GridReference maze, GridCell room)
    {
        maze.Toggle(room);
        GridCell[] doors = [(room.X + 1, room.Y), (room.X - 1, room.Y), (room.X, room.Y + 1), (room.X, room.Y - 1)];
        maze.Random.Shuffle(doors);
        foreach (var door in doors)
        {
            var next = new GridCell((2 * door.X) - room.X, (2 * door.Y) - room.Y);
            if (maze.Grid.Contains(next) && !maze.IsOpen(next))
            {
                maze.Toggle(door);
                Dig(maze, next);
            }
        }
    }
}
