using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using MixinRouting.Generators;
using MixinRouting.Generators.Analysis;

namespace MixinRouting.Benchmarks;

internal sealed class GeneratorSuite : ISuite
{
    private const int SearchCount = 200;

    // One choice from each row. There are 216 combinations, and the rules accept them all.
    private static readonly string[][] Choices =
    [
        ["", "GoalDirected<Euclidean>", "Landmarks", "CHPotential"],
        ["", "Bidirectional", "BidirectionalCH"],
        ["", "TurnRestrictions<NodeSplitting>", "TurnRestrictions<JunctionExpansion>"],
        ["", "ContainerPruning<BoundingBox>", "TransitNodes"],
        ["", "Counting"],
    ];

    public string Name => "generator";

    public string Description => "Generating and checking 200 searches, in a cold process and a warm one";

    public void Run(string[] arguments)
    {
        string source = "using MixinRouting;\n" + string.Concat(Enumerable.Range(0, SearchCount).Select(Declaration));
        string[] assemblies =
            ["System.Private.CoreLib", "System.Runtime", "System.Collections", "System.Collections.Immutable", "MixinRouting"];
        var paths = assemblies.Select(name => System.Reflection.Assembly.Load(name).Location);
        var references = paths.Select(path => MetadataReference.CreateFromFile(path)).ToList();
        Compilation Parse(string text) =>
            CSharpCompilation.Create(
                "Searches", [CSharpSyntaxTree.ParseText(text)], references, new(OutputKind.DynamicallyLinkedLibrary));
        GeneratorDriver Generate() => CSharpGeneratorDriver.Create(new SearchGenerator()).RunGenerators(Parse(source));
        long Analyze() =>
            Parse(source).WithAnalyzers([new SearchAnalyzer()]).GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult().Length;

        var (driver, coldSeconds) = Timing.Once(Generate);
        if (driver.GetRunResult().GeneratedTrees.Length != SearchCount || Analyze() != 0)
        {
            throw new BenchmarkException("Not every search was accepted and generated.");
        }

        string edited = source.Replace("] partial struct S0;", ", Mixin<Counting>] partial struct S0;", StringComparison.Ordinal);
        Console.WriteLine("| Step | Seconds |\n| --- | ---: |");
        Console.WriteLine($"| Generate, first run in the process | {coldSeconds:F2} |");
        Console.WriteLine($"| Generate, warm | {Timing.MedianSeconds(() => Generate().GetRunResult().Results.Length):F2} |");
        Console.WriteLine(
            "| After an edit to one search | "
            + $"{Timing.MedianSeconds(() => driver.RunGenerators(Parse(edited)).GetRunResult().Results.Length):F2} |");
        Console.WriteLine($"| Analyze, warm | {Timing.MedianSeconds(Analyze):F2} |");
    }

    private static string Declaration(int number)
    {
        var (mixins, rest) = ("", number);
        foreach (string[] row in Choices)
        {
            (rest, int choice) = Math.DivRem(rest, row.Length);
            mixins += choice == 0 ? "" : $", Mixin<{row[choice]}>";
        }

        return $"[Search{mixins}] partial struct S{number};\n";
    }
}
