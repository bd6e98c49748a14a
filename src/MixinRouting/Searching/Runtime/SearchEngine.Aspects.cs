using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace MixinRouting.Runtime;

// This part gives aspects their indexes: when the search is constructed, and again after a user has assigned one.
public abstract partial class SearchEngine<TWeight>
{
    // Whether a user has ever been given a reference to an aspect with an index. Until then none can have been assigned, and
    // queries need not check for it.
    private bool _lendsAspects;

    /// <summary>Hands a user the reference to an aspect, with its index attached if the aspect has just been assigned.</summary>
    public ref TAspect Lend<TAspect>(ref TAspect aspect, AspectWatch<TAspect> watch)
        where TAspect : struct
    {
        ArgumentNullException.ThrowIfNull(watch);

        // During a query, hooks change their aspects, and that must not be taken for an assignment.
        if (Volatile.Read(ref _isBusy) != 0)
        {
            return ref aspect;
        }

        if (!_lendsAspects)
        {
            NoteAspects();
            _lendsAspects = true;
        }

        watch.TryAttachIfAssigned(ref aspect);
        return ref aspect;
    }

    /// <summary>Hands an aspect its index, if it uses one. Searches that were compiled with version 1.0 call this.</summary>
    protected TAspect Attached<TAspect>(TAspect aspect)
        where TAspect : struct
    {
        _ = Watch(ref aspect, hasMutators: true);
        return aspect;
    }

    /// <summary>
    /// Hands an aspect its index, if it uses one, and returns the watch that does so again after an assignment.
    /// </summary>
    /// <param name="aspect">The search's own aspect.</param>
    /// <param name="hasMutators">
    /// Whether users can change the aspect in other ways than by setting its public numbers and flags, such as by a method. It is
    /// null for an aspect that is a type parameter of the search, because the generator does not know its type.
    /// </param>
    /// <param name="copySettings">Copies those numbers and flags.</param>
    protected AspectWatch<TAspect> Watch<TAspect>(
        ref TAspect aspect, bool? hasMutators, CopySettings<TAspect>? copySettings = null)
        where TAspect : struct
    {
        var index = aspect is IUsesIndex ? _prepared.IndexOfAspect(typeof(TAspect)) : null;
        hasMutators ??= index is not null && HasMutators(aspect);
        return new(ref aspect, index, hasMutators.Value, copySettings);
    }

    /// <summary>Calls <see cref="AspectWatch{TAspect}.AttachIfAssigned"/> for each aspect that uses an index.</summary>
    protected virtual void AttachAssignedAspects()
    {
    }

    /// <summary>Calls <see cref="AspectWatch{TAspect}.Note"/> for each aspect that uses an index.</summary>
    protected virtual void NoteAspects()
    {
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Without members, any change counts as an assignment.")]
    private static bool HasMutators(object aspect)
    {
        const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.DeclaredOnly;

        // A struct's methods are virtual only if they implement an interface or override one of object's.
        var type = aspect.GetType();
        bool hasMethod = type.GetMethods(Own).Any(method => !method.IsVirtual && !method.IsDefined(typeof(IsReadOnlyAttribute)));
        return hasMethod || type.GetFields(Own).Any(field => !field.IsInitOnly);
    }
}
