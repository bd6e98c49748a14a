using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>A query method of a search.</summary>
/// <param name="Summary">Its documentation.</param>
/// <param name="Result">The type that it returns.</param>
/// <param name="Name">Its name.</param>
/// <param name="Parameters">The type and name of each parameter, without the cancellation token.</param>
internal sealed record Query(string Summary, string Result, string Name, string[] Parameters)
{
    /// <summary>The library's interface that declares the method, without its type argument.</summary>
    public string Interface { get; init; } = "";

    public bool TakesToken { get; init; } = true;

    /// <summary>The call to the engine, if that is not its method of the same name and parameters.</summary>
    public string? Call { get; init; }

    public string ParameterList(string tokenDefault) =>
        CommaList(TakesToken ? [.. Parameters, $"{Token} cancellationToken{tokenDefault}"] : Parameters);

    public string CallOn(string receiver)
    {
        var names = Parameters.Select(parameter => parameter.Substring(parameter.LastIndexOf(' ') + 1));
        string arguments = CommaList(TakesToken ? names.Append("cancellationToken") : names);
        return $"{receiver}.{Call ?? $"{Name}({arguments})"}";
    }

    public void Emit(CodeWriter code, SearchPlan plan, string access, string receiver, string? attribute = null)
    {
        code.Summary(Summary);
        if (attribute is not null)
        {
            code.Line(attribute);
        }

        string signature = $"{access} {plan.ReadOnly}{Result} {Name}({ParameterList(" = default")})";
        code.Wrapped($"{signature} =>", $"{plan.UnlessRefused(CallOn(receiver))};");
    }
}
