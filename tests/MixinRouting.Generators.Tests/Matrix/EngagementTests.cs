using MixinRouting.Generators.Tests.Samples;
using Xunit.Abstractions;

namespace MixinRouting.Generators.Tests.Matrix;

/// <summary>
/// A technique that does nothing is exact too. These tests show that the matrix's towns and queries put each one to work, alone
/// and beside the aspects that change what it sees.
/// </summary>
public class EngagementTests(ITestOutputHelper output)
{
    private static readonly Type[][] Layers =
    [
        [],
        [typeof(TurnRestrictions<NodeSplitting>)],
        [typeof(TurnRestrictions<JunctionExpansion>)],
        [typeof(TurnRestrictions<ArcBridging>)],
        [typeof(Roadworks)],
    ];

    private static readonly Type[][] Directions = [[typeof(Bidirectional)], [typeof(BidirectionalCH)]];

    [Fact]
    public void Potentials_and_pruners_save_arcs()
    {
        Type[] hooks = [typeof(IPotential<int>), typeof(IArcPruner), typeof(INodePruner)];
        var techniques = Catalog.All.SelectMany(entry => entry.Forms).Where(form => hooks.Any(form.IsAssignableTo));
        Type[][] contexts = [[], [typeof(TurnRestrictions<NodeSplitting>)], .. Directions];
        foreach (var context in contexts)
        {
            List<Type[]> candidates = [.. techniques.Select(technique => (Type[])[.. context, technique])];
            var accepted = candidates.Zip(Compositions.ProblemsOf(candidates))
                .Where(verdict => verdict.Second.Length == 0)
                .Select(verdict => verdict.First)
                .ToList();
            var efforts = EffortsOf([context, .. accepted]);
            Assert.InRange(efforts.Count, candidates.Count / 2, candidates.Count + 1);
            Assert.All(accepted, (aspects, index) => AssertSavesArcs(aspects[^1], with: efforts[index + 1], without: efforts[0]));
        }
    }

    [Fact]
    public void A_hierarchy_takes_shortcuts_and_settles_few_nodes()
    {
        var without = EffortsOf(Layers);
        var with = EffortsOf(Beside(typeof(BidirectionalCH), Layers));
        Assert.All(with, (effort, layer) =>
        {
            Assert.InRange(effort.Work.SettledNodes, 1, 0.5 * without[layer].Work.SettledNodes);
            Assert.InRange(effort.Work.RelaxedShortcuts, 0.2 * effort.Work.SettledNodes, int.MaxValue);
        });
    }

    [Fact]
    public void Separators_answer_every_query() =>
        Assert.All(EffortsOf(Beside(typeof(Separators), [.. Layers, .. Directions])), effort =>
            Assert.Equal(1, effort.AnsweredShare));

    [Fact]
    public void Transit_nodes_answer_far_queries_and_leave_local_ones_to_the_loop() =>
        Assert.All(EffortsOf(Beside(typeof(TransitNodes), [.. Layers, .. Directions])), effort =>
            Assert.InRange(effort.AnsweredShare, 0.1, 0.99));

    [Fact]
    public void Turn_rules_change_distances_in_every_town() => Assert.All(Scenario.Towns, town =>
    {
        var free = new WalkReference(town, []);
        var ruled = new WalkReference(town, [typeof(TurnRestrictions<NodeSplitting>)]);
        IEnumerable<int?> Answers(WalkReference reference) =>
            town.Sources.Select(source => reference.DistancesFrom(new Endpoint<int>(source)))
                .SelectMany(distances => town.Targets.Select(target => distances[target]));

        Assert.NotEqual(Answers(free), Answers(ruled));
    });

    private static void AssertSavesArcs(Type technique, Effort with, Effort without)
    {
        double allowedShare = Catalog.All.Single(entry => entry.Forms.Contains(technique)).MaxShareOfArcs;
        double share = (double)with.Work.ScannedArcs / without.Work.ScannedArcs;
        Assert.True(
            share > 0 && share <= allowedShare,
            $"{with.Search} scans {share:P0} of the arcs that are scanned without {technique.Name}, but may scan at most "
            + $"{allowedShare:P0}. If the technique is meant for other graphs than the towns in Scenario.cs, set "
            + $"{nameof(Entry.MaxShareOfArcs)} on its entry in Catalog.cs.");
    }

    private static Type[][] Beside(Type technique, Type[][] contexts) =>
        [.. contexts.Select(context => (Type[])[.. context, technique])];

    /// <summary>Asks a search the matrix's queries in all towns.</summary>
    private static Effort EffortOf(Type search, Type[] aspects)
    {
        var work = new Work();
        int routes = 0;
        int answered = 0;
        foreach (var town in Scenario.Towns)
        {
            var instance = town.Construct(search, new Tally(work));
            foreach (var (source, target) in town.Sources.SelectMany(_ => town.Targets, (source, target) => (source, target)))
            {
                int settledBefore = work.SettledNodes;
                if (instance.FindRoute(source, target).Found && source != target)
                {
                    routes++;
                    answered += work.SettledNodes == settledBefore ? 1 : 0;
                }
            }
        }

        return new(Compositions.Spell(aspects), work, (double)answered / routes);
    }

    private List<Effort> EffortsOf(Type[][] sets)
    {
        var searches = Compositions.Compile(Beside(typeof(Tally), sets));
        List<Effort> efforts = [.. searches.Zip(sets, EffortOf)];
        efforts.ForEach(effort => output.WriteLine(effort.ToString()));
        return efforts;
    }

    /// <summary>The work of a search, and the share of its routes that it found without settling a node.</summary>
    private sealed record Effort(string Search, Work Work, double AnsweredShare);
}
