using CsCheck;
using MixinRouting.Primitives;

namespace MixinRouting.Tests.Primitives;

public class PermutationsTests
{
    private static readonly Gen<int[]> Shuffled =
        Gen.Int[0, 30].SelectMany(length => Gen.Shuffle(Enumerable.Range(0, length).ToArray()));

    [Fact]
    public void The_inverse_gives_the_position_of_each_value() =>
        Shuffled.Check(values =>
        {
            var expected = PlainPositions(values, values.Length);

            Assert.Equal(expected, Permutations.Invert(values));
            Assert.True(Permutations.TryInvert(values, out int[] positions, out _));
            Assert.Equal(expected, positions);
        });

    [Fact]
    public void A_number_that_the_list_lacks_is_absent() =>
        Shuffled.Check(values =>
        {
            int[] half = values[..(values.Length / 2)];
            Assert.Equal(PlainPositions(half, values.Length), Permutations.PositionsOf(half, values.Length));
        });

    [Fact]
    public void The_offender_is_the_first_value_that_is_out_of_range_or_repeated() =>
        Gen.Frequency((10, Gen.Int[-1, 5]), (1, Gen.OneOf(int.MinValue, int.MaxValue))).Array[0, 6].Check(
            values =>
            {
                int[] offenders = [.. values.Where(Offends)];

                Assert.Equal(offenders.Length == 0, Permutations.TryInvert(values, out _, out int offender));
                Assert.Equal(offenders.FirstOrDefault(-1), offender);

                bool Offends(int value, int position) =>
                    value < 0 || value >= values.Length || Array.IndexOf(values, value) < position;
            },
            count: 1000);

    private static int[] PlainPositions(int[] values, int limit) =>
        [.. Enumerable.Range(0, limit).Select(value => Array.IndexOf(values, value))];
}
