namespace MixinRouting.Generators.Model;

/// <summary>An entry in a search's list of mixins.</summary>
/// <param name="Position">
/// Its index in that list. The <c>[Mixin&lt;T&gt;]</c> attributes come first. Then come the open mixins, which are the search's
/// type parameters that are marked <c>[Mixin]</c>.
/// </param>
/// <param name="Type">The aspect or bundle that it names.</param>
internal sealed record MixinModel(int Position, TypeName Type);
