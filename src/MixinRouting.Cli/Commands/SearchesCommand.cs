using MixinRouting.Cli.Searches;

namespace MixinRouting.Cli.Commands;

internal sealed class SearchesCommand() : ToolCommand("searches", "List the searches that --search takes.")
{
    public override int Run(Invocation call)
    {
        int width = SearchCatalog.All.Max(search => search.Name.Length);
        foreach (var search in SearchCatalog.All)
        {
            call.Terminal.WriteLine($"{search.Name.PadRight(width)}  {search.Description}");
        }

        return ExitStatus.Done;
    }
}
