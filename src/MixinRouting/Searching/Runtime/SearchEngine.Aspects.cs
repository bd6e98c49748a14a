namespace MixinRouting.Runtime;

// This part gives aspects their indexes: when the search is constructed, and again after a user has assigned one.
public abstract partial class SearchEngine<TWeight>
{
    // Until a user has held a reference to an aspect with an index, queries need not look for an assignment.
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
        _ = Watch(ref aspect);
        return aspect;
    }

    /// <summary>Hands an aspect its index, if it uses one, and returns what will do so again after an assignment.</summary>
    protected AspectWatch<TAspect> Watch<TAspect>(ref TAspect aspect, CopySettings<TAspect>? copySettings = null)
        where TAspect : struct =>
        new(ref aspect, aspect is IUsesIndex ? _prepared.IndexOfAspect(typeof(TAspect)) : null, copySettings);

    /// <summary>Calls <see cref="AspectWatch{TAspect}.AttachIfAssigned"/> for each aspect that uses an index.</summary>
    protected virtual void AttachAssignedAspects()
    {
    }

    /// <summary>Calls <see cref="AspectWatch{TAspect}.Note"/> for each aspect that uses an index.</summary>
    protected virtual void NoteAspects()
    {
    }
}
