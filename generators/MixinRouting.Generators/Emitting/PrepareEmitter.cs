using Microsoft.CodeAnalysis.CSharp;
using MixinRouting.Generators.Model;
using MixinRouting.Generators.Rules;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>
/// Emits a search's <c>Prepare</c> method, which checks the open mixins, builds the layers, and then builds the other indexes.
/// </summary>
internal sealed class PrepareEmitter(SearchPlan plan, CodeWriter code)
{
    private Composition Composition => plan.Composition;

    /// <summary>The interface through which generic code prepares the search, if it has one.</summary>
    public IEnumerable<string> Interfaces => IsPreparable ? [IsConstructible ? Constructible : Preparable] : [];

    private bool IsPreparable => !plan.Search.Graph.IsOwn && plan.Language >= LanguageVersion.CSharp12;

    private bool IsConstructible => plan.Aspects.All(aspect => !aspect.IsParameter || aspect.Model.IsOpen);

    private string Preparable => $"{Library}IPreparableSearch<{plan.Search.Declaration.Type.Code}>";

    private string Constructible => $"{Library}IConstructibleSearch<{plan.Search.Declaration.Type.Code}>";

    public void Emit()
    {
        EmitPrepare();
        if (IsPreparable)
        {
            EmitForGenericCode();
        }
    }

    private void EmitForGenericCode()
    {
        const string Arguments = $"{Library}Runtime.PrepareArguments";
        string inputs = Appended(plan.PrepareInputs.Select(input => $"{Arguments}.InputOf<{input.Type.Code}>(options)"));
        string call = $"Prepare({Arguments}.GraphOf<{plan.Weight}>(graph){inputs}, options, cancellationToken)";
        string parameters = $"{Library}Graph graph, {Library}PrepareOptions? options, {Token} cancellationToken";
        string aspects = CommaList(plan.Aspects.Select(aspect => $"default({aspect.Type})"));
        code.Wrapped($"static {Generic}IReadOnlyList<object> {Preparable}.Aspects =>", $"{plan.UnlessRefused($"[{aspects}]")};");
        code.Gap();
        string prepared = plan.UnlessRefused($"{plan.EngineProperty}.Prepared");
        code.Wrapped($"readonly {Library}PreparedSearch {Preparable}.Prepared =>", $"{prepared};");
        code.Gap();
        code.Wrapped($"static {plan.Prepared} {Preparable}.Prepare({parameters}) =>", $"{plan.UnlessRefused(call)};");
        if (IsConstructible)
        {
            string open = Appended(plan.Aspects.Where(aspect => aspect.IsParameter).Select(aspect => aspect.WithoutData));
            code.Gap();
            code.Wrapped(
                $"static {plan.Search.Declaration.Type.Code} {Constructible}.Create({plan.Prepared} prepared) =>",
                $"{plan.UnlessRefused($"new(prepared{open})")};");
        }
    }

    private void EmitPrepare()
    {
        var graph = plan.Search.Graph.Type;
        string access = plan.AccessFor([graph, .. plan.PrepareInputs.Select(input => input.Type)]);
        string inputs = Appended(plan.PrepareInputs.Select(input => $"{input.Type.Code} {input.Parameter}"));
        string options = plan.Language >= LanguageVersion.CSharp8 ? "PrepareOptions?" : "PrepareOptions";
        string parameters = $"{graph.Code} graph{inputs}, {Library}{options} options = null, {Token} cancellationToken = default";
        code.Summary("Builds the indexes that the aspects need. The result is immutable: share it between threads.");
        code.Block($"{access} static {plan.Prepared} Prepare({parameters})", () =>
        {
            if (plan.IsRefused)
            {
                code.Line($"{plan.ThrowRefusal};");
                return;
            }

            foreach (var (_, parameter) in plan.PrepareInputs)
            {
                code.Line($"global::System.ArgumentNullException.ThrowIfNull({parameter});");
            }

            EmitOpenMixinCheck();
            EmitSteps();
        });
    }

    /// <summary>An enum value as C# code that uses the library's enum of the same name.</summary>
    private static string EnumCode<TEnum>(TEnum value)
        where TEnum : Enum
    {
        var names = value.ToString().Split(',').Select(name => name.Trim());
        return string.Join(" | ", names.Select(name => $"{Library}{typeof(TEnum).Name}.{name}"));
    }

    private static string TypesOf(IEnumerable<string> types) => $"[{CommaList(types.Select(type => $"typeof({type})"))}]";

    private void EmitSteps()
    {
        string inputs = CommaList(plan.PrepareInputs.Select(input => input.Parameter));
        code.Wrapped(
            $"var preparer = new {Library}Runtime.SearchPreparer<{plan.Weight}>(",
            $"graph, runsBackward: {Literal(plan.IsBidirectional)}, options, inputs: [{inputs}], cancellationToken);");
        foreach (var layer in Composition.With(Hooks.RewritingLayer))
        {
            string reliedOn = EnumCode(ClashRules.AssumedOfLayer(layer, Composition));
            code.Line($"preparer.AddRewritingLayer<{layer.RewritingLayer}>(reliedOn: {reliedOn});");
        }

        foreach (var layer in Composition.With(Hooks.ShortcutLayer))
        {
            code.Line($"preparer.AddShortcutLayer<{layer.ShortcutLayer}>();");
        }

        foreach (var aspect in plan.Aspects.Where(aspect => aspect.Model.UsesIndex))
        {
            code.Line($"preparer.AddAspect<{aspect.Type}>({EnumCode(aspect.Model.IndexLevel)});");
        }

        code.Line($"return preparer.Finish<{plan.Search.Declaration.Type.Code}>();");
    }

    private void EmitOpenMixinCheck()
    {
        var open = Composition.Aspects.Where(aspect => aspect.IsOpen).ToList();
        if (open.Count == 0)
        {
            return;
        }

        var listed = Composition.Members.Select(member => member.Type.Code).Except(open.Select(aspect => aspect.Type.Code));
        var inputs = plan.PrepareInputs.Select(input => input.Type.Code);
        var names = new MemberNames(plan.PrepareInputs.Select(input => input.Type.Simple));
        string check = Identifiers.CamelCase(names.Take("OpenMixins"));
        code.Comment("The analyzer checks the type arguments too, but it can be switched off.");
        code.Wrapped(
            $"var {check} = new {Library}Runtime.OpenMixins(",
            $"typeof({plan.Search.Declaration.Type.Code}), listed: {TypesOf(listed)}, prepareInputs: {TypesOf(inputs)});");
        foreach (var parameter in open)
        {
            var limits = ClosingRules.LimitsOf(parameter, Composition);
            var hooks = HookInfo.In(limits.Hooks).Select(info => InterfaceOf(info, typeArgument: _ => ""));
            string own = $"({EnumCode(limits.OwnEffects)}, {EnumCode(parameter.Assumes)})";
            string others = $"({EnumCode(limits.ListedEffects)}, {EnumCode(limits.ListedAssumptions)})";
            code.Wrapped(
                $"{check}.Add<{parameter.Type.Code}>({TypesOf(hooks)}, {EnumCode(limits.HighestLevel)},",
                $"own: {own}, others: {others});");
        }

        code.Line($"{check}.Finish();");
        code.Gap();
    }
}
