using System.CommandLine;
using System.Numerics;
using MixinRouting.Cli.Commands;
using MixinRouting.Cli.Input;

namespace MixinRouting.Cli.Searches;

/// <summary>The flags that steer preparation.</summary>
internal sealed class SearchFlags
{
    public const string TableLimitFlag = "--max-table-megabytes";
    public const string SplitCyclesFlag = "--split-cycles";

    private readonly Option<int?> _threads =
        Flag.Count("--threads", "The most threads for preparing. By default, one for each core.", max: 1024);

    private readonly Option<int?> _containerNodes =
        Flag.Count("--container-nodes", "Build containers only for the arcs of the N most important nodes.", min: 0);

    private readonly Option<int?> _tableMegabytes =
        Flag.Count(TableLimitFlag, "The most memory for the tables of tnr and separators.");

    private readonly Option<bool> _splitCycles =
        Flag.Switch(SplitCyclesFlag, "Let turns-bridged split nodes where bridging cannot finish.");

    public SearchFlags(Command command) =>
        Array.ForEach<Option>([_threads, _containerNodes, _tableMegabytes, _splitCycles], command.Add);

    public static Option<string> Name(bool required)
    {
        string fallback = required ? "" : " By default, one that suits the input.";
        var option = Flag.Text("--search", "NAME", $"A name from 'mixinroute searches'.{fallback}", required);

        // A misspelling must not wait for the graph to load.
        option.Validators.Add(result => result.Tokens.ToList().ForEach(token => SearchCatalog.Named(token.Value)));
        return option;
    }

    public PrepareOptions Options(Invocation call, params object[] moreSettings)
    {
        long? maxBytes = call.Get(_tableMegabytes) * 1_000_000L;
        return new()
        {
            Progress = call.Terminal.Progress,
            MaxThreads = call.Get(_threads) ?? Environment.ProcessorCount,

            // Every search gets the settings of all techniques, and reads those that concern it.
            AllowsUnreadSettings = true,
            Settings =
            [
                new BridgingOptions { SplitsCycles = call.Get(_splitCycles) },
                new ContainerOptions { NodeBudget = call.Get(_containerNodes) },
                maxBytes is null ? new SeparatorOptions() : new SeparatorOptions { MaxTableBytes = maxBytes.Value },
                maxBytes is null ? new TransitNodeOptions() : new TransitNodeOptions { MaxTableBytes = maxBytes.Value },
                .. moreSettings,
            ],
        };
    }

    public PreparedSearch Prepare<TWeight>(
        Invocation call, Recipe<TWeight> recipe, InputNetwork network, params object[] moreSettings)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var prepared = recipe.Prepare(network, Options(call, moreSettings), call.Token);
        prepared.Warnings.ToList().ForEach(call.Terminal.Warn);
        return prepared;
    }
}
