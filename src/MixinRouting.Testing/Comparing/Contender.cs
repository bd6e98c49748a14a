using System.Numerics;

namespace MixinRouting.Testing;

/// <summary>Describes searches to a <see cref="SearchComparison{TWeight}"/>.</summary>
public static class Contender
{
    /// <summary>A composed search, whose preparation is measured too.</summary>
    /// <param name="name">What the report calls it.</param>
    /// <param name="prepare">Calls the search's <c>Prepare</c> with the options and the token that it is given.</param>
    /// <param name="create">Calls the search's constructor.</param>
    public static Contender<TWeight> Of<TSearch, TWeight>(
        string name,
        Func<PrepareOptions, CancellationToken, PreparedSearch<TSearch>> prepare,
        Func<PreparedSearch<TSearch>, ISearch<TWeight>> create)
        where TSearch : struct
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(prepare);
        ArgumentNullException.ThrowIfNull(create);
        return new(name, prepare.Invoke, prepared => create((PreparedSearch<TSearch>)prepared!), null);
    }

    /// <summary>Any search that is ready for queries, such as a wrapper around another library.</summary>
    public static Contender<TWeight> Of<TWeight>(string name, ISearch<TWeight> search)
        where TWeight : unmanaged, INumber<TWeight>
    {
        ArgumentNullException.ThrowIfNull(search);
        return new(name, (_, _) => null, _ => search, null);
    }
}

/// <summary>A search as a <see cref="SearchComparison{TWeight}"/> takes it. Make one with <see cref="Contender"/>.</summary>
public sealed class Contender<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    internal Contender(
        string name,
        Func<PrepareOptions, CancellationToken, PreparedSearch?> prepare,
        Func<PreparedSearch?, ISearch<TWeight>> create,
        Func<PrepareOptions, Tracing, CancellationToken, ISearch<TWeight>>? createTwin)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        Name = name;
        Prepare = prepare;
        Create = create;
        CreateTwin = createTwin;
    }

    /// <summary>What the report calls the search.</summary>
    public string Name { get; }

    internal Func<PrepareOptions, CancellationToken, PreparedSearch?> Prepare { get; }

    internal Func<PreparedSearch?, ISearch<TWeight>> Create { get; }

    internal Func<PrepareOptions, Tracing, CancellationToken, ISearch<TWeight>>? CreateTwin { get; }

    /// <summary>
    /// Adds counts and a picture. They come from a twin with the same mixins and <see cref="Tracing"/>, so that observing
    /// does not slow the search that is timed.
    /// </summary>
    /// <param name="prepare">Calls the twin's <c>Prepare</c>. The options hold the indexes that are already built.</param>
    /// <param name="create">Calls the twin's constructor.</param>
    public Contender<TWeight> Traced<TTwin>(
        Func<PrepareOptions, CancellationToken, PreparedSearch<TTwin>> prepare,
        Func<PreparedSearch<TTwin>, Tracing, ISearch<TWeight>> create)
        where TTwin : struct
    {
        ArgumentNullException.ThrowIfNull(prepare);
        ArgumentNullException.ThrowIfNull(create);
        return new(Name, Prepare, Create, (options, tracing, token) => create(prepare(options, token), tracing));
    }
}
