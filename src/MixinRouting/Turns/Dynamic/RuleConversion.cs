namespace MixinRouting.Turns.Dynamic;

/// <summary>
/// A setting for a search whose weights were scaled. A dynamic method gets its rules after preparing, and in the user's unit, so
/// it has to convert each set of rules itself.
/// </summary>
internal sealed class RuleConversion(Func<TurnRules, TurnRules> convert)
{
    public TurnRules Convert(TurnRules rules) => convert(rules);
}
