namespace MixinRouting.Tests;

public class FractionCastTests
{
    [Theory]
    [InlineData(2.5, "5/2")]
    [InlineData(0.3, "3/10")]
    [InlineData(-1e-7, "-1/10000000")]
    [InlineData(1.0 / 3, "3333333333333333/10000000000000000")]
    [InlineData(1e20, "100000000000000000000")]
    public void A_double_keeps_the_value_that_it_prints(double value, string fraction) =>
        Assert.Equal(fraction, ((Fraction)value).ToString());

    [Theory]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NaN)]
    [InlineData(1e-20)]
    [InlineData(1e-40)]
    [InlineData(1e300)]
    public void A_double_that_no_fraction_holds_is_refused(double value) =>
        Assert.Throws<OverflowException>(() => (Fraction)value);

    [Fact]
    public void A_radius_from_a_double_is_not_cut_to_a_whole_number()
    {
        var edge = TestGraphs.Of(2, (0, 1, 5)).ToUndirected();
        Assert.Single(Centers.FindFewest(edge, (Fraction)2.5, new() { IsAbsolute = true }).Centers);
    }

    /// <summary>A further conversion can make the compiler unable to choose for another type, so each is cast here.</summary>
    [Fact]
    public void Every_numeric_type_can_be_cast()
    {
        Fraction[] constants = [(Fraction)7, (Fraction)7u, (Fraction)7L, (Fraction)7UL, (Fraction)7f, (Fraction)7d, (Fraction)7m];
        Fraction[] variables =
        [
            (Fraction)Seven<sbyte>(), (Fraction)Seven<byte>(), (Fraction)Seven<short>(), (Fraction)Seven<ushort>(),
            (Fraction)Seven<char>(), (Fraction)Seven<int>(), (Fraction)Seven<uint>(), (Fraction)Seven<long>(),
            (Fraction)Seven<ulong>(), (Fraction)Seven<nint>(), (Fraction)Seven<nuint>(), (Fraction)Seven<float>(),
            (Fraction)(int?)Seven<int>(), ((Fraction?)(byte?)Seven<byte>()).Value, ((Fraction?)(ulong?)Seven<ulong>()).Value,
        ];

        Assert.All([.. constants, .. variables], fraction => Assert.Equal(new Fraction(7, 1), fraction));
        Assert.Equal((Int128)ulong.MaxValue, ((Fraction)ulong.MaxValue).Numerator);
    }

    private static T Seven<T>()
        where T : System.Numerics.INumber<T> => T.CreateChecked(7);
}
