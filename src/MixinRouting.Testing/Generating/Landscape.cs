namespace MixinRouting.Testing.Generating;

/// <summary>
/// Bends a lattice by smooth noise at several scales, so that roads wind and the density of junctions varies. It uses only
/// operations that IEEE 754 rounds alike everywhere.
/// </summary>
internal static class Landscape
{
    private const double SpacingMeters = 100;
    private const double Jitter = 0.5;

    // A displacement stays below this share of its wavelength, so that the lattice hardly folds.
    private const double Bend = 0.22;
    private static readonly int[] Wavelengths = [11, 47, 199, 797];

    /// <summary>The position of each node, where node y × width + x stands for the lattice point (x, y).</summary>
    public static Point[] Place(int nodeCount, int width, SplitMix random)
    {
        ulong east = random.Next();
        ulong north = random.Next();
        var points = new Point[nodeCount];
        for (int node = 0; node < nodeCount; node++)
        {
            var (y, x) = Math.DivRem(node, width);
            points[node] = new(
                Math.Round(SpacingMeters * (x + Displacement(east, x, y))),
                Math.Round(SpacingMeters * (y + Displacement(north, x, y))));
        }

        return points;
    }

    private static double Displacement(ulong stream, int x, int y)
    {
        double sum = Jitter * Noise(stream, x, y);
        foreach (int wavelength in Wavelengths)
        {
            var (column, right) = Math.DivRem(x, wavelength);
            var (row, up) = Math.DivRem(y, wavelength);
            ulong octave = stream + (ulong)wavelength;
            double across = (double)right / wavelength;
            double below = Blend(Noise(octave, column, row), Noise(octave, column + 1, row), across);
            double above = Blend(Noise(octave, column, row + 1), Noise(octave, column + 1, row + 1), across);
            sum += Bend * wavelength * Blend(below, above, (double)up / wavelength);
        }

        return sum;
    }

    /// <summary>A fixed random number from -0.5 to 0.5 for each lattice point.</summary>
    private static double Noise(ulong stream, int x, int y) => SplitMix.FractionAt(stream, ((long)y << 32) + x) - 0.5;

    /// <summary>Interpolates by the smoothstep function, so that the noise has no kinks.</summary>
    private static double Blend(double from, double to, double share) => from + ((to - from) * share * share * (3 - (2 * share)));
}
