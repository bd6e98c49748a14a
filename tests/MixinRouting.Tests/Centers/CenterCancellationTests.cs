namespace MixinRouting.Tests;

public class CenterCancellationTests
{
    [Fact]
    public void A_cancelled_call_does_not_examine_the_graph()
    {
        // Examining this graph would refuse it, because it is directed.
        var graph = TestGraphs.Of(2, (0, 1, 1));
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(() => Centers.Find(graph, 1, null, cancelled));
        Assert.Throws<OperationCanceledException>(() => Centers.FindFewest(graph, 1, null, cancelled));
        Assert.Throws<OperationCanceledException>(() => Centers.FindLocal(graph, 0, null, cancelled));
    }
}
