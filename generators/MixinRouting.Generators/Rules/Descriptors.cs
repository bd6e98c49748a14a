using Microsoft.CodeAnalysis;

namespace MixinRouting.Generators.Rules;

/// <summary>
/// Every diagnostic. An id is permanent: MXR0xx is about exactness, MXR1xx about the shape of a declaration. Each descriptor is
/// written out in full, because Roslyn's release tracking reads the id, category and severity from the constructor call.
/// </summary>
internal static class Descriptors
{
    private const string Exactness = "MixinRouting.Exactness";
    private const string Shape = "MixinRouting.Shape";

    // A refused search has no loop, so silencing its error would only move the failure to run time.
    private const string CannotBeSilenced = WellKnownDiagnosticTags.NotConfigurable;

    public static readonly DiagnosticDescriptor ArcsChanged = new(
        "MXR001", "An aspect relies on arcs that another aspect changes",
        "'{0}' relies on arcs and weights as they were prepared, but '{1}' changes them, so routes could be wrong; {2}",
        Exactness, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor WeightsLowered = new(
        "MXR002", "A lower bound relies on weights that another aspect may reduce",
        "'{0}' relies on no weight falling below its prepared value, but '{1}' may lower weights, "
        + "so a shorter route could be missed; {2}",
        Exactness, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor CannotRunBackward = new(
        "MXR003", "A bidirectional search has an aspect that runs forward only",
        "'{0}' also searches backward from the target, but '{1}' runs forward only, "
        + "so the two halves could join to a wrong route; {2}",
        Exactness, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor ArcsMerged = new(
        "MXR004", "An aspect must see arcs that another aspect merges",
        "'{0}' must see every arc, but '{1}' merges arcs, so routes could use arcs that it never saw; {2}",
        Exactness, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor NodesSkipped = new(
        "MXR005", "An aspect must see nodes that another aspect skips",
        "'{0}' must see all nodes in the order of distance, but '{1}' skips or reorders them, "
        + "so the search could end at the wrong node; {2}",
        Exactness, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor SecondOfAKind = new(
        "MXR006", "A search has two aspects where only one is allowed",
        "'{0}' and '{1}' are both the search's {2}, and there can be only one; remove one of them",
        Exactness, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor RequirementMissing = new(
        "MXR007", "A required aspect is missing from the search",
        "'{0}' does not work without '{1}'; {2}",
        Exactness, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor DeclaredConflict = new(
        "MXR008", "Two aspects are declared to conflict",
        "'{0}' declares that it cannot be combined with '{1}'; {2}",
        Exactness, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor GraphDoesNotFit = new(
        "MXR009", "An aspect needs another type of graph",
        "'{0}' needs {1}, but '{2}' searches a {3}; {4}",
        Exactness, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor WeightDoesNotFit = new(
        "MXR010", "An aspect's hook is for another weight type",
        "'{0}' implements {1}, which would never be called because '{2}' has {3} weights; {4}",
        Exactness, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor StallRuleBelowLayer = new(
        "MXR011", "A stall rule would read the labels of another graph",
        "'{0}' reads labels by node id, but '{1}' renumbers the nodes, so the wrong labels would be read; "
        + "give the stall rule [Aspect(Level = GraphLevel.Top)] and an index",
        Exactness, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor ArgumentLosesPart = new(
        "MXR012", "An open mixin would drop part of its type argument",
        "'{0}' cannot be used as '{1}' in '{2}': {3}",
        Exactness, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor ArgumentUnknown = new(
        "MXR013", "The type argument of an open mixin is itself a type parameter",
        "'{0}' is a type parameter, so '{1}' cannot be checked with it; "
        + "name a concrete aspect, and let generic code take the search as an ISearch<{2}>",
        Exactness, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor DataOmitted = new(
        "MXR014", "A constructor call omits an open aspect's data",
        "'{0}' {1} data, which this constructor of '{2}' would leave empty; pass the aspect as an argument",
        Exactness, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    // This is no warning, because a program that passes the layer's ids is right and must build with warnings as errors.
    public static readonly DiagnosticDescriptor IndexOnLayer = new(
        "MXR015", "An index takes the node ids of a layer",
        "'{0}' is built on the layer of '{1}' and takes that layer's node ids, not yours; "
        + "to query with your own ids, use the search itself, or call Oracle, FindTable or CreateSweep on the prepared search",
        Exactness, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotPartial = new(
        "MXR101", "A search and its containing types must be partial",
        "'{0}' must be partial, so that the members of '{1}' can be generated",
        Shape, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor UnsupportedDeclaration = new(
        "MXR102", "A struct cannot be a search",
        "'{0}' cannot be a search: {1}",
        Shape, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor NotAnAspect = new(
        "MXR103", "A mixin is not an aspect",
        "'{0}' is not an aspect; {1}",
        Shape, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor NoHook = new(
        "MXR104", "An aspect has no hook",
        "'{0}' would do nothing, because it has no hook and bundles no aspect; give it a hook interface such as IArcFilter",
        Shape, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor BundleContainsItself = new(
        "MXR105", "A bundle contains itself",
        "'{0}' contains itself ({1}); remove one of these mixins",
        Shape, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor ListedTwice = new(
        "MXR106", "An aspect is listed twice",
        "'{0}' is listed twice, but takes effect only once; remove the second mixin",
        Shape, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UnsupportedWeight = new(
        "MXR107", "A weight type is not supported",
        "'{0}' has {1} weights; use int, long, float or double",
        Shape, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor UnsupportedGraph = new(
        "MXR108", "A type is not a graph with the search's weights",
        "'{0}' cannot search a {1}; {2}",
        Shape, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor InaccessibleAspect = new(
        "MXR109", "Generated code cannot reach an aspect",
        "The generated code of '{1}' cannot reach '{0}'; {2}",
        Shape, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor PartIgnored = new(
        "MXR110", "Part of an aspect would be ignored",
        "'{0}' would not work as written: {1}",
        Shape, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor StrayMixin = new(
        "MXR111", "A mixin is applied to something that is neither a search nor an aspect",
        "The mixin would be ignored, because '{0}' is neither a search nor an aspect; {1}",
        Shape, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static readonly DiagnosticDescriptor LanguageTooOld = new(
        "MXR112", "Searches need C# 12",
        "Searches need C# 12 or later, but this project uses C# {0}; remove its <LangVersion>, or set it to 12 or higher",
        Shape, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: CannotBeSilenced);

    public static IEnumerable<DiagnosticDescriptor> All =>
        typeof(Descriptors).GetFields().Select(member => member.GetValue(null)).OfType<DiagnosticDescriptor>();
}
