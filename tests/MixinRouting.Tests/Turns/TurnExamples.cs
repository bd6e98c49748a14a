namespace MixinRouting.Tests;

/// <summary>Schmid's examples.</summary>
internal static class TurnExamples
{
    /// <summary>Example 2.1.3.</summary>
    public static TurnRules NoWayAcross => Sketch.Banning("1-2 2-3 3-4 4-5 5-2 2-6", "1 2 6");

    /// <summary>Example 2.6.10.</summary>
    public static TurnRules ThreeOverlappingPaths =>
        Sketch.Banning("1>2 2>3 3>4 4>5 4>6 6>7 6>8 8>9 8>10", "1 2 3 4 5", "2 3 4 6 7", "3 4 6 8 9");

    /// <summary>Example 2.6.11.</summary>
    public static TurnRules TwiceAroundTheBlock => Sketch.Banning("1>2 2>3 2>5 3>4 3-6 4>1 7>1", "1 2 3 4 1 2 3 4 1 2 5");
}
