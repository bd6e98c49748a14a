using CsCheck;
using MixinRouting.IO.OpenStreetMap.Building;

namespace MixinRouting.Tests;

public class RadixSortTests
{
    private static readonly Gen<long[]> Ids =
        Gen.OneOf(Gen.Long.Array, Gen.Long[-5, 5].Array, Gen.Long[0, 20_000_000_000].Array, Gen.Long[-9000, -1].Array);

    [Fact]
    public void Ids_of_any_size_and_sign_come_out_in_order_with_their_positions() =>
        Ids.Check(ids =>
        {
            long[] sorted = [.. ids];
            int[] positions = RadixSort.Sort(ref sorted);
            Assert.Equal(ids.Order(), sorted);
            Assert.Equal(Enumerable.Range(0, ids.Length).OrderBy(position => ids[position]), positions);
        });
}
