namespace MixinRouting.Benchmarks.Searching;

/// <summary>One composition, written in five ways.</summary>
internal sealed record Forms(
    Func<int, int, int?> HandWritten,
    Func<int, int, int?> Generated,
    Func<int, int, int?> NestedStructs,
    Func<int, int, int?> Interfaces,
    Func<int, int, int?> Delegates)
{
    public static IReadOnlyList<int> AspectCounts { get; } = [1, 3, 5];

    public IReadOnlyList<(string Name, Func<int, int, int?> FindDistance)> All =>
    [
        ("hand-written", HandWritten), ("generated", Generated), ("nested structs", NestedStructs),
        ("interfaces", Interfaces), ("delegates", Delegates),
    ];

    public static Forms Of(int aspectCount, Scenario scenario)
    {
        var (graph, hasToll, delays) = (scenario.Graph, scenario.HasToll, scenario.Delays);
        var (tolls, roadworks, goal, counting) =
            (new AvoidTolls(hasToll), new Roadworks(delays), new GoalDirected<Euclidean>(), new Counting());
        goal.Attach(scenario.Lines);
        var byHand = new HandWritten(scenario);
        var nestedThree = Nest(goal, Nest(tolls, Nest(counting, default(NoHooks))));

        Func<int, int, int?> Loop<THooks>(THooks hooks)
            where THooks : struct, IHooks => new ComposedLoop<THooks>(scenario, hooks).FindDistance;

        DelegateHooks<TTag> ThreeLambdas<TTag>()
            where TTag : struct => new()
            {
                Filter = arc => !hasToll[arc],
                Potential = (node, target) => BoundOf(ref goal, node, target),
                Settle = node => counting.OnSettle(node, Side.Forward),
                Scan = arc => counting.OnScan(arc, Side.Forward),
                Relax = (arc, head) => counting.OnRelax(arc, head, Side.Forward),
            };

        return aspectCount switch
        {
            1 => new(
                byHand.OneAspect,
                Generate(new OneAspect(OneAspect.Prepare(graph), tolls)),
                Loop(Nest(tolls, default(NoHooks))),
                Loop(new InterfaceHooks<OneAspect>([tolls])),
                Loop(new DelegateHooks<OneAspect> { Filter = arc => !hasToll[arc] })),
            3 => new(
                byHand.ThreeAspects,
                Generate(new ThreeAspects(ThreeAspects.Prepare(graph, new() { Indexes = [scenario.Lines] }), tolls)),
                Loop(nestedThree),
                Loop(new InterfaceHooks<ThreeAspects>([goal, tolls, counting])),
                Loop(ThreeLambdas<ThreeAspects>())),
            _ => new(
                byHand.FiveAspects,
                Generate(new FiveAspects(FiveAspects.Prepare(graph, new() { Indexes = [scenario.Lines] }), tolls, roadworks)),
                Loop(Nest(roadworks, Nest(default(RushHour), nestedThree))),
                Loop(new InterfaceHooks<FiveAspects>([goal, tolls, roadworks, default(RushHour), counting])),
                Loop(ThreeLambdas<FiveAspects>() with
                {
                    Penalty = arc => delays[arc],
                    TimedPenalty = (arc, arrival) => arrival >> 12,
                })),
        };
    }

    private static Func<int, int, int?> Generate<TSearch>(TSearch search)
        where TSearch : struct, ISearch<int> => (source, target) => search.FindDistance(source, target);

    private static Nested<TAspect, TInner> Nest<TAspect, TInner>(TAspect aspect, TInner inner)
        where TAspect : struct
        where TInner : struct, IHooks => new(aspect, inner);

    private static int BoundOf<TPotential>(ref TPotential potential, int node, int target)
        where TPotential : struct, IPotential<int> => potential.LowerBound(node, target);
}
