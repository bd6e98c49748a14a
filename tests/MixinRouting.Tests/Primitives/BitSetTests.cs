using CsCheck;
using MixinRouting.Primitives;

namespace MixinRouting.Tests.Primitives;

public class BitSetTests
{
    // The fixed limits lie at the ends of 64-bit words.
    private static readonly Gen<(int Limit, int[] First, int[] Second)> TwoLists =
        from limit in Gen.OneOf(Gen.OneOf(1, 63, 64, 65, 128), Gen.Int[1, 400])
        let anyList = Gen.OneOf(Gen.Int[0, limit - 1], Gen.Const(limit - 1)).Array[0, 40]
        from first in anyList
        from second in anyList
        select (limit, first, second);

    [Fact]
    public void A_set_holds_what_was_added_until_it_is_cleared() =>
        TwoLists.Check(lists =>
        {
            var set = SetOf(lists.Limit, lists.First);

            Assert.Equal(lists.First.Distinct().Order(), set.ToArray());
            Assert.Equal(lists.First.Distinct().Order(), Enumerable.Range(0, lists.Limit).Where(set.Contains));
            set.Clear();
            Assert.Empty(set.ToArray());
        });

    [Fact]
    public void A_union_leaves_both_sets_as_they_were() =>
        TwoLists.Check(lists =>
        {
            var first = SetOf(lists.Limit, lists.First);
            var second = SetOf(lists.Limit, lists.Second);

            Assert.Equal(lists.First.Union(lists.Second).Order(), first.Union(second).ToArray());
            Assert.Equal(lists.First.Distinct().Order(), first.ToArray());
            Assert.Equal(lists.Second.Distinct().Order(), second.ToArray());
        });

    [Fact]
    public void The_words_hold_the_members_from_the_lowest_bit_up() =>
        TwoLists.Check(lists =>
        {
            var words = new ulong[(int)Math.Ceiling(lists.Limit / 64.0)];
            foreach (int member in lists.First)
            {
                words[member / 64] |= 1UL << (member % 64);
            }

            Assert.Equal(words, SetOf(lists.Limit, lists.First).Words.ToArray());
            Assert.Equal(lists.First.Distinct().Order(), new BitSet(words).ToArray());
        });

    [Fact]
    public void A_loop_visits_the_higher_members_that_it_adds_but_not_the_lower_ones() =>
        TwoLists.Check(lists =>
        {
            var expected = new List<int>();
            var plain = new SortedSet<int>(lists.First);
            for (int number = 0; number < lists.Limit; number++)
            {
                if (plain.Contains(number))
                {
                    expected.Add(number);
                    plain.Add(PartnerOf(number));
                }
            }

            var visited = new List<int>();
            var set = SetOf(lists.Limit, lists.First);
            foreach (int member in set)
            {
                visited.Add(member);
                set.Add(PartnerOf(member));
            }

            Assert.Equal(expected, visited);

            int PartnerOf(int number) => ((3 * number) + 1) % lists.Limit;
        });

    [Fact]
    public void A_set_with_the_limit_zero_is_empty() => Assert.Empty(new BitSet(limit: 0).ToArray());

    private static BitSet SetOf(int limit, int[] members)
    {
        var set = new BitSet(limit);
        Array.ForEach(members, set.Add);
        return set;
    }
}
