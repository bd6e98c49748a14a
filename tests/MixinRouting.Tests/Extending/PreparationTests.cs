namespace MixinRouting.Tests.Extending;

/// <summary>A technique of a user's own that closes heavy arcs, prepared with and without a generated search.</summary>
public sealed partial class PreparationTests : StorageFolder
{
    private static readonly Graph<int> Detour = TestGraphs.Of(3, (0, 2, 9), (0, 1, 6), (1, 2, 6));

    private static readonly PrepareOptions Limited = new() { Settings = [new WeightLimit(8)] };

    [Fact]
    public void Run_gives_its_function_the_options_and_returns_its_result()
    {
        var progress = new ProgressList();
        var options = Limited with { MaxThreads = 3, Progress = progress };

        var seen = Preparation.Run(Detour, Work, options, runsBackward: false);

        Assert.Equal((8, 3, false), seen);
        Assert.Equal([("working", 0.5)], progress.Select(report => (report.Stage, report.Fraction)));

        static (int, int, bool) Work(Preparation preparation)
        {
            preparation.Report("working", 0.5);
            return (preparation.Setting<WeightLimit>().MaxWeight, preparation.MaxThreads, preparation.RunsBackward);
        }
    }

    [Fact]
    public void Run_builds_an_index_once_and_reuses_a_supplied_one()
    {
        var (first, second) = Preparation.Run(
            Detour, preparation => (preparation.Borrow<HeavyArcs>(Detour), preparation.Require<HeavyArcs>(Detour)));
        var supplied = new PrepareOptions { Indexes = [first] };
        var reversed = Detour.Reversed();

        Assert.Same(first, second);
        Assert.Same(first, Preparation.Run(Detour, preparation => preparation.Require<HeavyArcs>(Detour), supplied));
        Assert.Throws<IndexMismatchException>(
            () => Preparation.Run(reversed, preparation => preparation.Require<HeavyArcs>(reversed), supplied));
    }

    [Fact]
    public void Run_refuses_null_and_does_not_start_once_cancelled()
    {
        Assert.Throws<ArgumentNullException>("graph", () => Preparation.Run(null, _ => 0));
        Assert.Throws<ArgumentNullException>("work", () => Preparation.Run<int>(Detour, null));
        Assert.Throws<OperationCanceledException>(() => Preparation.Run(Detour, _ => 0, cancellationToken: new(canceled: true)));
    }

    [Fact]
    public void Attach_gives_a_boxed_aspect_its_index()
    {
        IArcFilter filter = default(AvoidHeavyArcs);

        int preparedCount = Preparation.Run(
            Detour,
            preparation =>
            {
                preparation.Attach((IUsesIndex)filter, Detour);
                return preparation.Require<HeavyArcs>(Detour).PreparedCount;
            },
            Limited);

        Assert.Equal([1, 2], Enumerable.Range(0, Detour.ArcCount).Where(filter.Allows));
        Assert.Equal(1, preparedCount);
    }

    [Fact]
    public void Attach_refuses_null_and_a_graph_that_the_index_cannot_be_built_on()
    {
        Assert.Throws<ArgumentNullException>("aspect", () => Attach(null, Detour));
        Assert.Throws<ArgumentNullException>("graph", () => Attach(default(AvoidHeavyArcs), null));
        Assert.Throws<IndexMismatchException>(() => Attach(default(AvoidHeavyArcs), Detour.WithWeights<long>([1, 2, 3])));

        static void Attach(IUsesIndex aspect, object graph) => Preparation.Run(Detour, preparation =>
        {
            preparation.Attach(aspect, graph);
            return aspect;
        });
    }

    [Fact]
    public void OnPrepared_runs_once_for_each_Prepare_wherever_the_index_comes_from()
    {
        var built = Light.Prepare(Detour, Limited);
        Assert.Equal(12, new Light(built).FindDistance(0, 2));
        Assert.Equal(1, built.Index<HeavyArcs>().PreparedCount);

        var supplied = Light.Prepare(Detour, Limited with { Indexes = built.Indexes });
        Assert.Equal(2, supplied.Index<HeavyArcs>().PreparedCount);

        built.Save(FilePath);
        using var file = IndexFile.Open(FilePath);
        var loaded = Light.Prepare(Detour, new() { Settings = [file, new WeightLimit(8)] });
        Assert.Equal(1, loaded.Index<HeavyArcs>().PreparedCount);
        Assert.All([built, supplied, loaded], prepared => Assert.Equal(["1 arcs are closed."], prepared.Warnings));
    }

    [Fact]
    public void A_binding_setting_that_nothing_reads_is_an_error()
    {
        AssertObjection("limit 8 was ignored by 0 indexes.", () => Unlimited.Prepare(Detour, Limited));
        AssertObjection("limit 8 was ignored by 0 indexes.", () => Preparation.Run(Detour, _ => 0, Limited));
        AssertObjection(
            "limit 8 was ignored by 1 indexes.",
            () => Preparation.Run(Detour, preparation => preparation.Require<Numbers>(Detour), Limited));
    }

    [Fact]
    public void A_binding_setting_without_an_objection_gets_only_a_warning()
    {
        var prepared = Unlimited.Prepare(Detour, new() { Settings = [new WeightLimit(9)] });
        Assert.Contains("WeightLimit among the settings had no effect", Assert.Single(prepared.Warnings));
    }

    [Fact]
    public void The_caller_can_allow_a_binding_setting_to_be_ignored() =>
        Assert.Empty(Unlimited.Prepare(Detour, Limited with { AllowsUnreadSettings = true }).Warnings);

    [Fact]
    public void On_its_own_only_an_index_that_answers_queries_must_read_binding_settings()
    {
        var oracle = Preparation.Build<CarelessOracle>(Detour);
        var numbers = Preparation.Build<Numbers>(Detour, Limited);
        IndexFile.Save(FilePath, Detour, [oracle, numbers]);

        Assert.Equal([3L], IndexFile.Load<Numbers>(FilePath, Detour, Limited).Values);
        AssertObjection("limit 8 was ignored", () => Preparation.Build<CarelessOracle>(Detour, Limited));
        AssertObjection("limit 8 was ignored", () => IndexFile.Load<CarelessOracle>(FilePath, Detour, Limited));
    }

    private static void AssertObjection(string objection, Func<object> prepare)
    {
        string message = Assert.Throws<ArgumentException>(prepare).Message;
        Assert.Contains(objection, message);
        Assert.Contains(nameof(PrepareOptions.AllowsUnreadSettings), message);
    }

    private sealed class ProgressList : List<PrepareProgress>, IProgress<PrepareProgress>
    {
        public void Report(PrepareProgress value) => Add(value);
    }

    private sealed record WeightLimit(int MaxWeight) : IBindingSetting
    {
        public string ObjectionToIgnoring(object graph, IReadOnlyList<IIndex> indexes)
        {
            bool closesArcs = ((Graph<int>)graph).Weights.ContainsAnyExceptInRange(0, MaxWeight);
            return closesArcs ? $"The limit {MaxWeight} was ignored by {indexes.Count} indexes." : null;
        }
    }

    private sealed class HeavyArcs(Graph<int> ownGraph, int maxWeight) : IStorableIndex<HeavyArcs, Graph<int>>
    {
        public static string Kind => "heavy-arcs";

        public long SizeInBytes => 0;

        public int PreparedCount { get; set; }

        public int Count => Enumerable.Range(0, ownGraph.ArcCount).Count(Contains);

        public static HeavyArcs Build(Graph<int> graph, Preparation preparation) => new(graph, LimitOf(preparation));

        public static HeavyArcs Read(IndexReader reader, Graph<int> graph, Preparation preparation) =>
            new(graph, reader.Read<int>());

        public bool Contains(int arc) => ownGraph.Weights[arc] > maxWeight;

        public bool Fits(Graph<int> graph, Preparation preparation) =>
            graph.Fingerprint == ownGraph.Fingerprint && LimitOf(preparation) == maxWeight;

        public void Write(IndexWriter writer) => writer.Write(maxWeight);

        private static int LimitOf(Preparation preparation) => preparation.Setting<WeightLimit>()?.MaxWeight ?? int.MaxValue;
    }

    private sealed class CarelessOracle : IStorableIndex<CarelessOracle, Graph<int>>, IAnswersQueries
    {
        public static string Kind => "careless-oracle";

        public long SizeInBytes => 0;

        public static CarelessOracle Build(Graph<int> graph, Preparation preparation) => new();

        public static CarelessOracle Read(IndexReader reader, Graph<int> graph, Preparation preparation) => new();

        public bool Fits(Graph<int> graph, Preparation preparation) => true;

        public void Write(IndexWriter writer)
        {
        }
    }

    [Aspect]
    private struct AvoidHeavyArcs : IUsesIndex<HeavyArcs>, IArcFilter
    {
        private HeavyArcs _heavyArcs;

        public void Attach(HeavyArcs index) => _heavyArcs = index;

        public readonly void OnPrepared(HeavyArcs index, Preparation preparation)
        {
            index.PreparedCount++;
            preparation.Warn($"{index.Count} arcs are closed.");
        }

        public readonly bool Allows(int arc) => !_heavyArcs.Contains(arc);
    }

    [Search, Mixin<AvoidHeavyArcs>]
    private partial struct Light;

    [Search]
    private partial struct Unlimited;
}
