using System.CommandLine;
using System.Diagnostics;
using MixinRouting.Cli.Input;
using MixinRouting.Cli.Searches;

namespace MixinRouting.Cli.Commands;

internal sealed class PrepareCommand : ToolCommand
{
    private readonly Option<string> _search = SearchFlags.Name(required: true);
    private readonly Option<string> _output = Flag.Text("--output", "FILE", "The file to write, for --index.", required: true);
    private readonly SearchFlags _settings;
    private readonly GraphFlags _graph;

    public PrepareCommand()
        : base("prepare", "Build a search's indexes and save them.")
    {
        AddAll(_search, _output);
        _settings = new(this);
        _graph = new(this);
    }

    public override int Run(Invocation call)
    {
        var search = SearchCatalog.Named(call.Get(_search)!);
        var network = _graph.Load(call);
        var output = call.Output(_output)!;
        if (output.IsDevice)
        {
            throw ToolException.Usage($"An index needs a regular file, not '{output.Path}'.");
        }

        search.RequireFit(network, call.Terminal);
        search.RequireIndexFile();

        var clock = Stopwatch.StartNew();
        var prepared = _settings.Prepare(call, search.Recipe, network);
        lock (Interruption.Writing)
        {
            prepared.Save(output.Path, call.Token);
        }

        long bytes = new FileInfo(output.Path).Length;
        call.Terminal.Note($"Prepared {search.Name} in {clock.Elapsed.TotalSeconds:0.0} s, and saved {bytes:N0} bytes.");
        return ExitStatus.Done;
    }
}
