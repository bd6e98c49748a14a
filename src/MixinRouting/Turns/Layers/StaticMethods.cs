namespace MixinRouting;

/// <summary>
/// Searches the <see cref="SplitGraph"/>, which copies only the nodes that rules concern. It is the smallest and fastest
/// method, and combines with hierarchies and containers. Pass the rules to <c>Prepare</c>.
/// </summary>
[Aspect]
[PreparedFrom<TurnRules>]
public readonly struct NodeSplitting : ITurnMethod, IRewritingLayer<SplitGraph>;

/// <summary>
/// Searches the <see cref="ExpandedGraph"/>, which has an arc for every legal turn. Pass the rules to <c>Prepare</c>.
/// </summary>
[Aspect]
[PreparedFrom<TurnRules>]
public readonly struct JunctionExpansion : ITurnMethod, IRewritingLayer<ExpandedGraph>;

/// <summary>
/// Searches the <see cref="BridgedGraph"/>, whose arcs reach across restricted junctions. Pass the rules to <c>Prepare</c>,
/// which throws a <see cref="BridgingException"/> where the method cannot finish.
/// </summary>
[Aspect(Effects = Effects.MergesArcs)]
[PreparedFrom<TurnRules>]
[Alternative<TurnRestrictions<NodeSplitting>>]
public readonly struct ArcBridging : ITurnMethod, IRewritingLayer<BridgedGraph>;
