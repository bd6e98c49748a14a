using System.Numerics;
using CsCheck;

namespace MixinRouting.Tests;

public class FractionTests
{
    [Fact]
    public void Equal_values_are_equal_however_they_were_made()
    {
        Assert.Equal(new Fraction(3, 2), new Fraction(9, 6));
        Assert.Equal(new Fraction(-3, 2), (Fraction)(-1.5000000000000000000000000m));
        Assert.Equal(default, new Fraction(0, 7));
        Assert.Equal(
            ("-3/2", "4", 1.5), (new Fraction(-6, 4).ToString(), new Fraction(8, 2).ToString(), (double)new Fraction(3, 2)));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Fraction(1, 0));
        Assert.Throws<OverflowException>(() => (Fraction)(1m / 3));
    }

    [Fact]
    public void Comparison_does_not_overflow()
    {
        var fractions = Gen.Select(Gen.Long, Gen.Long, Gen.Long[1, long.MaxValue], (a, b, denominator) =>
            new Fraction((Int128)a * b, denominator));
        Gen.Select(fractions, fractions).Check(pair =>
        {
            var (left, right) = pair;
            int expected =
                ((BigInteger)left.Numerator * right.Denominator).CompareTo((BigInteger)right.Numerator * left.Denominator);
            Assert.Equal(Math.Sign(expected), Math.Sign(left.CompareTo(right)));
        }, count: 2000);
    }
}
