using System.Runtime.CompilerServices;

namespace MixinRouting.Grids;

/// <summary>The id of a jump: the directions of its first and its last step, and whether it follows a corridor's bends.</summary>
internal readonly record struct JumpId(int Value)
{
    private const int DirectionBits = 3;
    private const int BendsBit = 1 << (2 * DirectionBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public JumpId(int first, int last, bool hasBends = false)
        : this((hasBends ? BendsBit : 0) | (first << DirectionBits) | last)
    {
    }

    public int First => (Value >> DirectionBits) & (Compass.Count - 1);

    public int Last => Value & (Compass.Count - 1);

    public bool HasBends => (Value & BendsBit) != 0;
}
