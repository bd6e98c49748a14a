using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Runtime;

/// <summary>
/// For generated code: checks the type arguments of an open search, which is one with aspects as type parameters, when it is
/// prepared. The analyzer does the same where the type arguments are given, but analyzers can be switched off, and a project can
/// use a compiled search without them.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OpenMixins
{
    private const Effects OnWeights = Effects.ChangesArcs | Effects.LowersWeights;

    private readonly Type _search;
    private readonly Type[] _listed;
    private readonly Type[] _prepareInputs;
    private readonly List<Argument> _arguments = [];

    /// <summary>Begins the check of one closed search.</summary>
    /// <param name="search">The closed search.</param>
    /// <param name="listed">The aspects and bundles that the search lists itself. The generator has checked them.</param>
    /// <param name="prepareInputs">The types of the arguments that <c>Prepare</c> takes for aspects.</param>
    public OpenMixins(Type search, ReadOnlySpan<Type> listed, ReadOnlySpan<Type> prepareInputs)
    {
        _search = search;
        _listed = listed.ToArray();
        _prepareInputs = prepareInputs.ToArray();
    }

    /// <summary>Creates an open aspect that the search's constructor was not given.</summary>
    /// <exception cref="InvalidOperationException">The aspect carries data.</exception>
    [UnconditionalSuppressMessage("Trimming", "IL2090", Justification = "Without the constructors, only the check is lost.")]
    public static TAspect CreateWithoutData<TAspect>()
        where TAspect : struct
    {
        var constructors = typeof(TAspect).GetConstructors();
        bool hasParameterless = constructors.Any(constructor => constructor.GetParameters().Length == 0);
        bool needsArguments = constructors.Length > 0 && !hasParameterless;
        if (needsArguments || typeof(TAspect).IsDefined(typeof(RequiredMemberAttribute)))
        {
            throw new InvalidOperationException(
                $"{TypeNames.Of(typeof(TAspect))} carries data, which this constructor of the search would leave empty. "
                + "Pass the aspect as an argument.");
        }

        return new();
    }

    /// <summary>Adds a type argument, with what the generator knows about its place in the search.</summary>
    /// <param name="hooks">The hook interfaces that the argument may have, as generic definitions where they are generic.</param>
    /// <param name="highestLevel">The highest level that the argument may declare. It is given that graph's ids.</param>
    /// <param name="own">The effects and assumptions of the hooks in its constraints.</param>
    /// <param name="others">The effects and assumptions of the listed aspects.</param>
    public void Add<TAspect>(
        ReadOnlySpan<Type> hooks, GraphLevel highestLevel, (Effects, Assumptions) own, (Effects, Assumptions) others)
        where TAspect : struct
    {
        var type = typeof(TAspect);
        var declared = type.GetCustomAttribute<AspectAttribute>() ?? new();
        var (hookEffects, hookAssumptions) = own;
        var assumes = (hookAssumptions & ~declared.Waives) | declared.Assumes;
        var argument = new Argument(type, hookEffects | declared.Effects, assumes, declared);

        RequireNothingLost(default(TAspect), hooks.ToArray());
        if (declared.Level > highestLevel)
        {
            throw Refusal(type, $"it works on the {declared.Level} level, but would be given the input graph");
        }

        // The generator has already checked the hooks against the listed aspects, so only what the argument declares is left.
        var (otherEffects, otherAssumptions) = others;
        RequireCompatible(type, declared.Effects, otherAssumptions);
        RequireCompatible(type, otherEffects, declared.Assumes);
        RequireCompatible(type, argument.Effects & ~OnWeights, argument.Assumes);
        foreach (var earlier in _arguments)
        {
            RequireCompatible(type, declared.Effects, earlier.Assumes);
            RequireCompatible(type, earlier.Effects, declared.Assumes);
            RequireCompatible(type, earlier.Declared.Effects, argument.Assumes);
            RequireCompatible(type, argument.Effects, earlier.Declared.Assumes);
        }

        if (_listed.Contains(type) || _arguments.Exists(earlier => earlier.Type == type))
        {
            throw Refusal(type, "the search has that aspect already, and would apply it twice");
        }

        _arguments.Add(argument);
    }

    /// <summary>Checks what the aspects require of each other, now that all are known.</summary>
    public void Finish()
    {
        Type[] members = [.. _listed, .. _arguments.Select(argument => argument.Type)];
        foreach (var member in members)
        {
            foreach (var required in GenericTypes.TypesNamedBy(typeof(RequiresAttribute<>), member))
            {
                if (!members.Any(required.IsAssignableFrom))
                {
                    throw Refusal(member, $"it does not work without {TypeNames.Of(required)}");
                }
            }

            foreach (var conflict in GenericTypes.TypesNamedBy(typeof(ConflictsAttribute<>), member))
            {
                if (members.Any(other => other != member && conflict.IsAssignableFrom(other)))
                {
                    throw Refusal(member, $"it does not work beside {TypeNames.Of(conflict)}");
                }
            }
        }
    }

    /// <summary>Refuses an aspect with a hook, a bundled aspect or an input that the compiled search knows nothing of.</summary>
    private void RequireNothingLost(object aspect, Type[] calledHooks)
    {
        var type = aspect.GetType();
        var hooks = AspectInfo.HooksOf(aspect).Select(GenericTypes.DefinitionOf);
        if (hooks.Except(calledHooks).FirstOrDefault() is { } dropped)
        {
            throw Refusal(type, $"its {TypeNames.WithoutArguments(dropped)} would never be called");
        }

        if (AspectInfo.IsBundle(type))
        {
            throw Refusal(type, "the aspects that it bundles would be left out");
        }

        var inputs = GenericTypes.TypesNamedBy(typeof(PreparedFromAttribute<>), type);
        if (inputs.Except(_prepareInputs).FirstOrDefault() is { } input)
        {
            throw Refusal(type, $"Prepare would not ask for its {TypeNames.Of(input)}");
        }
    }

    private void RequireCompatible(Type type, Effects effects, Assumptions assumptions)
    {
        // Each effect has the same bit as the assumption that it breaks.
        var broken = (Assumptions)effects & assumptions;
        if (broken != Assumptions.None)
        {
            throw Refusal(type, $"the effect {(Effects)broken} would break the assumption {broken}");
        }
    }

    private InvalidOperationException Refusal(Type aspect, string reason) => new(
        $"{TypeNames.Of(_search)} could give wrong routes with {TypeNames.Of(aspect)}: {reason}. "
        + "Close it with another aspect, or list the aspect as a mixin on a search of your own. "
        + "With analyzers on, this is a compile error.");

    private sealed record Argument(Type Type, Effects Effects, Assumptions Assumes, AspectAttribute Declared);
}
