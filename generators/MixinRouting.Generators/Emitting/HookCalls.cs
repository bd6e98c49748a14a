using System.Text.RegularExpressions;
using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>
/// Writes the calls to hooks. A member that is implemented explicitly or overloaded is reached through a forwarder: a small
/// generic method that the JIT inlines like a direct call, and that does not box the aspect. An interface's default
/// implementation does need a box, so its forwarder copies the box back into the aspect.
/// </summary>
internal sealed class HookCalls(SearchPlan plan)
{
    // The forwarders that the calls so far need, each with its index in HookMember.All.
    private readonly SortedSet<(int MemberIndex, bool MayInherit, bool IsRounded)> _forwarders = [];

    /// <summary>A call to a hook's first member, or to the one named. Null arguments read a property.</summary>
    public string Call(NamedAspect aspect, Hooks hook, string? arguments, string? name = null)
    {
        bool isDirect = aspect.Model.PublicHooks.HasFlag(hook);
        bool mayInherit = aspect.Model.InheritedHooks.HasFlag(hook);
        bool isRounded = aspect.Model.RoundedHooks.HasFlag(hook);
        return Spell(aspect.Field, isDirect, mayInherit, hook, name, arguments, isRounded);
    }

    /// <summary>Emits the call to an observer. An open aspect is called only if its type argument wants to observe.</summary>
    public void EmitObserver(CodeWriter code, NamedAspect aspect, Hooks hook, string arguments)
    {
        string call = Call(aspect, hook, arguments);
        code.Comment($"{aspect.Display}: observer");
        code.Line(aspect.ObserverGuard is { } guard ? $"if ({guard}) {call};" : $"{call};");
    }

    public string CallQueue(string queue, string name, string arguments)
    {
        // A queue that an aspect prefers is known only by its name, so unless it is a default queue it gets the safest call.
        var listed = plan.ListedQueue;
        bool isDirect = listed?.PublicHooks.HasFlag(Hooks.Queue) ?? plan.HasDefaultQueue;
        bool mayInherit = listed?.InheritedHooks.HasFlag(Hooks.Queue) ?? !isDirect;
        return Spell(queue, isDirect, mayInherit, Hooks.Queue, name, arguments);
    }

    /// <summary>Emits the forwarders that the calls need, so it must come after the last call.</summary>
    public void EmitForwarders(CodeWriter code)
    {
        foreach (var (memberIndex, mayInherit, isRounded) in _forwarders)
        {
            EmitForwarder(code, HookMember.All[memberIndex], mayInherit, isRounded);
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

    private static string ForwarderName(HookMember member, bool mayInherit, bool isRounded) =>
        (isRounded ? "Rounded" : "") + member.Name + (mayInherit ? "InPlace" : "");

    private static string Join(string first, string? rest) => string.IsNullOrEmpty(rest) ? first : $"{first}, {rest}";

    private void EmitForwarder(CodeWriter code, HookMember member, bool mayInherit, bool isRounded)
    {
        string TypeOf(char letter) => letter switch
        {
            'S' => plan.Search.Graph.Keys!.Node.Code,
            'M' => plan.Search.Graph.Keys!.Arc.Code,
            _ => isRounded ? "int" : plan.Weight,
        };

        string WithTypes(string signature) => Regex.Replace(signature, @"\b[SMW]\b", match => TypeOf(match.Value[0]));

        string self = new MemberNames(plan.Search.Declaration.TakenNames).Take("THook");
        string constraint = InterfaceOf(HookInfo.Of(member.Hook), TypeOf);
        string result = WithTypes(member.Result);
        string name = ForwarderName(member, mayInherit, isRounded);
        string parameters = Join($"ref {self} aspect", WithTypes(member.Parameters ?? ""));
        string signature = $"private static {result} {name}<{self}>({parameters}) where {self} : struct, {constraint}";
        string call = member.Access(member.Arguments);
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

    private string Spell(
        string receiver, bool isDirect, bool mayInherit, Hooks hook, string? name, string? arguments, bool isRounded = false)
    {
        int index = Array.FindIndex(HookMember.All, each => each.Hook == hook && (name is null || each.Name == name));
        var member = HookMember.All[index];
        if (isDirect && !mayInherit)
        {
            return $"{receiver}.{member.Access(arguments)}";
        }

        _forwarders.Add((index, mayInherit, isRounded));
        return $"{ForwarderName(member, mayInherit, isRounded)}({Join("ref " + receiver, arguments)})";
    }
}
