namespace MixinRouting;

/// <summary>
/// A setting that decides which routes are correct, as turn rules do. If no index reads it, <c>Prepare</c> throws, whereas an
/// ordinary setting would only get a warning. Read it in the index's <c>Fits</c> too, because an index that is supplied or loaded
/// is not built.
/// </summary>
public interface IBindingSetting
{
    /// <summary>
    /// Explains why the answers would be wrong without this setting. It is called only if no index has read the setting.
    /// </summary>
    /// <param name="graph">The graph that is being prepared.</param>
    /// <param name="indexes">The indexes that were prepared without the setting.</param>
    /// <returns>The message of the exception, in whole sentences, or null if the answers are right without the setting.</returns>
    string? ObjectionToIgnoring(object graph, IReadOnlyList<IIndex> indexes);
}
