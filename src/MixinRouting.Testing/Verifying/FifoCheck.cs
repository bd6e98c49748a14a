using System.Numerics;

namespace MixinRouting.Testing.Verifying;

/// <summary>
/// Looks for a time at which a timed penalty falls faster than time passes, against first in, first out (FIFO).
/// </summary>
internal static class FifoCheck<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    // The unit of time is not known, so these are all whole times up to about 64, and then steps of 3% up to a billion.
    private static readonly TWeight[] Times = [.. Sweep().Select(TWeight.CreateTruncating)];

    public static IEnumerable<Finding> Find(IReadOnlyList<object> aspects, IEnumerable<Arc<TWeight>> arcs) =>
        from aspect in aspects.OfType<ITimedArcPenalty<TWeight>>()
        from arc in arcs
        from index in Enumerable.Range(1, Times.Length - 1)
        let finding = Bisect(aspect, arc, Times[index - 1], Times[index])
        where finding is not null
        select finding;

    private static IEnumerable<long> Sweep()
    {
        for (long time = 0; time < 1_000_000_000; time += Math.Max(1, time / 32))
        {
            yield return time;
        }
    }

    /// <summary>Halves an interval towards its steeper fall, to find a sudden drop that is small beside the interval.</summary>
    private static Finding? Bisect(ITimedArcPenalty<TWeight> aspect, Arc<TWeight> arc, TWeight early, TWeight late)
    {
        const int MostHalvings = 40;
        var atEarly = aspect.Penalty(arc.Id, early);
        var atLate = aspect.Penalty(arc.Id, late);
        for (int halving = 0; halving < MostHalvings && atEarly > atLate && atLate >= TWeight.Zero; halving++)
        {
            if (Rounding.Exceeds(Distances.Add(early, atEarly), Distances.Add(late, atLate)))
            {
                FormattableString fall = $"its penalty falls from {atEarly} at time {early} to {atLate} at time {late}";
                return new(
                    SearchFault.Overtaking,
                    $"{Finding.NameOf(aspect)} is not FIFO on {arc}: {fall}, so entering later means leaving earlier.")
                {
                    Aspect = aspect.GetType(),
                    Arc = arc.Id,
                };
            }

            var middle = early + ((late - early) / (TWeight.One + TWeight.One));
            if (middle == early || middle == late)
            {
                break;
            }

            var atMiddle = aspect.Penalty(arc.Id, middle);
            if (atEarly - atMiddle >= atMiddle - atLate)
            {
                late = middle;
                atLate = atMiddle;
            }
            else
            {
                early = middle;
                atEarly = atMiddle;
            }
        }

        return null;
    }
}
