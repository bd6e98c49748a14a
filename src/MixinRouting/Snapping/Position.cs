namespace MixinRouting.Snapping;

/// <summary>
/// A point or a vector in the space of a <see cref="KdTree"/>. The axes X, Y and Z have the numbers 0, 1 and 2.
/// </summary>
internal readonly record struct Position(double X, double Y, double Z)
{
    public const int AxisCount = 3;

    public double SquaredLength => (X * X) + (Y * Y) + (Z * Z);

    public double this[int axis] => axis switch
    {
        0 => X,
        1 => Y,
        _ => Z,
    };

    public static Position operator -(Position left, Position right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    /// <summary>The same position with another value on one axis.</summary>
    public Position With(int axis, double value) => new(axis == 0 ? value : X, axis == 1 ? value : Y, axis == 2 ? value : Z);

    public double SquaredDistanceTo(Position other) => (this - other).SquaredLength;
}
