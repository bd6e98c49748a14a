namespace MixinRouting.Tests;

/// <summary>A filter and a penalty such as a user would write, and what they mean to the reference.</summary>
internal static class ArcCosts
{
    public static long? ExtraCost(int arc) => default(CloseEveryFifth).Allows(arc) ? default(ChargeByArc).Penalty(arc) : null;

    [Aspect]
    public readonly struct CloseEveryFifth : IArcFilter
    {
        public bool Allows(int arc) => arc % 5 != 4;
    }

    [Aspect]
    public readonly struct ChargeByArc : IArcPenalty<int>
    {
        public int Penalty(int arc) => arc % 3;
    }
}
