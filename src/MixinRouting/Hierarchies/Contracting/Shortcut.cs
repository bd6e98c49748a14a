namespace MixinRouting.Hierarchies.Contracting;

/// <summary>An arc that replaces two arcs over a contracted node. Its hops are the number of input arcs it stands for.</summary>
internal readonly record struct Shortcut(int Tail, int Head, int Weight, ushort Hops);
