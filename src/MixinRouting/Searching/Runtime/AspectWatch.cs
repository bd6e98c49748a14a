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

    // The byte ranges of the aspect that its Attach has ever changed.
    private readonly List<Range> _attachedWords = [];

    // The bytes of the aspect's field that refers to the index, if it has such a field.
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

    /// <summary>
    /// Attaches the index if the aspect was assigned since it was last seen. If the aspect's <c>Attach</c> throws, the next call
    /// tries again.
    /// </summary>
    public void AttachIfAssigned(ref TAspect aspect)
    {
        if (_index is not null && WasAssigned(ref aspect))
        {
            Attach(ref aspect, _index);
        }
    }

    /// <summary>
    /// Attaches the index without throwing. The next query reports the error instead, because an exception from the property
    /// would keep the user from assigning a better aspect.
    /// </summary>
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

        // A new aspect has no index yet, and an aspect that comes from a search on another graph has that graph's index.
        bool lostIndex = _indexField is { } field && Differ(ref aspect, ref _lastSeen, field);
        bool looksNew = DiffersWhereAttached(ref aspect, ref _lastSeen)
            && !DiffersWhereAttached(ref aspect, ref _beforeFirstAttach);
        if (lostIndex || looksNew)
        {
            return true;
        }

        // Any other change may come from one of the aspect's methods. If Attach leaves a trace in the bytes, the tests above
        // would have caught an assignment. If it leaves none, attaching again is the safer guess.
        bool attachLeavesTrace = _indexField is not null || _attachedWords.Count > 0;
        if (_hasMutators && attachLeavesTrace)
        {
            return false;
        }

        // A difference that remains after the public numbers and flags are made equal can only come from an assignment.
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
        bool holdsOtherIndex = indexField is null && _indexField is { } known && !IsZero(ref attached, known);
        if (holdsOtherIndex)
        {
            throw new InvalidOperationException(
                $"The {TypeNames.Of(typeof(TAspect))} that was assigned keeps another search's index. "
                + "Its Attach must replace the index that it holds. Assign a new aspect instead.");
        }

        if (indexField is not null)
        {
            _indexField = indexField;
        }

        RecordAttachedWords(ref aspect, ref attached);
        Copy(ref attached, ref aspect);
        Note(ref aspect);
    }

    private void RecordAttachedWords(ref TAspect before, ref TAspect after)
    {
        int size = Unsafe.SizeOf<TAspect>();
        for (int start = 0; start < size; start += WordBytes)
        {
            var word = start..Math.Min(start + WordBytes, size);
            if (Differ(ref before, ref after, word) && !_attachedWords.Contains(word))
            {
                _attachedWords.Add(word);
            }
        }
    }
}
