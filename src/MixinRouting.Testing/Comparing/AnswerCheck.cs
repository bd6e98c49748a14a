using System.Numerics;
using MixinRouting.Testing.Verifying;

namespace MixinRouting.Testing.Comparing;

/// <summary>Decides which answers are mismatches.</summary>
internal static class AnswerCheck
{
    /// <summary>
    /// For each search, the pairs that it got wrong. Beyond the reference's answers, the right one is that of more than half of
    /// the searches that never differed from the reference. If there is no such majority, every answer is a mismatch.
    /// </summary>
    public static int[][] MismatchesOf<TWeight>(IReadOnlyList<TWeight?> reference, IReadOnlyList<TWeight?[]> answers)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var voters = answers.Where(AgreesWithReference).ToList();
        if (voters.Count == 0)
        {
            voters = [.. answers];
        }

        return [.. answers.Select(own => Enumerable.Range(0, own.Length).Where(pair => !IsRight(own[pair], pair)).ToArray())];

        bool AgreesWithReference(TWeight?[] own) => reference.Zip(own).All(pair => Agree(pair.First, pair.Second));

        bool IsRight(TWeight? answer, int pair) =>
            pair < reference.Count
                ? Agree(answer, reference[pair])
                : 2 * voters.Count(voter => Agree(answer, voter[pair])) > voters.Count;
    }

    public static bool Agree<TWeight>(TWeight? first, TWeight? second)
        where TWeight : unmanaged, INumber<TWeight> =>
        first is { } left && second is { } right ? !Rounding.Differ(left, right) : first is null && second is null;
}
