namespace MixinRouting;

/// <summary>
/// Adds an aspect to a search. On another aspect, it makes that one a bundle, which brings the named aspect along wherever it is
/// mixed in.
/// </summary>
[AttributeUsage(AttributeTargets.Struct, AllowMultiple = true)]
public sealed class MixinAttribute<TAspect> : Attribute;

/// <summary>
/// Marks a type parameter of a generic search or bundle as an aspect that its user chooses. A search calls the hooks that the
/// parameter's constraints name. A bundle brings along the type argument with all of its hooks.
/// </summary>
[AttributeUsage(AttributeTargets.GenericParameter)]
public sealed class MixinAttribute : Attribute;
