using System.Globalization;
using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Emitting;

/// <summary>Hands out names that collide neither with each other nor with the user's members, in any letter case.</summary>
internal sealed class MemberNames(IEnumerable<string> userNames)
{
    // An aspect's name becomes a property, a parameter and a field, so it must avoid the fixed names of all three kinds.
    private static readonly string[] Fixed =
    [
        "Prepare", "FindDistance", "FindRoute", "FindArcs", "FindAll", "FindWithin", "Equals", "GetHashCode", "GetType", "ToString",
        "Prepared", "Preparer", "Graph", "Options", "CancellationToken", "Outgoing", "Incoming", "Walks",
        "ForwardQueue", "BackwardQueue",
        "InputNodes", "InputArcs", "RewrittenNodes", "RewrittenArcs",
    ];

    private readonly HashSet<string> _taken = new(Fixed, StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _userNames = [.. userNames];

    /// <summary>Takes the first of the wishes that is free, or else the last with a number.</summary>
    public string Take(params string[] wishes) =>
        wishes.Concat(Enumerable.Range(2, short.MaxValue)
            .Select(number => wishes[wishes.Length - 1] + number.ToString(CultureInfo.InvariantCulture)))
            .First(name => !_userNames.Contains(name) && _taken.Add(name));

    /// <summary>
    /// An aspect is named as its type: <c>Counting</c>, or <c>Potential</c> for the open <c>TPotential</c>. Aspects that share
    /// a name add their type arguments, as in <c>GoalDirectedEuclidean</c>.
    /// </summary>
    public string TakeFor(AspectModel aspect, IEnumerable<AspectModel> all)
    {
        string simple = aspect.Type.Simple;
        if (aspect.IsOpen && simple is ['T', var second, ..] && char.IsUpper(second))
        {
            return Take(simple.Substring(1), simple.Substring(1) + "Aspect");
        }

        string full = new([.. aspect.Type.Display.Where(letter => char.IsLetterOrDigit(letter) || letter == '_')]);
        return Take(all.Count(other => other.Type.Simple == simple) > 1 ? full : simple, full + "Aspect");
    }
}
