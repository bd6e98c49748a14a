using System.CommandLine;
using MixinRouting.Cli.Input;
using MixinRouting.Cli.Searches;

namespace MixinRouting.Cli.Commands;

internal sealed class QueryCommand : ToolCommand
{
    private readonly Option<string> _pairs = PairsFlag.Create(required: true);
    private readonly Option<bool> _nodes = Flag.Switch("--nodes", "Append the nodes of each route.");
    private readonly RouterFlags _router;
    private readonly GraphFlags _graph;

    public QueryCommand()
        : base("query", "Print the distance of each pair in a file.")
    {
        AddAll(_pairs, _nodes);
        _router = new(this);
        _graph = new(this);
    }

    public override int Run(Invocation call)
    {
        string pairsPath = call.Input(call.Get(_pairs))!;
        var network = _graph.Load(call);
        var pairs = PairsFlag.Read(pairsPath, network, _graph.TextOptions(call), call.Token);
        var router = _router.Prepare(call, network, pairs.Length);
        bool showsNodes = call.Get(_nodes);
        foreach (var (index, (source, target)) in pairs.Index())
        {
            var answer = router.Find(source, target, showsNodes, call.Token);
            string nodes = answer is { Nodes.Length: > 0 } ? $" {network.Spell(answer.Nodes)}" : "";
            string distance = answer is null ? "inf" : network.Unit.Format(answer.Distance);
            call.Terminal.WriteLine($"{network.Spell(source, target)} {distance}{nodes}");
            call.Terminal.Progress.Report(new("answering", (double)index / pairs.Length, null));
        }

        return ExitStatus.Done;
    }
}
