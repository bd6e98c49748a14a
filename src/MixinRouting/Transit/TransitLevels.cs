using System.Runtime.CompilerServices;
using MixinRouting.Primitives;

namespace MixinRouting.Transit;

/// <summary>The query over levels that are listed from the top down.</summary>
internal static class TransitLevels
{
    /// <summary>
    /// The index of the first level for which a pair is far, which means not local, or the number of levels if there is none. The
    /// levels below it cannot improve on its distance.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstFar(ReadOnlySpan<TransitLevel> levels, int source, int target)
    {
        int index = 0;
        while (index < levels.Length && levels[index].IsLocal(source, target))
        {
            index++;
        }

        return index;
    }

    /// <summary>
    /// The length of the shortest route that passes a transit node of the last level, and the level whose table gives it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Distance, TransitLevel Level) Shortest(ReadOnlySpan<TransitLevel> levels, int source, int target)
    {
        var best = (Distance: levels[0].Shortest(source, target, Saturating.Infinity), Level: levels[0]);
        foreach (var level in levels[1..])
        {
            int distance = level.Shortest(source, target, best.Distance);
            if (distance < best.Distance)
            {
                best = (distance, level);
            }
        }

        return best;
    }

    /// <summary>
    /// The same length as <see cref="Shortest"/> gives, found more quickly by leaving out the levels below the first far one.
    /// </summary>
    public static int OverTransitNodes(ReadOnlySpan<TransitLevel> levels, int source, int target)
    {
        // The last level's filter is not asked, since there is no level below it to leave out.
        int lastNeeded = FirstFar(levels[..^1], source, target);
        return Shortest(levels[..(lastNeeded + 1)], source, target).Distance;
    }
}
