namespace MixinRouting;

/// <summary>
/// The steps that a <see cref="GridMap"/> allows. A diagonal step passes the corners of two other cells, and the values differ in
/// how many of those may be closed.
/// </summary>
public enum GridMoves
{
    /// <summary>Eight neighbours, without cutting corners: both cells beside a diagonal step must be open.</summary>
    Eight,

    /// <summary>Eight neighbours. A diagonal step may cut the corner of one closed cell, but not squeeze between two.</summary>
    EightPastOneCorner,

    /// <summary>Eight neighbours. A diagonal step is allowed whatever the two cells beside it are.</summary>
    EightPastTwoCorners,

    /// <summary>Four neighbours: left, right, up and down.</summary>
    Four,
}
