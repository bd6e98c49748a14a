namespace MixinRouting.IO;

/// <summary>A query from a Moving AI <c>.scen</c> file, with its published answer.</summary>
/// <param name="Source">The cell where the route begins.</param>
/// <param name="Target">The cell where the route ends.</param>
/// <param name="Distance">The shortest route's length with <see cref="GridMoves.Eight"/>, as the file has rounded it.</param>
/// <param name="Bucket">The file's number for a group of scenarios of about the same length.</param>
public readonly record struct GridScenario(GridCell Source, GridCell Target, double Distance, int Bucket);
