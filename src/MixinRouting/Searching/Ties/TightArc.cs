namespace MixinRouting.Searching.Ties;

/// <summary>An arc between two labels that lies on a shortest route to its head.</summary>
/// <param name="Tail">The label that it leaves.</param>
/// <param name="Id">The id that the search's graph has for it.</param>
/// <param name="Head">The label that it enters.</param>
internal readonly record struct TightArc(int Tail, int Id, int Head);
