namespace MixinRouting.Containers.Sweeping;

/// <summary>A cell of the k-d tree: a range of positions whose nodes lie close together.</summary>
/// <param name="Start">The first position.</param>
/// <param name="End">One past the last position.</param>
/// <param name="SecondChild">The cell's second half, or 0 for a leaf. The first half follows the cell itself.</param>
/// <param name="Entries">
/// The slots of the nodes outside that have an arc into the cell. If they are too many it is null, and the cell is
/// always opened.
/// </param>
/// <param name="Hull">The convex hull of the cell's targets.</param>
/// <param name="Depth">
/// An upper bound on the length of a path from an entry to a node inside, at most <see cref="Distances.Overflow"/>.
/// </param>
internal readonly record struct Cell(int Start, int End, int SecondChild, int[]? Entries, GridPoint[] Hull, int Depth)
{
    public bool Holds(int position) => (uint)(position - Start) < (uint)(End - Start);
}
