using System.Numerics;
using MixinRouting.Cli.Input;
using MixinRouting.Testing;

namespace MixinRouting.Cli.Searches;

/// <summary>
/// How to prepare and construct a search and its traced twin, with their types hidden. Each factory serves one shape of the
/// generated <c>Prepare</c> and constructor, and takes first those of the search and then those of the twin.
/// </summary>
internal abstract class Recipe<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    public abstract PreparedSearch Prepare(InputNetwork network, PrepareOptions options, CancellationToken cancellationToken);

    public abstract ISearch<TWeight> Create(PreparedSearch prepared, InputNetwork network);

    public Contender<TWeight> ToContender(string name, InputNetwork network, TimeSpan maxPreparation) =>
        ToContender(name, network, maxPreparation, search => search);

    /// <summary>The contender of a comparison whose answers have another type, to which <c>wrap</c> converts them.</summary>
    public abstract Contender<TAnswer> ToContender<TAnswer>(
        string name, InputNetwork network, TimeSpan maxPreparation, Func<ISearch<TWeight>, ISearch<TAnswer>> wrap)
        where TAnswer : unmanaged, INumber<TAnswer>;

    /// <summary>A search that needs nothing but the graph.</summary>
    public static Recipe<TWeight> Of<TSearch, TTwin>(
        Func<Graph<TWeight>, PrepareOptions?, CancellationToken, PreparedSearch<TSearch>> prepare,
        Func<PreparedSearch<TSearch>, TSearch> create,
        Func<Graph<TWeight>, PrepareOptions?, CancellationToken, PreparedSearch<TTwin>> prepareTwin,
        Func<PreparedSearch<TTwin>, Tracing, TTwin> createTwin)
        where TSearch : struct, ISearch<TWeight>
        where TTwin : struct, ISearch<TWeight> =>
        new Typed<TSearch, TTwin>(
            (network, options, token) => prepare(network.GraphOf<TWeight>(), options, token),
            (prepared, _) => create(prepared),
            (network, options, token) => prepareTwin(network.GraphOf<TWeight>(), options, token),
            (prepared, _, tracing) => createTwin(prepared, tracing));

    /// <summary>An oracle, which answers faster on its own than from inside the search that prepares it.</summary>
    public static Recipe<TWeight> OfOracle<TSearch, TTwin, TOracle>(
        Func<Graph<TWeight>, PrepareOptions?, CancellationToken, PreparedSearch<TSearch>> prepare,
        Func<Graph<TWeight>, PrepareOptions?, CancellationToken, PreparedSearch<TTwin>> prepareTwin,
        Func<PreparedSearch<TTwin>, Tracing, TTwin> createTwin,
        Func<PrepareOptions, PrepareOptions> configure)
        where TSearch : struct, ISearch<TWeight>
        where TTwin : struct, ISearch<TWeight>
        where TOracle : class, IIndex, ISearch<TWeight> =>
        new Typed<TSearch, TTwin>(
            (network, options, token) => prepare(network.GraphOf<TWeight>(), configure(options), token),
            (prepared, _) => prepared.Index<TOracle>(),
            (network, options, token) => prepareTwin(network.GraphOf<TWeight>(), configure(options), token),
            (prepared, _, tracing) => createTwin(prepared, tracing));

    /// <summary>A search whose turn rules are built into its indexes.</summary>
    public static Recipe<TWeight> WithStaticRules<TSearch, TTwin>(
        Func<Graph<TWeight>, TurnRules, PrepareOptions?, CancellationToken, PreparedSearch<TSearch>> prepare,
        Func<PreparedSearch<TSearch>, TSearch> create,
        Func<Graph<TWeight>, TurnRules, PrepareOptions?, CancellationToken, PreparedSearch<TTwin>> prepareTwin,
        Func<PreparedSearch<TTwin>, Tracing, TTwin> createTwin)
        where TSearch : struct, ISearch<TWeight>
        where TTwin : struct, ISearch<TWeight> =>
        new Typed<TSearch, TTwin>(
            (network, options, token) => prepare(network.GraphOf<TWeight>(), network.Rules, options, token),
            (prepared, _) => create(prepared),
            (network, options, token) => prepareTwin(network.GraphOf<TWeight>(), network.Rules, options, token),
            (prepared, _, tracing) => createTwin(prepared, tracing));

    /// <summary>A search whose constructor takes the turn rules.</summary>
    public static Recipe<TWeight> WithDynamicRules<TSearch, TTwin>(
        Func<Graph<TWeight>, PrepareOptions?, CancellationToken, PreparedSearch<TSearch>> prepare,
        Func<PreparedSearch<TSearch>, TurnRules, TSearch> create,
        Func<Graph<TWeight>, PrepareOptions?, CancellationToken, PreparedSearch<TTwin>> prepareTwin,
        Func<PreparedSearch<TTwin>, TurnRules, Tracing, TTwin> createTwin)
        where TSearch : struct, ISearch<TWeight>
        where TTwin : struct, ISearch<TWeight> =>
        new Typed<TSearch, TTwin>(
            (network, options, token) => prepare(network.GraphOf<TWeight>(), options, token),
            (prepared, network) => create(prepared, network.Rules),
            (network, options, token) => prepareTwin(network.GraphOf<TWeight>(), options, token),
            (prepared, network, tracing) => createTwin(prepared, network.Rules, tracing));

    /// <summary>A search that runs on a grid itself.</summary>
    public static Recipe<TWeight> OfGrid<TSearch, TTwin>(
        Func<GridMap, PrepareOptions?, CancellationToken, PreparedSearch<TSearch>> prepare,
        Func<PreparedSearch<TSearch>, TSearch> create,
        Func<GridMap, PrepareOptions?, CancellationToken, PreparedSearch<TTwin>> prepareTwin,
        Func<PreparedSearch<TTwin>, Tracing, TTwin> createTwin)
        where TSearch : struct, ISearch<TWeight>
        where TTwin : struct, ISearch<TWeight> =>
        new Typed<TSearch, TTwin>(
            (network, options, token) => prepare(network.Grid!, options, token),
            (prepared, _) => create(prepared),
            (network, options, token) => prepareTwin(network.Grid!, options, token),
            (prepared, _, tracing) => createTwin(prepared, tracing));

    private sealed class Typed<TSearch, TTwin>(
        Func<InputNetwork, PrepareOptions, CancellationToken, PreparedSearch<TSearch>> prepare,
        Func<PreparedSearch<TSearch>, InputNetwork, ISearch<TWeight>> create,
        Func<InputNetwork, PrepareOptions, CancellationToken, PreparedSearch<TTwin>> prepareTwin,
        Func<PreparedSearch<TTwin>, InputNetwork, Tracing, TTwin> createTwin) : Recipe<TWeight>
        where TSearch : struct, ISearch<TWeight>
        where TTwin : struct, ISearch<TWeight>
    {
        public override PreparedSearch Prepare(
            InputNetwork network, PrepareOptions options, CancellationToken cancellationToken) =>
            PrepareTyped(network, options, cancellationToken);

        public override ISearch<TWeight> Create(PreparedSearch prepared, InputNetwork network) =>
            create((PreparedSearch<TSearch>)prepared, network);

        public override Contender<TAnswer> ToContender<TAnswer>(
            string name, InputNetwork network, TimeSpan maxPreparation, Func<ISearch<TWeight>, ISearch<TAnswer>> wrap)
        {
            return Contender.Of(name, PrepareInTime, prepared => wrap(Create(prepared, network)))
                .Traced(
                    (options, token) => prepareTwin(network, options, token),
                    (prepared, tracing) => wrap(createTwin(prepared, network, tracing)));

            PreparedSearch<TSearch> PrepareInTime(PrepareOptions options, CancellationToken cancellationToken)
            {
                using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
                deadline.CancelAfter(maxPreparation);
                return PrepareTyped(network, options, deadline.Token);
            }
        }

        private PreparedSearch<TSearch> PrepareTyped(
            InputNetwork network, PrepareOptions options, CancellationToken cancellationToken)
        {
            try
            {
                return prepare(network, options, cancellationToken);
            }
            catch (BridgingException fault)
            {
                throw new ToolException(Failures.Describe(fault, network));
            }
        }
    }
}
