using Microsoft.CodeAnalysis.CSharp;
using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Emitting;

/// <summary>An aspect with the names that it has in the generated code.</summary>
internal sealed record NamedAspect(AspectModel Model, string Name)
{
    public string Type => Model.Type.Code;

    public string Property => Identifiers.Escape(Name);

    public string Parameter => Identifiers.Escape(Identifiers.CamelCase(Name));

    public string Field => "_" + Identifiers.CamelCase(Name);

    /// <summary>
    /// The field of what attaches the aspect's index. No aspect's own field has a capital after the underscore.
    /// </summary>
    public string WatchField => "_Watch" + Name;

    public bool IsParameter => Model.CarriesData || Model.IsOpen;
}

/// <summary>The decisions that all emitters share: names, queue, and which loops and methods there are.</summary>
internal sealed class SearchPlan
{
    public const string Library = "global::MixinRouting.";
    public const string Token = "global::System.Threading.CancellationToken";

    private const Hooks NeedTarget = Hooks.Potential | Hooks.ArcPruner | Hooks.NodePruner | Hooks.EarlyAnswer;

    public SearchPlan(SearchModel search, string? refusal, LanguageVersion language)
    {
        Search = search;
        Refusal = refusal;
        Language = language;
        Composition = search.Compose();

        // A queue is created for each side and holds no data of the user's, so it is no member of the search.
        var members = Composition.Aspects.Where(aspect => aspect.Hooks != Hooks.Queue).ToList();
        var names = new MemberNames(search.Declaration.TakenNames);
        Aspects = [.. members.Select(aspect => new NamedAspect(aspect, names.TakeFor(aspect, members)))];
        EngineType = names.Take("SearchLoop");
        EngineField = names.Take("_loop");
        EngineProperty = names.Take("Loop");

        var inputNames = new MemberNames([]);
        PrepareInputs =
        [
            .. Composition.Aspects.SelectMany(aspect => aspect.PrepareInputs).Distinct()
                .Select(type => (
                    type,
                    Identifiers.Escape(Identifiers.CamelCase(inputNames.Take(type.Simple.Length == 0 ? "Input" : type.Simple))))),
        ];
    }

    public SearchModel Search { get; }

    public Composition Composition { get; }

    /// <summary>Why the search gets no loop, or null if it gets one.</summary>
    public string? Refusal { get; }

    public bool IsRefused => Refusal is not null;

    public LanguageVersion Language { get; }

    public IReadOnlyList<NamedAspect> Aspects { get; }

    public IReadOnlyList<(TypeName Type, string Parameter)> PrepareInputs { get; }

    public string EngineType { get; }

    public string EngineField { get; }

    public string EngineProperty { get; }

    public string Weight => Search.Graph.Weight;

    public string Prepared => $"{Library}PreparedSearch<{Search.Declaration.Type.Code}>";

    /// <summary>The body of each member of a refused search. It is reached where the analyzer's error is switched off.</summary>
    public string ThrowRefusal =>
        $"throw new global::System.InvalidOperationException({SymbolDisplay.FormatLiteral(Refusal!, quote: true)})";

    public string Endpoints => $"global::System.ReadOnlySpan<{Library}Endpoint<{Weight}>>";

    public string Queue =>
        Composition.With(Hooks.Queue).FirstOrDefault()?.Type.Code
        ?? Composition.Aspects.Select(aspect => aspect.PreferredQueue).Where(queue => queue is not null)
            .OrderBy(queue => queue, StringComparer.Ordinal).FirstOrDefault()
        ?? $"{Library}{(Weight is "int" or "long" ? "BucketQueue" : "QuaternaryHeap")}<{Weight}>";

    /// <summary>
    /// Whether the queue is one of the two defaults. These only refer to their data, so a copy is the same queue.
    /// </summary>
    public bool HasDefaultQueue => Queue.Split('<')[0] is $"{Library}BucketQueue" or $"{Library}QuaternaryHeap";

    public bool IsBidirectional => Has(Hooks.MeetingRule);

    public bool HasLayers => Has(Hooks.RewritingLayer | Hooks.ShortcutLayer);

    public bool HasKeys => Has(IsBidirectional ? Hooks.Potential | Hooks.BackwardPotential : Hooks.Potential);

    /// <summary>Whether one-to-all stays exact. A refused search offers everything, so that no use of it adds an error.</summary>
    public bool HasTrees => IsRefused || !Composition.SkipsNodes;

    /// <summary>Whether a node can be settled more than once, while a stop rule must hear of it only the first time.</summary>
    public bool StopRuleNeedsRecord => Has(Hooks.StopRule) && !IsBidirectional && (HasLayers || Has(Hooks.WalkState));

    public bool NeedsOneSource =>
        Has(Hooks.NodePruner | Hooks.EarlyAnswer) || (IsBidirectional && (HasKeys || Has(Hooks.BackwardArcPruner)));

    public bool NeedsOneTarget => !IsBidirectional || HasKeys || Has(NeedTarget);

    public GraphLevel TopLevel => Composition.Lowest(GraphLevel.Top);

    public bool Has(Hooks hooks) => Composition.Has(hooks);

    /// <summary>The aspects with a hook, in the order in which they are listed.</summary>
    public IEnumerable<NamedAspect> With(Hooks hook) => Aspects.Where(aspect => aspect.Model.Has(hook));

    /// <summary>The same in the order of their names: floating-point sums depend on order, and distances must not.</summary>
    public IEnumerable<NamedAspect> SortedWith(Hooks hook) => With(hook).OrderBy(aspect => aspect.Type, StringComparer.Ordinal);

    /// <summary>The widest modifier under which a member of the search may mention these types.</summary>
    public string AccessFor(IEnumerable<TypeName> types)
    {
        var narrowest = types.Select(type => type.Visibility).DefaultIfEmpty(Visibility.Public).Min();
        return narrowest >= Search.Declaration.Type.Visibility ? "public" : narrowest == Visibility.Internal ? "internal" : "private";
    }
}
