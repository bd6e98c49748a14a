using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Text;
using MixinRouting.Primitives;
using MixinRouting.Storage;

namespace MixinRouting;

/// <summary>
/// A file of saved indexes. Put it into <see cref="PrepareOptions.Settings"/>, and <c>Prepare</c> reads its indexes instead of
/// building them. They are copied into memory, so the file can be disposed afterwards. Threads may share it.
/// </summary>
public sealed class IndexFile : IDisposable
{
    private readonly SectionFile _file;
    private readonly bool _buildMissing;

    // The indexes that each preparation has read from this file so far.
    private readonly ConditionalWeakTable<Preparation, Dictionary<Section, IIndex>> _restored = [];
    private bool _isDisposed;

    private IndexFile(SectionFile file, bool buildMissing)
    {
        _file = file;
        _buildMissing = buildMissing;
    }

    /// <summary>The kind of each index in the file, in the order of saving.</summary>
    public IReadOnlyList<string> Kinds => [.. _file.Sections.Select(section => section.Kind)];

    /// <summary>Opens a file and verifies all its checksums.</summary>
    /// <param name="path">The file.</param>
    /// <param name="buildMissing">
    /// Whether <c>Prepare</c> builds an index that the file lacks, and says so in its warnings. By default it throws.
    /// </param>
    /// <param name="cancellationToken">Cancels the verification.</param>
    /// <exception cref="IndexFileException">The file is foreign, newer, truncated or damaged.</exception>
    public static IndexFile Open(string path, bool buildMissing = false, CancellationToken cancellationToken = default) =>
        new(new SectionFile(path, cancellationToken), buildMissing);

    /// <summary>
    /// Saves indexes that were built on one graph. The file is replaced atomically, so a failure leaves the old one as it was.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="graph">The graph that they were built on. Only its fingerprint is saved.</param>
    /// <param name="indexes">
    /// The indexes. Those that they require are saved with them. An index on a layer must come with that layer.
    /// </param>
    /// <param name="cancellationToken">Cancels the saving.</param>
    /// <exception cref="IndexMismatchException">An index was built for another graph.</exception>
    /// <exception cref="NotSupportedException">An index is not storable.</exception>
    /// <exception cref="InvalidOperationException">Two types of index have the same kind, but not the same data.</exception>
    public static void Save(string path, Graph graph, IEnumerable<IIndex> indexes, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(indexes);
        var given = indexes.Select(index => index ?? throw new ArgumentNullException(nameof(indexes)));
        List<IIndex> distinct = [.. given.SelectMany(Preparation.WithRequired).Distinct()];
        var graphs = IndexGraphs.Of(distinct, graph, cancellationToken);
        Save(path, graph, distinct, index => graphs[index], cancellationToken);
    }

    /// <summary>Reads one index, and those that it requires, from a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="graph">The graph that the index was built on.</param>
    /// <param name="options">Settings that the index needs in order to recognise its input, such as turn rules.</param>
    /// <param name="cancellationToken">Cancels the loading.</param>
    /// <exception cref="IndexFileException">The file is foreign, newer, truncated or damaged, or holds no such index.</exception>
    /// <exception cref="IndexMismatchException">The index was built for another graph.</exception>
    public static TIndex Load<TIndex>(
        string path, Graph graph, PrepareOptions? options = null, CancellationToken cancellationToken = default)
        where TIndex : class, IIndex<TIndex>, IStorableIndex
    {
        using var file = Open(path, buildMissing: false, cancellationToken);
        options ??= new();
        var optionsWithFile = options with { Settings = [file, .. options.Settings] };

        // Asking for the forward direction alone accepts an index that was saved by a search in one direction, too.
        var preparation = new Preparation(optionsWithFile, runsBackward: false, cancellationToken);
        return preparation.RequireAlone<TIndex>(graph);
    }

    /// <summary>
    /// Whether the file was saved for these nodes, arcs and weights. <c>Prepare</c> checks this for each index it reads.
    /// </summary>
    public bool IsFor(Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return graph.Fingerprint == _file.GraphFingerprint;
    }

    /// <summary>
    /// Turns any name into a valid <see cref="IStorableIndex{TSelf, TGraph}.Kind"/>, for a generic index whose kind holds the
    /// names of its type arguments. A valid kind stays as it is. Any other name is shortened if need be, gets a question mark for
    /// each character that is not printable ASCII, and ends in a hash of the whole name.
    /// </summary>
    public static string ToKind(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (FileFormat.IsValidKind(name))
        {
            return name;
        }

        string hash = $"#{XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(name)):x16}";
        var start = name.Take(FileFormat.MaxKindLength - hash.Length);
        return string.Concat(start.Select(letter => letter is >= ' ' and <= '~' ? letter : '?')) + hash;
    }

    /// <summary>Closes the file.</summary>
    public void Dispose()
    {
        _isDisposed = true;
        _file.Dispose();
    }

    internal static void Save(
        string path, Graph graph, IEnumerable<IIndex> indexes, Func<IIndex, Graph> graphOf, CancellationToken cancellationToken)
    {
        var sections = IndexSections.Of(indexes, graphOf, cancellationToken);
        SectionWriter.Save(path, graph.Fingerprint, sections, cancellationToken);
    }

    /// <summary>Reads an index that fits a graph. Returns null if the file lacks one and it may be built instead.</summary>
    internal TIndex? Restore<TIndex, TGraph>(TGraph graph, Preparation preparation)
        where TIndex : class, IStorableIndex<TIndex, TGraph>
        where TGraph : Graph
    {
        var restored = _restored.GetOrCreateValue(preparation);
        var offers = _file.Sections.Where(section => section.Kind == TIndex.Kind).ToList();
        var candidates = offers.Where(section => section.GraphFingerprint == graph.Fingerprint);
        var holder = preparation.StoredHolder as Section;
        if (holder is not null)
        {
            // An index was saved after those that it requires, so the nearest section before it is the right one.
            candidates = candidates.Where(section => section.Start < holder.Start).Reverse();
        }

        foreach (var section in candidates)
        {
            var index = holder is not null && restored.GetValueOrDefault(section) is TIndex known
                ? known
                : Read<TIndex, TGraph>(section, graph, preparation);
            if (index.Fits(graph, preparation))
            {
                restored[section] = index;
                return index;
            }
        }

        // A saved index that does not fit is the caller's mistake, unless it already serves the graph of another layer.
        if (!offers.TrueForAll(restored.ContainsKey))
        {
            throw new IndexMismatchException(
                $"The file '{_file.Path}' does not fit. {IndexMismatchException.OtherGraph(typeof(TIndex)).Message}");
        }

        if (!_buildMissing)
        {
            throw _file.Lacks(offers.Count == 0 ? TIndex.Kind : $"second {TIndex.Kind}");
        }

        preparation.Warn($"The file '{_file.Path}' holds no {TypeNames.Of(typeof(TIndex))}, so it was built.");
        return null;
    }

    private TIndex Read<TIndex, TGraph>(Section section, TGraph graph, Preparation preparation)
        where TIndex : class, IStorableIndex<TIndex, TGraph>
        where TGraph : Graph
    {
        if (_isDisposed)
        {
            throw new ObjectDisposedException(
                nameof(IndexFile),
                $"The file '{_file.Path}' was disposed before Prepare read it. Keep it open until Prepare returns.");
        }

        object? outer = preparation.StoredHolder;
        preparation.StoredHolder = FollowsTwins(section) ? section : null;
        try
        {
            return _file.Read(
                section, TIndex.Version, reader => TIndex.Read(reader, graph, preparation), preparation.CancellationToken);
        }
        finally
        {
            preparation.StoredHolder = outer;
        }
    }

    /// <summary>
    /// Whether two earlier sections have the same kind and this section's graph. It then matters which of the two is given to
    /// this section's index, if it requires that kind.
    /// </summary>
    private bool FollowsTwins(Section section)
    {
        var earlierKinds = _file.Sections
            .Where(other => other.Start < section.Start && other.GraphFingerprint == section.GraphFingerprint)
            .Select(other => other.Kind)
            .ToList();
        return earlierKinds.Distinct().Count() < earlierKinds.Count;
    }
}
