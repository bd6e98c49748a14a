namespace MixinRouting.Generators.Model;

/// <summary>An entry in a search's list of mixins.</summary>
/// <param name="Position">Its place among the <c>[Mixin&lt;T&gt;]</c> attributes, followed by the open type parameters.</param>
/// <param name="Type">The aspect or bundle that it names.</param>
internal sealed record MixinModel(int Position, TypeName Type);
