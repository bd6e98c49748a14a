using System.Numerics;
using System.Runtime.Intrinsics;
using CsCheck;
using MixinRouting.Primitives;

namespace MixinRouting.Tests.Primitives;

public class SaturatingTests
{
    private const int Infinity = int.MaxValue;
    private const int Overflow = int.MaxValue - 1;

    // Sums of these fall on both sides of the cap, and exactly on it.
    private static readonly Gen<int> Ints = Gen.OneOf(
        Gen.Int[0, 3], Gen.Int[0, Infinity], Gen.Int[(Infinity / 2) - 2, (Infinity / 2) + 2], Gen.Int[Infinity - 3, Infinity]);

    private static readonly Gen<long> Longs = Gen.OneOf(
        Gen.Long[0, 3],
        Gen.Long[0, long.MaxValue],
        Gen.Long[(long.MaxValue / 2) - 2, (long.MaxValue / 2) + 2],
        Gen.Long[long.MaxValue - 3, long.MaxValue]);

    [Fact]
    public void An_int_sum_is_the_true_sum_up_to_the_cap() =>
        Gen.Select(Ints, Ints).Check(
            pair => Assert.Equal(Math.Min((long)pair.Item1 + pair.Item2, Overflow), Saturating.Add(pair.Item1, pair.Item2)),
            count: 2000);

    [Fact]
    public void A_long_sum_is_the_true_sum_up_to_the_cap() =>
        Gen.Select(Longs, Longs).Check(
            pair =>
            {
                var (left, right) = pair;
                Assert.Equal(BigInteger.Min((BigInteger)left + right, long.MaxValue - 1), Saturating.Add(left, right));
            },
            count: 2000);

    [Fact]
    public void Two_routes_in_a_row_are_infinite_exactly_if_one_of_them_is() =>
        Gen.Select(Ints, Ints).Check(
            pair => Assert.Equal(PlainJoin(pair.Item1, pair.Item2), Saturating.Join(pair.Item1, pair.Item2)), count: 2000);

    [Fact]
    public void Every_vector_width_extends_each_lane_on_its_own()
    {
        int laneCount = Math.Max(Vector256<uint>.Count, Vector<uint>.Count);
        var finiteWeights = Ints.Where(weight => weight != Infinity);
        var anyLane = Gen.Select(Ints, finiteWeights, (distance, weight) => (Distance: distance, Weight: weight));
        anyLane.Array[laneCount].Check(lanes =>
        {
            uint[] distances = [.. lanes.Select(lane => (uint)lane.Distance)];
            uint[] weights = [.. lanes.Select(lane => (uint)lane.Weight)];
            uint[] sums = [.. lanes.Select(lane => (uint)PlainJoin(lane.Distance, lane.Weight))];

            Assert.Equal(new Vector<uint>(sums), Saturating.Extend(new Vector<uint>(distances), new Vector<uint>(weights)));
            Assert.Equal(Vector128.Create(sums), Saturating.Extend(Vector128.Create(distances), Vector128.Create(weights)));
            Assert.Equal(Vector256.Create(sums), Saturating.Extend(Vector256.Create(distances), Vector256.Create(weights)));
        });
    }

    private static int PlainJoin(int first, int second) =>
        first == Infinity || second == Infinity ? Infinity : (int)Math.Min((long)first + second, Overflow);
}
