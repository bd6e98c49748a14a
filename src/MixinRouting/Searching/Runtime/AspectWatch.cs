using System.ComponentModel;
using System.Runtime.CompilerServices;
using MixinRouting.Primitives;
using static MixinRouting.Searching.Runtime.StructBytes;

namespace MixinRouting.Runtime;

/// <summary>For generated code: copies the numbers and flags that a user can set on an aspect.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void CopySettings<TAspect>(ref TAspect from, ref TAspect to)
    where TAspect : struct;

/// <summary>For generated code: attaches an aspect's index again when another aspect has been assigned in its place.</summary>
/// <remarks>
/// An assignment through a <c>ref</c> property runs no code, so it must be recognised afterwards, from the aspect's bytes.
/// Attaching after every change would not do, since that would undo what a user has set on the aspect.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AspectWatch<TAspect>
    where TAspect : struct
{
    // Single bytes of two addresses are often equal by chance, so the watch compares words of this size.
    private const int WordBytes = 4;

    private readonly IIndex? _index;
    private readonly bool _hasMutators;
    private readonly CopySettings<TAspect>? _copySettings;
    private readonly List<Range> _attachedWords = [];
    private Range? _indexField;
    private TAspect _beforeFirstAttach;
    private TAspect _lastSeen;

    internal AspectWatch(ref TAspect aspect, IIndex? index, bool hasMutators, CopySettings<TAspect>? copySettings)
    {
        _index = index;
        _hasMutators = hasMutators;
        _copySettings = copySettings;
        if (index is not null)
        {
            Copy(ref aspect, ref _beforeFirstAttach);
            Attach(ref aspect, index);
        }
    }

    /// <summary>Remembers the aspect as a query has left it.</summary>
    public void Note(ref TAspect aspect) => Copy(ref aspect, ref _lastSeen);

    /// <summary>Attaches the index if the aspect was assigned since it was last seen. If that throws, it is still due.</summary>
    public void AttachIfAssigned(ref TAspect aspect)
    {
        if (_index is not null && WasAssigned(ref aspect))
        {
            Attach(ref aspect, _index);
        }
    }

    /// <summary>Leaves a refusal to the next query. Throwing here would keep the user from assigning a better aspect.</summary>
    internal void TryAttachIfAssigned(ref TAspect aspect)
    {
        try
        {
            AttachIfAssigned(ref aspect);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
        }
    }

    private bool WasAssigned(ref TAspect aspect)
    {
        if (!Differ(ref aspect, ref _lastSeen, Range.All))
        {
            return false;
        }

        // A new aspect has not got the index yet, and one from a search on another graph has that graph's.
        bool lostIndex = _indexField is { } field && Differ(ref aspect, ref _lastSeen, field);
        bool looksNew = DiffersWhereAttached(ref aspect, ref _lastSeen)
            && !DiffersWhereAttached(ref aspect, ref _beforeFirstAttach);
        if (lostIndex || looksNew)
        {
            return true;
        }

        // A method may have made any other change. Only where Attach left no trace is attaching again the safer guess.
        if (_hasMutators && (_indexField is not null || _attachedWords.Count > 0))
        {
            return false;
        }

        // What the public numbers and flags do not explain can only have come by assignment.
        _copySettings?.Invoke(ref aspect, ref _lastSeen);
        return Differ(ref aspect, ref _lastSeen, Range.All);
    }

    private bool DiffersWhereAttached(ref TAspect first, ref TAspect second)
    {
        foreach (var word in _attachedWords)
        {
            if (Differ(ref first, ref second, word))
            {
                return true;
            }
        }

        return false;
    }

    private void Attach(ref TAspect aspect, IIndex index)
    {
        // Attach works on a box, so the aspect stays as it was if Attach throws.
        object box = aspect;
        ref var attached = ref Unsafe.Unbox<TAspect>(box);
        Copy(ref aspect, ref attached);
        ((IUsesIndex)box).AttachIndex(index);
        var indexField = FindReference(ref attached, index);
        if (indexField is null && _indexField is { } known && !IsZero(ref attached, known))
        {
            throw new InvalidOperationException(
                $"The {TypeNames.Of(typeof(TAspect))} that was assigned keeps another search's index. "
                + "Its Attach must replace the index that it holds. Assign a new aspect instead.");
        }

        _indexField = indexField ?? _indexField;

        int size = Unsafe.SizeOf<TAspect>();
        for (int start = 0; start < size; start += WordBytes)
        {
            var word = start..Math.Min(start + WordBytes, size);
            if (Differ(ref aspect, ref attached, word) && !_attachedWords.Contains(word))
            {
                _attachedWords.Add(word);
            }
        }

        Copy(ref attached, ref aspect);
        Note(ref aspect);
    }
}
