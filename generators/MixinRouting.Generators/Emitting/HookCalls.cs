using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.SearchPlan;

namespace MixinRouting.Generators.Emitting;

/// <summary>
/// Spells calls to hooks. A member that is implemented explicitly or overloaded is reached through a small generic method,
/// which the JIT inlines like a direct call and which does not box the aspect.
/// </summary>
internal sealed class HookCalls(SearchPlan plan)
{
    public const string Inline = "[global::System.Runtime.CompilerServices.MethodImpl("
        + "global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";

    // In a signature, W stands for the weight type.
    private static readonly (Hooks Hook, string Result, string Name, string? Parameters)[] Members =
    [
        (Hooks.Filter, "bool", "Allows", "int arc"),
        (Hooks.Penalty, "W", "Penalty", "int arc"),
        (Hooks.TimedPenalty, "W", "Penalty", "int arc, W arrival"),
        (Hooks.Weight, "W", "Weight", "int arc, W storedWeight"),
        (Hooks.WalkState, "bool", "TryAdvance", "ref int state, int arc, out W cost"),
        (Hooks.Potential, "W", "LowerBound", "int node, int target"),
        (Hooks.BackwardPotential, "W", "LowerBoundFromSource", "int node, int source"),
        (Hooks.ArcPruner, "bool", "PrunesArc", "int arc, int tail, int target"),
        (Hooks.BackwardArcPruner, "bool", "PrunesArcFromSource", "int arc, int head, int source"),
        (Hooks.NodePruner, "bool", "PrunesNode", "int node, int source, int target"),
        (Hooks.StallRule, "bool", "Stalls", $"int node, W distance, {Library}Side side, global::System.ReadOnlySpan<W> labels"),
        (Hooks.StopRule, "bool", "Stops", "int node, W distance"),
        (Hooks.EarlyAnswer, "bool", "TryAnswer",
            "int source, int target, global::System.Collections.Generic.List<int>? arcs, out W distance"),
        (Hooks.MeetingRule, "bool", "TryChooseSide", $"W forwardKey, W backwardKey, W shortest, out {Library}Side side"),
        (Hooks.MeetingRule, "bool", "AveragesPotentials", null),
        (Hooks.Queue, "void", "Push", "W key, int label"),
        (Hooks.Queue, "bool", "TryPop", "out W key, out int label"),
        (Hooks.Queue, "void", "Clear", ""),
        (Hooks.StartObserver, "void", "OnStart", ""),
        (Hooks.SettleObserver, "void", "OnSettle", $"int node, {Library}Side side"),
        (Hooks.DistanceObserver, "void", "OnSettle", $"int node, W distance, {Library}Side side"),
        (Hooks.ScanObserver, "void", "OnScan", $"int arc, {Library}Side side"),
        (Hooks.RelaxObserver, "void", "OnRelax", $"int arc, int node, {Library}Side side"),
    ];

    private readonly SortedSet<int> _forwarded = [];

    /// <summary>A call to a hook's first member, or to the one named. Null arguments read a property.</summary>
    public string Call(NamedAspect aspect, Hooks hook, string? arguments, string? name = null) =>
        Spell(aspect.Field, aspect.Model.PublicHooks.HasFlag(hook), hook, name, arguments);

    public string CallQueue(string queue, string name, string arguments)
    {
        bool isDirect = plan.Composition.With(Hooks.Queue).FirstOrDefault()?.PublicHooks.HasFlag(Hooks.Queue)
            ?? plan.Queue.StartsWith(Library, StringComparison.Ordinal);
        return Spell(queue, isDirect, Hooks.Queue, name, arguments);
    }

    public void EmitForwarders(CodeWriter code)
    {
        string Typed(string text) => System.Text.RegularExpressions.Regex.Replace(text, @"\bW\b", plan.Weight);

        foreach (var (hook, result, name, parameters) in _forwarded.Select(index => Members[index]))
        {
            string constraint = Library + HookInfo.Of(hook).Interface.Replace("`1", $"<{plan.Weight}>");
            string self = new MemberNames(plan.Search.Declaration.TakenNames).Take("THook");
            code.Gap();
            code.Line(Inline);
            code.Wrapped(
                $"private static {Typed(result)} {name}<{self}>({Join($"ref {self} aspect", Typed(parameters ?? ""))}) "
                + $"where {self} : struct, {constraint} =>",
                parameters is null ? $"aspect.{name};" : $"aspect.{name}({ArgumentsFor(parameters)});");
        }
    }

    private static string Join(string first, string? rest) => string.IsNullOrEmpty(rest) ? first : $"{first}, {rest}";

    private static string ArgumentsFor(string parameters) =>
        string.Join(", ", parameters.Split([", "], StringSplitOptions.RemoveEmptyEntries)
            .Select(parameter => parameter.Split(' '))
            .Select(words => words.Length == 3 ? $"{words[0]} {words[2]}" : words[1]));

    private string Spell(string receiver, bool isDirect, Hooks hook, string? name, string? arguments)
    {
        int index = Array.FindIndex(Members, member => member.Hook == hook && (name is null || member.Name == name));
        name = Members[index].Name;
        if (isDirect)
        {
            return arguments is null ? $"{receiver}.{name}" : $"{receiver}.{name}({arguments})";
        }

        _forwarded.Add(index);
        return $"{name}({Join("ref " + receiver, arguments)})";
    }
}
