using System.Globalization;
using MixinRouting.Generators.Model;

namespace MixinRouting.Generators.Emitting;

/// <summary>Hands out names that collide neither with each other nor with the user's members, in any letter case.</summary>
internal sealed class MemberNames(IEnumerable<string> userNames)
{
    // An aspect's name becomes a property, a parameter and a field, so it must avoid the fixed names of all three kinds.
    private static readonly string[] Fixed =
    [
        "Prepare", "FindDistance", "FindRoute", "FindArcs", "FindAll", "FindWithin",
        "Equals", "GetHashCode", "GetType", "ToString",
        "Prepared", "Preparer", "Graph", "Options", "CancellationToken", "Outgoing", "Incoming", "Walks",
        "ForwardQueue", "BackwardQueue",
        "InputNodes", "InputArcs", "RewrittenNodes", "RewrittenArcs",
    ];

    private readonly HashSet<string> _taken = new(Fixed, StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _userNames = [.. userNames];

    /// <summary>Takes the first of the wished names that is free. If none is, the last one gets a number.</summary>
    public string Take(params string[] wishes)
    {
        string last = wishes[wishes.Length - 1];
        var numbered = Enumerable.Range(2, short.MaxValue).Select(number => last + number.ToString(CultureInfo.InvariantCulture));
        string name = wishes.Concat(numbered).First(IsFree);
        _taken.Add(name);
        return name;
    }

    /// <summary>
    /// An aspect is named after its type: <c>Counting</c>, or <c>Potential</c> for the open <c>TPotential</c>. Aspects that share
    /// a name add their type arguments, as in <c>GoalDirectedEuclidean</c>.
    /// </summary>
    public string TakeFor(AspectModel aspect, IEnumerable<AspectModel> all)
    {
        string simple = aspect.Type.Simple;
        bool hasPrefixT = simple is ['T', var second, ..] && char.IsUpper(second);
        if (aspect.IsOpen && hasPrefixT)
        {
            string withoutPrefix = simple.Substring(1);
            return Take(withoutPrefix, withoutPrefix + "Aspect");
        }

        string full = new([.. aspect.Type.Display.Where(letter => char.IsLetterOrDigit(letter) || letter == '_')]);
        bool isShared = all.Count(other => other.Type.Simple == simple) > 1;
        return Take(isShared ? full : simple, full + "Aspect");
    }

    private bool IsFree(string name) => !_userNames.Contains(name) && !_taken.Contains(name);
}
