namespace MixinRouting;

/// <summary>Adds an aspect to a search. On an aspect, it makes that aspect a bundle, which brings the named one along.</summary>
[AttributeUsage(AttributeTargets.Struct, AllowMultiple = true)]
public sealed class MixinAttribute<TAspect> : Attribute;

/// <summary>
/// Leaves an aspect open as a type parameter. A search calls the hooks that the parameter's constraints name. A bundle
/// brings along whichever aspect it is closed with, with all of its hooks.
/// </summary>
[AttributeUsage(AttributeTargets.GenericParameter)]
public sealed class MixinAttribute : Attribute;
