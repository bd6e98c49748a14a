namespace MixinRouting;

/// <summary>
/// Marks an index that gives distances or routes without a search, such as a distance oracle. When such an index is built or
/// loaded on its own, an ignored <see cref="IBindingSetting"/> is an error at once, because no later <c>Prepare</c> would notice
/// it.
/// </summary>
public interface IAnswersQueries;
