using System.CommandLine;
using MixinRouting.Cli.Commands;
using MixinRouting.IO;

namespace MixinRouting.Cli.Input;

/// <summary>The GRAPH argument and the flags that go with it.</summary>
internal sealed class GraphFlags
{
    private const string DecimalMarkFlag = "--decimal-mark";

    /// <summary>What each column of a CSV file is called in flags and help, by the name of the reader's option for it.</summary>
    private static readonly OrderedDictionary<string, string> ColumnRoles = new()
    {
        [nameof(CsvOptions.FromColumn)] = "from",
        [nameof(CsvOptions.ToColumn)] = "to",
        [nameof(CsvOptions.WeightColumn)] = "weight",
        [nameof(CsvOptions.NodeColumn)] = "node",
        [nameof(CsvOptions.XColumn)] = "x",
        [nameof(CsvOptions.YColumn)] = "y",
        [nameof(CsvOptions.LatitudeColumn)] = "latitude",
        [nameof(CsvOptions.LongitudeColumn)] = "longitude",
    };

    private readonly Argument<string?> _path =
        new("GRAPH") { Description = "A DIMACS, CSV, TSV, OpenStreetMap or Moving AI .map file, plain or gzip." };
    private readonly Option<string> _coordinates = Flag.Text("--coordinates", "FILE", "A DIMACS .co file, or a CSV node list.");
    private readonly Option<bool> _undirected = Flag.Switch("--undirected", "Read each arc as an edge in both directions.");
    private readonly Option<string> _forbid =
        Flag.Text("--forbid", "FILE", "A forbidden walk of three or more nodes on each line.");
    private readonly Option<string> _uTurns =
        Flag.Choice(
            "--u-turns",
            "Where routes may turn back. By default anywhere, but on a map only at dead ends.",
            "free",
            "dead-ends",
            "banned");

    private readonly Option<string> _format =
        Flag.Choice("--format", "The graph's format, if its name and content do not tell.", "dimacs", "csv", "osm", "grid");
    private readonly Option<string> _system =
        Flag.Choice("--coordinate-system", "What a .co file holds.", "planar", "geographic");
    private readonly Option<string> _decimalMark = Flag.Choice(DecimalMarkFlag, "The decimal mark of all text files.", ".", ",");
    private readonly Option<int?> _decimals = Flag.Count(
        "--decimals", "Round weights to this many decimals; -3 rounds to thousands.", min: -300, max: WeightUnit.DoubleDigits);

    private readonly Dictionary<string, Option<string>> _columns = ColumnRoles.ToDictionary(
        column => column.Key,
        column => Flag.Text(ColumnFlag(column.Value), "NAME", $"The {column.Value} column of a CSV file."));

    private readonly Func<Graph<int>>? _generate;

    /// <param name="command">The command that gets the flags.</param>
    /// <param name="generate">Makes the graph if no file is named. Without it, the file is required.</param>
    public GraphFlags(Command command, Func<Graph<int>>? generate = null)
    {
        _generate = generate;
        _path.Arity = generate is null ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne;
        command.Add(_path);
        Array.ForEach<Option>(
            [_coordinates, _undirected, _forbid, _uTurns, _format, _system, _decimalMark, _decimals, .. _columns.Values],
            command.Add);
    }

    /// <summary>The flag that sets an option of the readers, or null if there is none.</summary>
    public static string? FlagOf(string? optionName) => optionName switch
    {
        null => null,
        nameof(IO.TextOptions.DecimalMark) => DecimalMarkFlag,
        _ => ColumnRoles.TryGetValue(optionName, out string? role) ? ColumnFlag(role) : null,
    };

    /// <summary>A file's extension in lower case, without a final <c>.gz</c>.</summary>
    public static string ExtensionOf(string path)
    {
        string name = path.ToLowerInvariant();
        return Path.GetExtension(name.EndsWith(".gz", StringComparison.Ordinal) ? name[..^".gz".Length] : name);
    }

    public TextOptions TextOptions(Invocation call) =>
        new() { OnWarning = call.Terminal.Warn, DecimalMark = call.Get(_decimalMark)?[0] };

    public InputNetwork Load(Invocation call)
    {
        string? path = call.Input(call.Arguments.GetValue(_path));
        string? forbidPath = call.Input(call.Get(_forbid));
        string format = path is null ? "generated" : call.Get(_format) ?? FormatOf(path);
        var network = Read(call, path, format);

        // Each step in a grid has its way back already.
        if (call.Get(_undirected) && network.Grid is null)
        {
            if (network.Rules.Count > 0)
            {
                call.Terminal.Warn("--undirected ignores the map's one-way streets and turn restrictions.");
            }

            network = Networks.Undirected(network);
        }

        if (forbidPath is null && !call.Has(_uTurns))
        {
            return network;
        }

        var rules = network.Rules;
        if (forbidPath is not null)
        {
            var walks = NodeLists.ReadWalks(forbidPath, network.Graph, network.Names, TextOptions(call), call.Token);
            rules = walks.Aggregate(rules.ToBuilder(), (builder, walk) => builder.ForbidWalk(walk)).Build();
        }

        return network with
        {
            Rules = call.Get(_uTurns) switch
            {
                "free" => rules.WithUTurns(UTurnPolicy.Free),
                "dead-ends" => rules.WithUTurns(UTurnPolicy.OnlyAtDeadEnds),
                "banned" => rules.WithUTurns(UTurnPolicy.Banned),
                _ => rules,
            },
        };
    }

    private static string ColumnFlag(string role) => $"--{role}-column";

    private static string FormatOf(string path) => ExtensionOf(path) switch
    {
        ".gr" or ".dimacs" => "dimacs",
        ".csv" or ".tsv" => "csv",
        ".pbf" or ".osm" => "osm",

        // Files of other formats may be called .map too, so the content decides where it can be looked at.
        ".map" when !HasLength(new(path)) => "grid",

        // The grid's reader tells a user who has mixed up the two files.
        ".scen" => "grid",

        // A pipe has no length, and would lose what is read to look at it.
        _ when !HasLength(new(path)) => throw new ToolException($"'{path}' is empty or a pipe. For a pipe, give --format."),
        _ when OsmNetwork.CanRead(path) => "osm",
        _ when MovingAi.CanRead(path) => "grid",
        _ when Dimacs.CanRead(path) => "dimacs",
        _ => "csv",
    };

    private static bool HasLength(FileInfo file) =>
        (file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is FileInfo { Exists: true, Length: > 0 };

    private InputNetwork Read(Invocation call, string? path, string format)
    {
        Option[] inapplicable = format switch
        {
            "csv" => [_system],
            "dimacs" => [.. _columns.Values],
            _ => [_coordinates, _system, _decimals, .. _columns.Values],
        };
        if (Array.Find(inapplicable, call.Has) is { } flag)
        {
            throw ToolException.Usage($"{flag.Name} does not apply to {format} input.");
        }

        if (path is null)
        {
            return Networks.Generated(_generate!());
        }

        string title = Path.GetFileName(path);
        if (format == "osm")
        {
            var map = OsmNetwork.Read(path, new() { Progress = call.Terminal.Progress }, call.Token);
            Array.ForEach(map.Report.ToString().Split('\n'), call.Terminal.Note);
            return Networks.OfMap(title, map);
        }

        if (format == "grid")
        {
            return Networks.OfGrid(title, MovingAi.ReadMap(path, GridMoves.Eight, TextOptions(call), call.Token));
        }

        string? coordinates = call.Input(call.Get(_coordinates));
        var file = format == "csv"
            ? Csv.Read(path, coordinates, CsvOptionsOf(call), call.Token)
            : ReadDimacs(call, path, coordinates);
        return Networks.OfText(title, file, call.Get(_decimals), call.Terminal) with { HasTextNames = format == "csv" };
    }

    private NamedGraph<double> ReadDimacs(Invocation call, string path, string? coordinates)
    {
        var options = new DimacsOptions
        {
            OnWarning = call.Terminal.Warn,
            DecimalMark = TextOptions(call).DecimalMark,
            CoordinateSystem = call.Get(_system) is { } system ? Enum.Parse<CoordinateSystem>(system, ignoreCase: true) : null,
        };
        string? found = coordinates is null ? call.Input(Dimacs.FindCoordinates(path)) : null;
        try
        {
            return Dimacs.Read<double>(path, coordinates ?? found, options, call.Token);
        }
        catch (InputFormatException fault) when (fault.File == found)
        {
            // A file that the user did not ask for must not stop the command.
            call.Terminal.Warn($"{fault.Message} The graph is read without coordinates.");
            return Dimacs.Read<double>(path, null, options, call.Token);
        }
    }

    private CsvOptions CsvOptionsOf(Invocation call) => new()
    {
        OnWarning = call.Terminal.Warn,
        DecimalMark = TextOptions(call).DecimalMark,
        FromColumn = call.Get(_columns[nameof(CsvOptions.FromColumn)]),
        ToColumn = call.Get(_columns[nameof(CsvOptions.ToColumn)]),
        WeightColumn = call.Get(_columns[nameof(CsvOptions.WeightColumn)]),
        NodeColumn = call.Get(_columns[nameof(CsvOptions.NodeColumn)]),
        XColumn = call.Get(_columns[nameof(CsvOptions.XColumn)]),
        YColumn = call.Get(_columns[nameof(CsvOptions.YColumn)]),
        LatitudeColumn = call.Get(_columns[nameof(CsvOptions.LatitudeColumn)]),
        LongitudeColumn = call.Get(_columns[nameof(CsvOptions.LongitudeColumn)]),
    };
}
