namespace MixinRouting;

/// <summary>Declares that this aspect needs another. A search that lacks the other one does not compile.</summary>
/// <typeparam name="TAspect">The other aspect, or an interface that it implements.</typeparam>
[AttributeUsage(AttributeTargets.Struct, AllowMultiple = true)]
public sealed class RequiresAttribute<TAspect> : Attribute;

/// <summary>Declares that this aspect does not work beside another. A search that has both does not compile.</summary>
/// <typeparam name="TAspect">The other aspect, or an interface that it implements.</typeparam>
[AttributeUsage(AttributeTargets.Struct, AllowMultiple = true)]
public sealed class ConflictsAttribute<TAspect> : Attribute;

/// <summary>
/// Names an aspect that the error message and the code fix offer in place of this one, if that makes the search exact.
/// </summary>
[AttributeUsage(AttributeTargets.Struct, AllowMultiple = true)]
public sealed class AlternativeAttribute<TAspect> : Attribute;

/// <summary>Names the priority queue that searches with this aspect use, unless they mix in a queue themselves.</summary>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class PrefersQueueAttribute<TQueue> : Attribute;

/// <summary>
/// Adds a parameter to the generated <c>Prepare</c>, for data that this aspect's index is built from. The index reads it with
/// <see cref="Preparation.Setting{TSetting}"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Struct, AllowMultiple = true)]
public sealed class PreparedFromAttribute<TInput> : Attribute
    where TInput : class;
