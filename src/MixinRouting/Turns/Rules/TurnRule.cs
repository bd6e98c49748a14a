using System.Globalization;

namespace MixinRouting.Turns.Rules;

internal enum TurnRuleKind
{
    ForbiddenPath,
    OnlyPath,
    ForbiddenWalk,
    TurnCost,
}

/// <summary>One rule as it was given.</summary>
/// <param name="Kind">What the rule says.</param>
/// <param name="Ids">Nodes for a forbidden walk, otherwise arcs.</param>
/// <param name="Cost">The cost, if the rule is a turn cost.</param>
internal readonly record struct TurnRule(TurnRuleKind Kind, int[] Ids, int Cost = 0)
{
    /// <summary>Names the rule in messages.</summary>
    public override string ToString() => Kind switch
    {
        TurnRuleKind.ForbiddenPath => Ids.Length == 2 ? "banned turn over arcs " : "forbidden path over arcs ",
        TurnRuleKind.OnlyPath => "only-turn over arcs ",
        TurnRuleKind.ForbiddenWalk => "forbidden walk over nodes ",
        _ => "turn cost over arcs ",
    } + List(Ids);

    public static string List(IReadOnlyCollection<int> ids)
    {
        const int MostShown = 16;
        var shown = ids.Take(MostShown).Select(id => id.ToString(CultureInfo.InvariantCulture));
        return $"[{string.Join(", ", ids.Count > MostShown ? shown.Append("...") : shown)}]";
    }
}
