namespace MixinRouting;

/// <summary>
/// A setting that decides which routes are right, as turn rules do. If no index reads it, <c>Prepare</c> throws, where an ordinary
/// setting would only get a warning.
/// </summary>
public interface IBindingSetting
{
    /// <summary>Called if nobody has read the setting.</summary>
    /// <param name="graph">The graph that is being prepared.</param>
    /// <param name="indexes">The indexes that were prepared without the setting.</param>
    /// <returns>The message of the exception, in whole sentences, or null if the answers are right without the setting.</returns>
    string? ObjectionToIgnoring(object graph, IReadOnlyList<IIndex> indexes);
}
