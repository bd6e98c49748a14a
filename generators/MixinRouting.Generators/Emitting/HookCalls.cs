using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.SearchPlan;

namespace MixinRouting.Generators.Emitting;

/// <summary>
/// Spells calls to hooks. A member that is implemented explicitly or overloaded is reached through a small generic method,
/// which the JIT inlines like a direct call and which does not box the aspect. A default implementation needs a box, so its
/// method copies the box back.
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

    private readonly SortedSet<(int Member, bool MayInherit)> _forwarded = [];

    /// <summary>A call to a hook's first member, or to the one named. Null arguments read a property.</summary>
    public string Call(NamedAspect aspect, Hooks hook, string? arguments, string? name = null)
    {
        bool isDirect = aspect.Model.PublicHooks.HasFlag(hook);
        bool mayInherit = aspect.Model.InheritedHooks.HasFlag(hook);
        return Spell(aspect.Field, isDirect, mayInherit, hook, name, arguments);
    }

    public string CallQueue(string queue, string name, string arguments)
    {
        // Of a queue that an aspect prefers, only the name is known.
        var listed = plan.Composition.With(Hooks.Queue).FirstOrDefault();
        bool isDirect = listed?.PublicHooks.HasFlag(Hooks.Queue) ?? plan.HasDefaultQueue;
        bool mayInherit = listed?.InheritedHooks.HasFlag(Hooks.Queue) ?? !isDirect;
        return Spell(queue, isDirect, mayInherit, Hooks.Queue, name, arguments);
    }

    public void EmitForwarders(CodeWriter code)
    {
        string Typed(string text) => System.Text.RegularExpressions.Regex.Replace(text, @"\bW\b", plan.Weight);

        foreach (var (member, mayInherit) in _forwarded)
        {
            var (hook, result, name, parameters) = Members[member];
            string constraint = Library + HookInfo.Of(hook).Interface.Replace("`1", $"<{plan.Weight}>");
            string self = new MemberNames(plan.Search.Declaration.TakenNames).Take("THook");
            string allParameters = Join($"ref {self} aspect", Typed(parameters ?? ""));
            string signature = $"private static {Typed(result)} {ForwarderName(name, mayInherit)}<{self}>({allParameters}) "
                + $"where {self} : struct, {constraint}";
            string call = parameters is null ? name : $"{name}({ArgumentsFor(parameters)})";
            code.Gap();
            code.Line(Inline);
            if (mayInherit)
            {
                code.Block(signature, () => EmitCallWithCopyBack(code, self, constraint, call, hasResult: result != "void"));
            }
            else
            {
                code.Wrapped($"{signature} =>", $"aspect.{call};");
            }
        }
    }

    private static void EmitCallWithCopyBack(CodeWriter code, string self, string constraint, string call, bool hasResult)
    {
        string direct = hasResult ? $"return aspect.{call};" : $"{{ aspect.{call}; return; }}";
        code.Line($"if (!{Library}Runtime.DefaultHooks<{self}, {constraint}>.RunOnCopy) {direct}");
        code.Comment("An interface's default implementation runs on a box, so what it changes must be copied back.");
        code.Line($"{constraint} box = aspect;");
        code.Line(hasResult ? $"var result = box.{call};" : $"box.{call};");
        code.Line($"aspect = ({self})box;");
        if (hasResult)
        {
            code.Line("return result;");
        }
    }

    private static string ForwarderName(string member, bool mayInherit) => mayInherit ? member + "InPlace" : member;

    private static string Join(string first, string? rest) => string.IsNullOrEmpty(rest) ? first : $"{first}, {rest}";

    private static string ArgumentsFor(string parameters) =>
        string.Join(", ", parameters.Split([", "], StringSplitOptions.RemoveEmptyEntries)
            .Select(parameter => parameter.Split(' '))
            .Select(words => words.Length == 3 ? $"{words[0]} {words[2]}" : words[1]));

    private string Spell(string receiver, bool isDirect, bool mayInherit, Hooks hook, string? name, string? arguments)
    {
        int index = Array.FindIndex(Members, member => member.Hook == hook && (name is null || member.Name == name));
        name = Members[index].Name;
        if (isDirect && !mayInherit)
        {
            return arguments is null ? $"{receiver}.{name}" : $"{receiver}.{name}({arguments})";
        }

        _forwarded.Add((index, mayInherit));
        return $"{ForwarderName(name, mayInherit)}({Join("ref " + receiver, arguments)})";
    }
}
