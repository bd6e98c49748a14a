using System.CommandLine;
using System.Numerics;
using System.Text.Json.Nodes;
using MixinRouting.Cli.Input;
using MixinRouting.Cli.Output;
using MixinRouting.Cli.Searches;

namespace MixinRouting.Cli.Commands;

internal sealed class PathsCommand : ToolCommand
{
    private readonly Option<int?> _count = Flag.Count("-k", "The most paths to list.", required: true);
    private readonly Option<bool> _loopless =
        Flag.Switch("--loopless", "List only paths that repeat no node, except as turn rules allow.");
    private readonly Option<bool> _json = Flag.Json();
    private readonly Option<string> _geoJson = Flag.Text("--geojson", "FILE", "Write the paths as GeoJSON.");
    private readonly EndFlags _ends;
    private readonly GraphFlags _graph;

    public PathsCommand()
        : base("paths", "List the k shortest paths, shortest first.")
    {
        _ends = new(this);
        AddAll(_count, _loopless, _json, _geoJson);
        _graph = new(this);
    }

    public override int Run(Invocation call)
    {
        var network = _graph.Load(call);
        var geoJson = GeoJsonOutput.Open(call, _geoJson, network);
        var (source, target) = _ends.Resolve(call, network);
        try
        {
            var paths = PathsOfAnyLength(call, network, source, target)
                .Take(call.Get(_count)!.Value)
                .Select(path => WarnOfLoop(call, network, path));
            if (geoJson is not null)
            {
                paths = [.. paths];
                geoJson.WriteRoutes(paths);
            }

            Print(call, network, paths);
        }
        catch (OverflowException)
        {
            throw new ToolException($"Overflow: the next path {Router.TooLongForLong}");
        }

        return ExitStatus.Done;
    }

    /// <summary>Lists paths with <c>int</c> weights, and goes on with <c>long</c> ones once a path overflows.</summary>
    private IEnumerable<Answer> PathsOfAnyLength(Invocation call, InputNetwork network, int source, int target)
    {
        using var paths = Paths<int>(call, network, source, target).GetEnumerator();
        int listedCount = 0;
        bool overflows = false;
        while (TryMoveNext())
        {
            listedCount++;
            yield return paths.Current;
        }

        // The paths listed so far are none, or all that fit in an int. So they come first again, in whatever order of ties.
        foreach (var path in overflows ? Paths<long>(call, network, source, target).Skip(listedCount) : [])
        {
            yield return path;
        }

        bool TryMoveNext()
        {
            try
            {
                return paths.MoveNext();
            }
            catch (OverflowException)
            {
                overflows = true;
                return false;
            }
        }
    }

    private IEnumerable<Answer> Paths<TWeight>(Invocation call, InputNetwork network, int source, int target)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var rules = network.Rules.IsEmpty ? null : network.Rules;
        var finder = new KShortestPaths<TWeight>(network.GraphOf<TWeight>(), new() { Rules = rules }, call.Token);
        int count = call.Get(_count)!.Value;

        // A name can stand for several nodes, whose paths are merged. Otherwise the sequence is lazy, so that each path is
        // printed as soon as it is found.
        return network.EndsOf(source, target)
            .Select(PathsBetween)
            .DefaultIfEmpty([])
            .Aggregate((first, second) => first.Take(count).Concat(second.Take(count)).OrderBy(path => path.Distance))
            .Select(path => Answer.Of(path)!);

        IEnumerable<Route<TWeight>> PathsBetween((int Source, int Target) ends) => call.Get(_loopless)
            ? finder.FindLoopless(ends.Source, ends.Target, call.Token)
            : finder.FindWalks(ends.Source, ends.Target, cancellationToken: call.Token);
    }

    private Answer WarnOfLoop(Invocation call, InputNetwork network, Answer path)
    {
        if (call.Get(_loopless) && path.Nodes.Distinct().Count() < path.Nodes.Length)
        {
            string hint = network.Rules.UTurns == UTurnPolicy.Banned
                ? ""
                : " --u-turns banned leaves out those that turn back, as in a dead end.";
            call.Terminal.Warn(
                "A path repeats a node: under turn rules, --loopless lets a path come back to a node with other turns open to it."
                + hint);
        }

        return path;
    }

    private void Print(Invocation call, InputNetwork network, IEnumerable<Answer> paths)
    {
        if (call.Get(_json))
        {
            call.Terminal.WriteJson(new() { ["paths"] = new JsonArray([.. paths.Select(network.ToJson)]) });
            return;
        }

        var lines = paths.Select(path => $"{network.Unit.Format(path.Distance)} {network.Spell(path.Nodes)}");
        foreach (string line in lines.DefaultIfEmpty("no route"))
        {
            call.Terminal.WriteLine(line);
        }
    }
}
