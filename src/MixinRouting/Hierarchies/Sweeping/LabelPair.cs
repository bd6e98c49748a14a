using System.Runtime.CompilerServices;

namespace MixinRouting.Hierarchies.Sweeping;

/// <summary>Two labels side by side, which make one with twice the lanes.</summary>
internal readonly struct LabelPair<TLabel>(TLabel low, TLabel high) : ISweepLabel<LabelPair<TLabel>>
    where TLabel : unmanaged, ISweepLabel<TLabel>
{
    private readonly TLabel _low = low;
    private readonly TLabel _high = high;

    public static LabelPair<TLabel> Unreached
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(TLabel.Unreached, TLabel.Unreached);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LabelPair<TLabel> Relaxed(in LabelPair<TLabel> other, int weight) =>
        new(_low.Relaxed(other._low, weight), _high.Relaxed(other._high, weight));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LabelPair<TLabel> Finished() => new(_low.Finished(), _high.Finished());
}
