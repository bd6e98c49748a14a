namespace MixinRouting.Grids;

/// <summary>All that a jump needs to know about its direction, so that the same code serves all eight.</summary>
internal readonly struct Heading
{
    public readonly int Direction;
    public readonly int StepInX;
    public readonly int StepInY;
    public readonly int NodeOffset;

    /// <summary>The directions that count as forced if a route takes them after this one.</summary>
    public readonly uint Unnatural;

    /// <summary>The picture in which to jump. Only a straight direction has one.</summary>
    public readonly LineLayout Layout;

    /// <summary>The straight directions to either side. Only a branching direction has them.</summary>
    public readonly Flank Left;
    public readonly Flank Right;

    public Heading(int direction, CellNumbering numbering, JumpRules rules, StopBits stops)
    {
        Direction = direction;
        StepInX = Compass.StepInX(direction);
        StepInY = Compass.StepInY(direction);
        NodeOffset = numbering.OffsetOf(direction);
        Unnatural = ~rules.Natural(direction);
        Layout = stops.LayoutOf(direction);
        Left = FlankOf(Compass.Turn(direction, -rules.SideTurn));
        Right = FlankOf(Compass.Turn(direction, rules.SideTurn));

        Flank FlankOf(int side) => new(side, stops.LayoutOf(side), stops.LayoutOf(side).OffsetOf(direction));
    }

    /// <summary>A straight direction beside a branching one.</summary>
    /// <param name="Direction">The straight direction.</param>
    /// <param name="Layout">Its picture.</param>
    /// <param name="Offset">What a step in the branching direction adds to a position in that picture.</param>
    public readonly record struct Flank(int Direction, LineLayout Layout, int Offset);
}
