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
internal readonly record struct TurnRule(TurnRuleKind Kind, int[] Ids, TurnCost Cost = default)
{
    /// <summary>Names the rule in messages.</summary>
    public override string ToString()
    {
        string name = Kind switch
        {
            TurnRuleKind.ForbiddenPath when Ids.Length == 2 => "banned turn over arcs",
            TurnRuleKind.ForbiddenPath => "forbidden path over arcs",
            TurnRuleKind.OnlyPath => "only-turn over arcs",
            TurnRuleKind.ForbiddenWalk => "forbidden walk over nodes",
            _ => "turn cost over arcs",
        };
        return $"{name} {FormatIds(Ids)}";
    }

    /// <summary>Lists ids for a message, as in "[4, 7, 9]". A long list is cut short.</summary>
    public static string FormatIds(IReadOnlyCollection<int> ids)
    {
        const int MostShown = 16;
        var shown = ids.Take(MostShown).Select(id => id.ToString(CultureInfo.InvariantCulture));
        if (ids.Count > MostShown)
        {
            shown = shown.Append("...");
        }

        return $"[{string.Join(", ", shown)}]";
    }
}
