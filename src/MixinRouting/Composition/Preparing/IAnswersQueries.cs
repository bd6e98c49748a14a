namespace MixinRouting;

/// <summary>
/// Marks an index that gives distances or routes without a search. Building or loading it on its own throws if it has ignored
/// an <see cref="IBindingSetting"/>, since no later <c>Prepare</c> would notice.
/// </summary>
public interface IAnswersQueries;
