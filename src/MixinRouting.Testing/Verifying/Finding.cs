using MixinRouting.Primitives;

namespace MixinRouting.Testing.Verifying;

/// <summary>One failure on one graph.</summary>
internal sealed record Finding(SearchFault Fault, FormattableString Text)
{
    public Type? Aspect { get; init; }

    public int? Arc { get; init; }

    public int? Source { get; init; }

    public int? Target { get; init; }

    public Exception? Cause { get; init; }

    /// <summary>Whether the failing query has several sources or targets.</summary>
    public bool HasSeveralEnds { get; init; }

    /// <summary>Shrinking must not drift to another failure, such as an aspect's complaint about a graph without arcs.</summary>
    public bool IsLike(Finding other) =>
        (Fault, Aspect, HasSeveralEnds) == (other.Fault, other.Aspect, other.HasSeveralEnds)
        && (Fault != SearchFault.Threw || Cause?.GetType() == other.Cause?.GetType());

    public static string NameOf(object aspect) => TypeNames.Of(aspect.GetType());
}
