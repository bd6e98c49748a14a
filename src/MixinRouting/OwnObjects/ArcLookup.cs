using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace MixinRouting.OwnObjects;

/// <summary>
/// Finds the arcs of a user's object. A network does not keep one of these, because most never need it and because an object's
/// hash code may change.
/// </summary>
internal sealed class ArcLookup<TArc>(ImmutableArray<TArc> objects)
{
    private readonly ILookup<TArc, int> _byValue = Enumerable.Range(0, objects.Length).ToLookup(arc => objects[arc]);

    /// <summary>The arcs of this very object if the network has it, and otherwise those of all objects that equal it.</summary>
    /// <exception cref="ArgumentException">The network has no such object.</exception>
    public int[] IdsOf(TArc wanted, [CallerArgumentExpression(nameof(wanted))] string? name = null)
    {
        if (wanted is null)
        {
            throw new ArgumentNullException(name, "An object of a network cannot be null.");
        }

        int[] equal = [.. _byValue[wanted]];
        if (equal.Length == 0)
        {
            throw new ArgumentException(FormattableString.Invariant($"The network has no object '{wanted}'."), name);
        }

        int[] same = typeof(TArc).IsValueType ? [] : Array.FindAll(equal, arc => ReferenceEquals(objects[arc], wanted));
        return same.Length > 0 ? same : equal;
    }
}
