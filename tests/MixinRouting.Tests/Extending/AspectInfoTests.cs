namespace MixinRouting.Tests.Extending;

public class AspectInfoTests
{
    [Fact]
    public void Each_hook_is_listed_once_and_other_interfaces_are_not()
    {
        AssertHooks(default(Toll), typeof(IArcFilter), typeof(IArcPenalty<int>), typeof(IArcPenalty<decimal>));
        AssertHooks(default(Bidirectional), typeof(IMeetingRule), typeof(IStartObserver));
        AssertHooks(
            default(BidirectionalCH),
            typeof(IShortcutLayer<ContractionHierarchy>), typeof(IMeetingRule), typeof(IStallRule<int>));
        AssertHooks(default(Bundle));
    }

    [Fact]
    public void A_bundle_is_recognised_by_its_attribute_or_its_type_parameter()
    {
        Assert.True(AspectInfo.IsBundle(typeof(Bundle)));
        Assert.True(AspectInfo.IsBundle(typeof(OpenBundle<Toll>)));
        Assert.True(AspectInfo.IsBundle(typeof(OpenBundle<>)));
        Assert.False(AspectInfo.IsBundle(typeof(Toll)));
        Assert.False(AspectInfo.IsBundle(typeof(QuaternaryHeap<int>)));
    }

    [Fact]
    public void A_type_in_place_of_an_aspect_is_not_taken_for_an_aspect_without_hooks() =>
        Assert.Throws<ArgumentException>("aspect", () => AspectInfo.HooksOf(typeof(Toll)));

    [Fact]
    public void Null_is_refused()
    {
        Assert.Throws<ArgumentNullException>("aspect", () => AspectInfo.HooksOf(null));
        Assert.Throws<ArgumentNullException>("aspect", () => AspectInfo.IsBundle(null));
    }

    private static void AssertHooks(object aspect, params Type[] expected) =>
        Assert.Equal(expected.OrderBy(hook => hook.FullName), AspectInfo.HooksOf(aspect).OrderBy(hook => hook.FullName));

    private readonly struct Toll : IArcFilter, IArcPenalty<int>, IArcPenalty<decimal>, IComparable<Toll>
    {
        public bool Allows(int arc) => true;

        public int Penalty(int arc) => 1;

        decimal IArcPenalty<decimal>.Penalty(int arc) => 1;

        public int CompareTo(Toll other) => 0;
    }

    [Aspect, Mixin<Counting>]
    private readonly struct Bundle;

    [Aspect]
    private readonly struct OpenBundle<[Mixin] TAspect>
        where TAspect : struct;
}
