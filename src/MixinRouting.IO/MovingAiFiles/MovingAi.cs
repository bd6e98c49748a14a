using MixinRouting.IO.MovingAiFiles;
using MixinRouting.IO.Text;

namespace MixinRouting.IO;

/// <summary>Reads the <c>.map</c> and <c>.scen</c> files of the Moving AI pathfinding benchmarks, plain or gzip.</summary>
public static class MovingAi
{
    /// <summary>
    /// Reads a <c>.map</c> file. Ground and swamp (<c>. G S</c>) are open cells. Walls, trees and water (<c>@ O T W</c>) are
    /// closed ones.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="moves">The steps that routes may take. The published lengths are those of the default.</param>
    /// <param name="options">Limits, and where warnings go. Each cell counts as a node.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="InputFormatException">The file is damaged or beyond a limit.</exception>
    public static GridMap ReadMap(
        string path, GridMoves moves = GridMoves.Eight, TextOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        using var lines = LineReader.Open(path, options ?? new(), cancellationToken);
        return new MapReader(lines).Read(moves, cancellationToken);
    }

    /// <summary>Reads a map from a stream, such as an embedded resource, and leaves the stream open.</summary>
    /// <inheritdoc cref="ReadMap(string, GridMoves, TextOptions?, CancellationToken)" path="/exception"/>
    public static GridMap ReadMap(
        Stream stream, GridMoves moves = GridMoves.Eight, TextOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        using var lines = LineReader.Borrow(stream, options ?? new(), cancellationToken);
        return new MapReader(lines).Read(moves, cancellationToken);
    }

    /// <summary>Reads a <c>.scen</c> file, in its own order.</summary>
    /// <param name="path">The file.</param>
    /// <param name="map">The map that the scenarios are for.</param>
    /// <param name="options">Limits, and where warnings go.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="InputFormatException">
    /// The file is damaged or beyond a limit, is for a map of another size, or has a cell outside the map.
    /// </exception>
    public static GridScenario[] ReadScenarios(
        string path, GridMap map, TextOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(map);
        using var lines = LineReader.Open(path, options ?? new(), cancellationToken);
        return new ScenarioReader(lines, map).Read();
    }

    /// <summary>Reads scenarios from a stream, and leaves the stream open.</summary>
    /// <inheritdoc cref="ReadScenarios(string, GridMap, TextOptions?, CancellationToken)" path="/exception"/>
    public static GridScenario[] ReadScenarios(
        Stream stream, GridMap map, TextOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(map);
        using var lines = LineReader.Borrow(stream, options ?? new(), cancellationToken);
        return new ScenarioReader(lines, map).Read();
    }

    /// <summary>
    /// Names the cells of a grid <c>x:y</c>, for <see cref="NodeLists"/>. With these names, <see cref="NodeLists.ReadPairs"/>
    /// also reads a <c>.scen</c> file.
    /// </summary>
    public static INodeNames NamesOf(GridMap map)
    {
        ArgumentNullException.ThrowIfNull(map);
        return new CellNames(map);
    }

    /// <summary>Whether a file starts like a map, whatever its name.</summary>
    /// <exception cref="InputFormatException">The file is damaged, or of a well-known kind that is not text.</exception>
    public static bool CanRead(string path)
    {
        using var lines = LineReader.Open(path, new(), CancellationToken.None);
        return MapReader.Recognizes(lines.Preview());
    }
}
