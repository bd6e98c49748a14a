using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting.Runtime;

/// <summary>For generated code: copies the numbers and flags that a user can set on an aspect.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void CopySettings<TAspect>(ref TAspect from, ref TAspect to)
    where TAspect : struct;

/// <summary>For generated code: attaches an aspect's index again when another aspect has been assigned in its place.</summary>
/// <remarks>
/// An assignment through a <c>ref</c> property runs no code, so it must be recognised afterwards. Attaching after every change
/// would not do, since that would reset the state of an aspect on which a user has merely set a value. So the watch remembers
/// which bytes of the aspect <c>Attach</c> wrote, and attaches again when those were overwritten between two queries.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AspectWatch<TAspect>
    where TAspect : struct
{
    // Single bytes of two addresses are often equal by chance, so the watch compares words of this size.
    private const int WordBytes = 4;

    private readonly IIndex? _index;
    private readonly CopySettings<TAspect>? _copySettings;
    private readonly List<Range> _attachedWords = [];
    private TAspect _beforeFirstAttach;
    private TAspect _lastSeen;

    internal AspectWatch(ref TAspect aspect, IIndex? index, CopySettings<TAspect>? copySettings)
    {
        _index = index;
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

    /// <summary>Copies the padding between fields too, which an assignment may skip.</summary>
    private static void Copy(ref TAspect from, ref TAspect to) => new Span<TAspect>(ref from).CopyTo(new(ref to));

    private static bool Differ(ref TAspect first, ref TAspect second, Range range)
    {
        var firstBytes = BytesOf(ref first)[range];
        var secondBytes = BytesOf(ref second)[range];
        if (firstBytes.SequenceEqual(secondBytes))
        {
            return false;
        }

        // If the collector moves an object between two reads, equal references look different. So a difference is confirmed.
        while (true)
        {
            int collections = GC.CollectionCount(0);
            bool differ = !firstBytes.SequenceEqual(secondBytes);
            if (collections == GC.CollectionCount(0))
            {
                return differ;
            }
        }
    }

    private static ReadOnlySpan<byte> BytesOf(ref TAspect aspect) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<TAspect, byte>(ref aspect), Unsafe.SizeOf<TAspect>());

    private bool WasAssigned(ref TAspect aspect)
    {
        if (!Differ(ref aspect, ref _lastSeen, Range.All))
        {
            return false;
        }

        // An Attach that wrote nothing may check the aspect's data or fill an array of it, so any change calls for it again.
        if (_attachedWords.Count == 0)
        {
            return true;
        }

        if (!DiffersWhereAttached(ref aspect, ref _lastSeen))
        {
            return false;
        }

        bool looksNew = !DiffersWhereAttached(ref aspect, ref _beforeFirstAttach);
        if (looksNew)
        {
            return true;
        }

        // Attach may have given a setting its first value, and the user may have changed only that.
        _copySettings?.Invoke(ref aspect, ref _lastSeen);
        return DiffersWhereAttached(ref aspect, ref _lastSeen);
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
