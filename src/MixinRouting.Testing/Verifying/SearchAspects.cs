using System.Reflection;

namespace MixinRouting.Testing.Verifying;

/// <summary>
/// Copies of a generated search's aspects, with their data and indexes. They are read through its <c>ref</c> properties.
/// </summary>
internal sealed class SearchAspects(object search)
{
    public IReadOnlyList<object> All { get; } =
    [
        .. from property in search.GetType().GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
           where property.PropertyType.IsByRef && property.PropertyType.GetElementType()!.IsDefined(typeof(AspectAttribute))
           group property by property.PropertyType into same
           select same.First().GetValue(search)!,
    ];

    public bool RunsBackward => All.Any(aspect => aspect is IMeetingRule);

    public bool HasRewritingLayer => All.Any(aspect => Has(aspect, typeof(IRewritingLayer<>)));

    /// <summary>The aspects whose potentials and pruners take the input graph's ids, and so can be asked directly.</summary>
    public IEnumerable<object> OnInputGraph
    {
        get
        {
            if (HasRewritingLayer)
            {
                return All.Where(aspect => LevelOf(aspect) < GraphLevel.Rewritten);
            }

            bool hasShortcutLayer = All.Any(aspect => Has(aspect, typeof(IShortcutLayer<>)));
            return hasShortcutLayer ? All.Where(aspect => LevelOf(aspect) < GraphLevel.Top) : All;
        }
    }

    /// <summary>Whether a search with these weights calls the aspect's <c>int</c> potentials, and scales their bounds.</summary>
    public static bool HasRoundedBounds<TWeight>(object aspect) =>
        aspect.GetType().GetCustomAttribute<AspectAttribute>()!.IndexWeights == IndexWeights.RoundedDown
        && aspect is (IPotential<int> and not IPotential<TWeight>)
            or (IBackwardPotential<int> and not IBackwardPotential<TWeight>);

    private static GraphLevel LevelOf(object aspect) =>
        Has(aspect, typeof(IShortcutLayer<>)) ? GraphLevel.Top : aspect.GetType().GetCustomAttribute<AspectAttribute>()!.Level;

    private static bool Has(object aspect, Type hook) =>
        aspect.GetType().GetInterfaces().Any(type => type.IsGenericType && type.GetGenericTypeDefinition() == hook);
}
