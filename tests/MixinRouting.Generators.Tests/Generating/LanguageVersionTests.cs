using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MixinRouting.Generators.Tests.Generating;

public class LanguageVersionTests
{
    private const string TwoSearches =
        """
        using MixinRouting;
        namespace App
        {
            [Search] public partial struct First { }
            [Search] public partial struct Second { }
            public static class Program
            {
                public static int? Run(Graph<int> graph) => new First(First.Prepare(graph)).FindDistance(0, 1);
            }
        }
        """;

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, "7.3")]
    [InlineData(LanguageVersion.CSharp9, "9.0")]
    [InlineData(LanguageVersion.CSharp11, "11.0")]
    public void A_project_below_CSharp_12_gets_one_error(LanguageVersion version, string name) =>
        Assert.Equal(
            [
                $"MXR112: Searches need C# 12 or later, but this project uses C# {name}; "
                + "remove its <LangVersion>, or set it to 12 or higher",
            ],
            Diagnose(TwoSearches, version));

    [Fact]
    public void CSharp_12_is_enough_and_a_project_without_searches_needs_none()
    {
        const string Indexed =
            """
            [Search, Mixin<Landmarks>] partial struct Open<[Mixin] T> where T : struct, IArcFilter;
            """;
        Assert.Empty(Diagnose($"{TwoSearches}\n{Indexed}", LanguageVersion.CSharp12));
        Assert.Empty(Diagnose("class Reader { public MixinRouting.Graph<int> Graph { get; set; } }", LanguageVersion.CSharp9));
    }

    private static string[] Diagnose(string source, LanguageVersion version)
    {
        var project = new TestProject { ParseOptions = new(version) };
        var tree = CSharpSyntaxTree.ParseText(source, project.ParseOptions);
        var compilation =
            CSharpCompilation.Create("App", [tree], TestProject.Libraries, new(OutputKind.DynamicallyLinkedLibrary));
        project.NewDriver().RunGeneratorsAndUpdateCompilation(compilation, out var generated, out var reported);
        return
        [
            .. reported.Concat(generated.GetDiagnostics())
                .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
                .Select(diagnostic => $"{diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}"),
        ];
    }
}
