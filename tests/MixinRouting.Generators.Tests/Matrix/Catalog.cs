using MixinRouting.Generators.Tests.Samples;

namespace MixinRouting.Generators.Tests.Matrix;

/// <summary>An aspect of the matrix. Its forms differ only in a type argument that no rule looks at.</summary>
/// <param name="Label">What the manual calls it.</param>
/// <param name="Forms">The closed types.</param>
internal sealed record Entry(string Label, params Type[] Forms)
{
    /// <summary>For a potential or a pruner, the largest share of the arcs that a search with it may still scan.</summary>
    public double MaxShareOfArcs { get; init; } = 0.9;
}

/// <summary>Every built-in aspect, and a user's aspect for each hook. A new aspect needs a line here.</summary>
internal static class Catalog
{
    public static IReadOnlyList<Entry> BuiltIn { get; } =
    [
        Of(typeof(Counting)),
        Of(typeof(BucketQueue<int>)),
        Of(typeof(QuaternaryHeap<int>)),
        Of(typeof(Bidirectional)),
        new("`GoalDirected<…>`",
            typeof(GoalDirected<Euclidean>), typeof(GoalDirected<Manhattan>), typeof(GoalDirected<GreatCircle>)),
        Of(typeof(Landmarks)),
        Of(typeof(CHPotential)),
        Of(typeof(BidirectionalCH)),
        new(
            "`ContainerPruning<…>`",
            typeof(ContainerPruning<BoundingBox>), typeof(ContainerPruning<AngularSector>), typeof(ContainerPruning<TailDisk>),
            typeof(ContainerPruning<SectorDisk>), typeof(ContainerPruning<SmallestDisk>),
            typeof(ContainerPruning<ParallelRectangle>), typeof(ContainerPruning<EnclosingEllipse>),
            typeof(ContainerPruning<ContainerIntersection<BoundingBox, AngularSector>>)),
        Of(typeof(TransitNodes)),
        Of(typeof(Separators)),
        TurnMethod<NodeSplitting>(),
        TurnMethod<JunctionExpansion>(),
        TurnMethod<ArcBridging>(),
        TurnMethod<ArcLabels>(),
        TurnMethod<RepeatedAdmission>(),
    ];

    public static IReadOnlyList<Entry> Samples { get; } =
    [
        new("filter", typeof(Filter)),
        new("penalty", typeof(Toll)),
        new("timed penalty", typeof(Timetable)),
        new("weight", typeof(Reweigh)),
        new("walk state", typeof(Cargo)),
        new("potential", typeof(ExactBound)),
        new("forward-only potential", typeof(ForwardBound)),
        new("arc pruner", typeof(TightArcs)),
        new("forward-only arc pruner", typeof(ForwardTightArcs)),
        new("node pruner", typeof(TightNodes)),
        new("stall rule", typeof(Stall)),
        new("early answer", typeof(Lookup)),
        new("stop rule", typeof(Horizon)),
        new("direction", typeof(Symmetric)),
        new("queue", typeof(ListQueue)),
        new("observer", typeof(Auditor)),
        new("rewriting layer", typeof(Roadworks)),
        new("shortcut layer", typeof(Express)),
        new("successor rule", typeof(DoubleSteps)),
    ];

    public static IReadOnlyList<Entry> All { get; } = [.. BuiltIn, .. Samples];

    public static string Spell(Type type) =>
        type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(Spell))}>"
        : type == typeof(int) ? "int"
        : type.Name;

    private static Entry Of(Type type) => new($"`{Spell(type).Replace("<int>", "")}`", type);

    private static Entry TurnMethod<TMethod>()
        where TMethod : struct, ITurnMethod =>
        new($"`{typeof(TMethod).Name}`", typeof(TurnRestrictions<TMethod>));
}
