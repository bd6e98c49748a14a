using System.Numerics;
using MixinRouting.Testing.Verifying;

namespace MixinRouting.Testing.Comparing;

/// <summary>Decides which answers are mismatches.</summary>
/// <param name="tolerance">The relative difference that is allowed beyond the rounding of sums.</param>
internal sealed class AnswerCheck<TWeight>(double tolerance)
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>
    /// For each search, the pairs that it got wrong. Beyond the reference's answers, the right one is that of more than half of
    /// the searches that never differed from the reference. If there is no such majority, every answer is a mismatch.
    /// </summary>
    public int[][] MismatchesOf(IReadOnlyList<TWeight?> reference, IReadOnlyList<TWeight?[]> answers)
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

    public bool Agree(TWeight? first, TWeight? second) =>
        first is { } left && second is { } right
            ? !Rounding.Differ(left, right) || AreClose(double.CreateTruncating(left), double.CreateTruncating(right))
            : first is null && second is null;

    private bool AreClose(double left, double right) => Math.Abs(left - right) < tolerance * Math.Min(left, right);
}
