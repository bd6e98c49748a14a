using CsCheck;

namespace MixinRouting.Tests;

internal static class Seeded
{
    /// <summary>
    /// Checks a property on the same cases in every run; MIXINROUTING_SEED picks others. CsCheck's own seed fixes only the
    /// first case, so the cases are drawn here, and CsCheck shrinks from the one that fails.
    /// </summary>
    public static void Check<T>(this Gen<T> cases, Action<T> property, int count = 200, Func<T, string> print = null)
    {
        print ??= value => value is Graph graph ? TestGraphs.Print(graph) : CsCheck.Check.Print(value);
        string chosenSeed = Environment.GetEnvironmentVariable("MIXINROUTING_SEED");
        var random = new PCG(1, ulong.TryParse(chosenSeed, out ulong seed) ? seed : 1);
        for (int i = 0; i < count; i++)
        {
            string caseSeed = random.ToString();
            var value = cases.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception)
            {
                cases.Sample(property, seed: caseSeed, iter: 2000, threads: 1, print: print);
                throw;
            }
        }
    }
}
