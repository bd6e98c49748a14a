using Microsoft.CodeAnalysis;
using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Reading;

/// <summary>Checks that hooks for states are used on a space of those states, and that hooks for ids are not.</summary>
internal static class StateFit
{
    /// <summary>
    /// The other hooks that a search on states calls. They decide nothing, so it is harmless that ids mean little.
    /// </summary>
    private const Hooks WithoutNeedForIds = Hooks.Queue | HookInfo.Observers;

    /// <summary>The type's <c>IStateSpace</c> interfaces for a weight type.</summary>
    public static IEnumerable<INamedTypeSymbol> SpacesOf(ITypeSymbol graph, ITypeSymbol weight) =>
        graph.InterfacesNamed("IStateSpace`3").Where(space => space.TypeArguments[2].IsSameAs(weight));

    /// <summary>Says what an aspect needs and what to do about it, or returns null if the aspect fits.</summary>
    /// <param name="aspect">The aspect.</param>
    /// <param name="space">The <c>IStateSpace</c> interface of the search's graph, or null if it has none.</param>
    public static (string Need, string Remedy)? MisfitOf(ITypeSymbol aspect, INamedTypeSymbol? space)
    {
        foreach (var info in HookInfo.In(AspectReader.HooksForAnyWeight(aspect)))
        {
            var interfaces = aspect.InterfacesNamed(info.Interface).ToList();
            if (info.SeesStates && space is null)
            {
                const string Remedy = "search an IStateSpace, or implement the hook that takes ids instead";
                return ($"a state space for its {info.Noun}", Remedy);
            }

            if (info.SeesStates && !interfaces.Exists(hook => Fits(hook, info, space!)))
            {
                var wanted = interfaces[0].OriginalDefinition.Construct([.. ArgumentsFor(info, space!)]);
                return ($"a state space that suits {interfaces[0].Display()}", $"implement {wanted.Display()}");
            }

            if (!info.SeesStates && space is not null && !WithoutNeedForIds.HasFlag(info.Hook))
            {
                return ($"node and arc ids for its {info.Noun}", RemedyOnStates(info.Hook));
            }
        }

        return null;
    }

    private static bool Fits(INamedTypeSymbol hook, HookInfo info, INamedTypeSymbol space) =>
        hook.TypeArguments.SequenceEqual<ITypeSymbol, ITypeSymbol>(ArgumentsFor(info, space), SymbolEqualityComparer.Default);

    private static IEnumerable<ITypeSymbol> ArgumentsFor(HookInfo info, INamedTypeSymbol space) =>
        info.TypeParameters.Select(letter => space.TypeArguments[HookInfo.ParametersOfSpace.IndexOf(letter)]);

    private static string RemedyOnStates(Hooks hook) => hook switch
    {
        Hooks.Filter => "implement IMoveFilter instead",
        Hooks.Penalty or Hooks.Weight => "implement IMovePenalty instead",
        Hooks.Potential => "implement IGoalPotential or IStatePotential instead",
        Hooks.WalkState or Hooks.TimedPenalty => "keep what the walk must remember in the state instead",
        Hooks.StopRule => "set MaxStates, or use EnumerateNearest or BeginRoute instead",
        _ => "remove it, or number the states yourself in an IGraph",
    };
}
