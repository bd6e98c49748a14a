namespace MixinRouting;

/// <summary>
/// Makes a search obey <see cref="TurnRules"/>. Routes consist of your own arcs, and may pass a node or an arc twice.
/// </summary>
/// <typeparam name="TMethod">
/// <see cref="NodeSplitting"/> for most uses, or <see cref="RepeatedAdmission"/> for rules that change between queries.
/// </typeparam>
[Aspect]
public readonly struct TurnRestrictions<[Mixin] TMethod>
    where TMethod : struct, ITurnMethod;

/// <summary>Marks an aspect as a method for <see cref="TurnRestrictions{TMethod}"/>.</summary>
public interface ITurnMethod;
