using Microsoft.CodeAnalysis.CSharp;
using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>The decisions that all emitters share: names, queue, and which loops and methods the search gets.</summary>
internal sealed record SearchPlan
{
    private const Hooks HooksThatNeedTarget = Hooks.Potential | Hooks.ArcPruner | Hooks.NodePruner | Hooks.EarlyAnswer;

    /// <summary>The hooks that save time by passing over nodes or tied routes. The exploring loop leaves them out.</summary>
    private const Hooks Skipping = Hooks.BackwardPotential | Hooks.ArcPruner | Hooks.BackwardArcPruner | Hooks.NodePruner
        | Hooks.StallRule | Hooks.EarlyAnswer | Hooks.MeetingRule | Hooks.ShortcutLayer | Hooks.SuccessorRule;

    public SearchPlan(SearchModel search, string? refusal, LanguageVersion language)
    {
        Search = search;
        Refusal = refusal;
        Language = language;
        Composition = search.Compose();

        // Each side creates its own queue, which holds no data of the user's, so a queue gets no property on the search.
        var members = Composition.Aspects.Where(aspect => aspect.Hooks != Hooks.Queue).ToList();
        var names = new MemberNames(search.Declaration.TakenNames.Concat(IsOnStates ? StateQueryEmitter.Names : []));
        Aspects = [.. members.Select(aspect => new NamedAspect(aspect, names.TakeFor(aspect, members)))];
        EngineType = names.Take("SearchLoop");
        EngineField = names.Take("_loop");
        EngineProperty = names.Take("Loop");

        var inputNames = new MemberNames([]);
        var inputTypes = Composition.Aspects.SelectMany(aspect => aspect.PrepareInputs).Distinct();
        PrepareInputs = [.. inputTypes.Select(type => (type, TakeParameterName(type, inputNames)))];
    }

    public SearchModel Search { get; }

    public Composition Composition { get; private init; }

    /// <summary>Why the search gets no loop, or null if it gets one.</summary>
    public string? Refusal { get; }

    public bool IsRefused => Refusal is not null;

    public LanguageVersion Language { get; }

    public IReadOnlyList<NamedAspect> Aspects { get; private init; }

    /// <summary>Whether this is the plan that <see cref="ForExploring"/> returns.</summary>
    public bool IsExploring { get; private init; }

    /// <summary>The engine's property for the layers that the loop runs on.</summary>
    public string Layers => IsExploring ? "ExploredLayers" : "Layers";

    /// <summary>The parameters that <c>Prepare</c> takes after the graph.</summary>
    public IReadOnlyList<(TypeName Type, string Parameter)> PrepareInputs { get; }

    /// <summary>The name of the nested class that holds the aspects and runs the loop.</summary>
    public string EngineType { get; }

    public string EngineField { get; }

    public string EngineProperty { get; }

    public string Weight => Search.Graph.Weight;

    public bool IsOnStates => Search.Graph.IsStateSpace;

    /// <summary>The type arguments of a state space: its states, moves and weights.</summary>
    public string StateTypes => $"{Search.Graph.Keys!.Code}, {Weight}";

    public string Prepared => $"{Library}PreparedSearch<{Search.Declaration.Type.Code}>";

    /// <summary>The body of each member of a refused search. It is reached where the analyzer's error is switched off.</summary>
    public string ThrowRefusal =>
        $"throw new global::System.InvalidOperationException({SymbolDisplay.FormatLiteral(Refusal!, quote: true)})";

    /// <summary>A search that is refused for its language version must still have members that compile in that version.</summary>
    public string ReadOnly => Language >= LanguageVersion.CSharp8 ? "readonly " : "";

    public string Endpoints => $"global::System.ReadOnlySpan<{Library}Endpoint<{Weight}>>";

    /// <summary>The queue's type: the one that the search lists, else one that an aspect prefers, else a default.</summary>
    public string Queue => ListedQueue?.Type.Code ?? PreferredQueue ?? DefaultQueue;

    public AspectModel? ListedQueue => Composition.With(Hooks.Queue).FirstOrDefault();

    /// <summary>
    /// Whether the queue is one of the library's own. These hold their data by reference, so a copy is the same queue.
    /// </summary>
    public bool HasDefaultQueue =>
        Queue == DefaultQueue || Queue.Split('<')[0] is $"{Library}BucketQueue" or $"{Library}QuaternaryHeap";

    /// <summary>
    /// Whether the loop must ask its queue to put a new entry before those that it ties with, as A* needs on a grid. The default
    /// queue for integers always does that.
    /// </summary>
    public bool PushesAhead => HasKeys && Queue == DefaultQueue && Weight is "float" or "double";

    public bool IsBidirectional => Has(Hooks.MeetingRule);

    public IReadOnlyList<Side> Sides => IsBidirectional ? [Side.Forward, Side.Backward] : [Side.Forward];

    public bool HasLayers => Has(Hooks.RewritingLayer | Hooks.ShortcutLayer);

    /// <summary>
    /// Whether the engine may run the loop on a renumbered graph. The ids that a stall rule or a queue sees cannot be translated
    /// cheaply. The default queue does not mind, and breaks ties alike under any numbering. A shortcut layer has its own order.
    /// </summary>
    public bool TakesAnyNumbering =>
        FollowsStoredArcs && !IsExploring && !Has(Hooks.ShortcutLayer | Hooks.StallRule) && Queue == DefaultQueue;

    /// <summary>
    /// Whether the loop reads its arcs from an <c>Adjacency</c>, and not from a user's graph or a successor rule.
    /// </summary>
    public bool FollowsStoredArcs => !Search.Graph.IsOwn && !Has(Hooks.SuccessorRule);

    /// <summary>
    /// Whether the search has an exploring loop, and so offers <c>EnumerateNearest</c> and <c>FindClosest</c>. An aspect may
    /// declare that a hook which this loop leaves out changes the problem, and then the loop would solve another one.
    /// </summary>
    public bool Explores => IsRefused || Composition.With(Skipping).All(ChangesArcsOnlyByOtherHooks);

    /// <summary>
    /// Whether the search offers <c>FindTiedRoutes</c>. A walk state that remembers earlier walks may ban a walk because one of
    /// them is as good, and so lose ties. Such an aspect must be a start observer, in order to forget them. Under a timed
    /// penalty, a walk that comes later to a node can still tie in the end, but the loop keeps only the earliest.
    /// </summary>
    public bool FindsTies => IsRefused || (Explores && !Composition.Aspects.Any(LosesTies));

    /// <summary>
    /// Whether the loop looks out for a target that the filters have cut off. A bidirectional search notices that by itself.
    /// </summary>
    public bool ProbesTarget =>
        !Search.Graph.IsOwn && !IsBidirectional && HasKeys && Has(Hooks.Filter) && !Aspects.Any(MayInformFilter);

    /// <summary>Whether potentials make a node's key in the queue differ from its distance.</summary>
    public bool HasKeys => Has(IsBidirectional ? Hooks.Potential | Hooks.BackwardPotential : Hooks.Potential);

    /// <summary>
    /// Whether the search offers <c>FindAll</c> and <c>FindWithin</c>, which are exact only if no node is skipped. A refused
    /// search offers them too, so that code which calls them adds no error.
    /// </summary>
    public bool HasTrees => IsRefused || !Composition.SkipsNodes;

    /// <summary>Whether a node can be settled more than once, while a stop rule must hear of it only the first time.</summary>
    public bool StopRuleNeedsRecord => Has(Hooks.StopRule) && !IsBidirectional && (HasLayers || Has(Hooks.WalkState));

    /// <summary>Whether a hook is told the source, so that a query with several sources takes one run for each.</summary>
    public bool NeedsOneSource => Has(Hooks.NodePruner | Hooks.EarlyAnswer) || BackwardSideNeedsSource;

    /// <summary>Whether the loop or a hook is told the target, so that a query takes one run for each target.</summary>
    public bool NeedsOneTarget => !IsBidirectional || HasKeys || Has(HooksThatNeedTarget);

    private bool BackwardSideNeedsSource => IsBidirectional && (HasKeys || Has(Hooks.BackwardArcPruner));

    /// <summary>Of several preferences the first by name wins, so that the order of the mixins does not matter.</summary>
    private string? PreferredQueue =>
        Composition.Aspects
            .Select(aspect => aspect.PreferredQueue)
            .Where(queue => queue is not null)
            .OrderBy(queue => queue, StringComparer.Ordinal)
            .FirstOrDefault();

    public string DefaultQueue => Weight switch
    {
        _ when IsOnStates => $"{Library}Runtime.StateQueue<{Weight}>",
        "int" or "long" => $"{Library}BucketQueue<{Weight}>",
        _ => $"{Library}Runtime.FloatingBucketQueue<{Weight}>",
    };

    public bool Has(Hooks hooks) => Composition.Has(hooks);

    public string UnlessRefused(string body) => IsRefused ? ThrowRefusal : body;

    /// <summary>The plan of the exploring loop: the same aspects under the same names, without their skipping hooks.</summary>
    public SearchPlan ForExploring()
    {
        // The potentials of a search with a shortcut layer take that layer's ids, and this loop runs below it.
        var leftOut = Has(Hooks.ShortcutLayer) ? Skipping | Hooks.Potential : Skipping;
        AspectModel Reduced(AspectModel aspect) => aspect with { Hooks = aspect.Hooks & ~leftOut };

        return this with
        {
            IsExploring = true,
            Composition = Composition with { Aspects = [.. Composition.Aspects.Select(Reduced)] },
            Aspects = [.. Aspects.Select(aspect => aspect with { Model = Reduced(aspect.Model) })],
        };
    }

    /// <summary>
    /// Whether the user or an aspect has a member of this name, so that a newer generated member must do without.
    /// </summary>
    public bool IsTaken(string name) =>
        Search.Declaration.TakenNames.Contains(name) || Aspects.Any(aspect => aspect.Name == name);

    private static bool LosesTies(AspectModel aspect) =>
        aspect.Has(Hooks.TimedPenalty) || (aspect.Has(Hooks.WalkState) && aspect.Has(Hooks.StartObserver));

    private static bool ChangesArcsOnlyByOtherHooks(AspectModel aspect)
    {
        var unexplained = aspect.Effects & ~HookInfo.EffectsOf(aspect.Hooks & ~Skipping);
        return (unexplained & HookInfo.OnWeights) == 0;
    }

    /// <summary>
    /// Whether an aspect follows the search and could tell a filter about it. A filter that skips settled nodes, for example, is
    /// harmless in the loop, but would mislead a probe.
    /// </summary>
    private static bool MayInformFilter(NamedAspect aspect)
    {
        const Hooks Observing = HookInfo.Observers & ~Hooks.StartObserver;
        bool isFilter = aspect.Model.Has(Hooks.Filter);
        bool observes = aspect.Model.Has(Observing | Hooks.StopRule);
        return (observes && (isFilter || aspect.IsParameter)) || (isFilter && aspect.Model.Has(Hooks.WalkState));
    }

    /// <summary>The aspects with a hook, in the order in which they are listed.</summary>
    public IEnumerable<NamedAspect> With(Hooks hook) => Aspects.Where(aspect => aspect.Model.Has(hook));

    /// <summary>
    /// The aspects with a hook, in the order of their type names. A floating-point sum depends on the order of its terms, and
    /// distances must not depend on the order of the mixins.
    /// </summary>
    public IEnumerable<NamedAspect> SortedWith(Hooks hook) => With(hook).OrderBy(aspect => aspect.Type, StringComparer.Ordinal);

    /// <summary>The widest modifier under which a member of the search may mention these types.</summary>
    public string AccessFor(IEnumerable<TypeName> types)
    {
        var narrowest = types.Select(type => type.Visibility).DefaultIfEmpty(Visibility.Public).Min();
        if (narrowest >= Search.Declaration.Type.Visibility)
        {
            return "public";
        }

        return narrowest == Visibility.Internal ? "internal" : "private";
    }

    private static string TakeParameterName(TypeName type, MemberNames names)
    {
        // An array type has no name of its own.
        string wish = type.Simple.Length == 0 ? "Input" : type.Simple;
        return Identifiers.ParameterName(names.Take(wish));
    }
}
