namespace MixinRouting.Tests;

/// <summary>What a caller can learn from a refused preparation without reading its message.</summary>
public class RefusalPropertyTests
{
    [Fact]
    public void A_table_over_the_set_limit_says_that_the_limit_can_be_raised()
    {
        var refusal = Assert.Throws<TableSizeException>(
            () => TableSizeException.ThrowIfOverLimit("The table would need", 2_500_000, 1000, "Some.Option"));
        Assert.True(refusal.CanRaiseLimit);
        Assert.Equal("The table would need 2,500,000 bytes (2.5 MB), but the limit is 1,000.", refusal.Cause);
        Assert.Equal($"{refusal.Cause} Raise Some.Option, or use a contraction hierarchy.", refusal.Message);
    }

    [Fact]
    public void A_table_that_no_array_holds_says_that_the_limit_is_fixed()
    {
        var refusal = Assert.Throws<TableSizeException>(
            () => TableSizeException.ThrowIfTooLong("The table would need", 1L << 34, 1L << 32));
        Assert.False(refusal.CanRaiseLimit);
        Assert.EndsWith("entries, not 4,294,967,296.", refusal.Cause, StringComparison.Ordinal);
        Assert.Equal(refusal.Cause, refusal.Message);
    }

    [Theory]
    [InlineData(new int[0], "Use TurnRestrictions<NodeSplitting>.")]
    [InlineData(new[] { 4, 7 }, "Use TurnRestrictions<NodeSplitting>, or set BridgingOptions.SplitsCycles.")]
    public void Bridging_gives_its_cause_apart_from_its_advice(int[] cycle, string advice)
    {
        var refusal = new BridgingException("there is a reason", cycle);
        Assert.Equal("Bridging cannot finish: there is a reason.", refusal.Cause);
        Assert.Equal($"{refusal.Cause} {advice}", refusal.Message);
    }
}
