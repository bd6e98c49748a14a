using MixinRouting.Testing;

namespace MixinRouting.Tests.Extending;

public class TryBorrowTests
{
    private static readonly Graph<int> Grid = GraphGenerator.Grid(3, 3);
    private static readonly ContractionHierarchy Hierarchy = ContractionHierarchy.Build(Grid);

    [Fact]
    public void Later_requests_get_the_index_that_the_function_built()
    {
        var required = Preparation.Run(Grid, preparation =>
        {
            preparation.TryBorrow(Grid, () => Hierarchy);
            return preparation.Require<ContractionHierarchy>(Grid);
        });
        Assert.Same(Hierarchy, required);
    }

    [Fact]
    public void After_giving_up_the_index_can_still_be_required()
    {
        var required = Preparation.Run(Grid, preparation =>
        {
            Assert.Null(preparation.TryBorrow<ContractionHierarchy>(Grid, () => null));
            return preparation.Require<ContractionHierarchy>(Grid);
        });
        Assert.Equal(Hierarchy.Order, required.Order);
    }

    [Fact]
    public void A_supplied_index_is_taken_without_building()
    {
        var borrowed = Preparation.Run(
            Grid, preparation => preparation.TryBorrow<ContractionHierarchy>(Grid, () => null), new() { Indexes = [Hierarchy] });
        Assert.Same(Hierarchy, borrowed);
    }

    [Fact]
    public void An_index_for_another_graph_is_refused()
    {
        var other = GraphGenerator.Grid(4, 4);
        Assert.Throws<IndexMismatchException>(
            () => Preparation.Run(other, preparation => preparation.TryBorrow(other, () => Hierarchy)));
    }
}
