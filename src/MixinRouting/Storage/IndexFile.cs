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
    private readonly ConditionalWeakTable<Preparation, Dictionary<Section, IIndex>> _restored = [];
    private bool _isDisposed;

    private IndexFile(SectionFile file, bool buildMissing) => (_file, _buildMissing) = (file, buildMissing);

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

    /// <summary>Saves indexes that were built on one graph. The file is replaced in one step, or not at all.</summary>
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
        var all = indexes.SelectMany(index => Preparation.WithRequired(index ?? throw new ArgumentNullException(nameof(indexes))));
        List<IIndex> distinct = [.. all.Distinct()];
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
        options = (options ?? new()) with { Settings = [file, .. options?.Settings ?? []] };

        // A file with the forward half of an index is worth loading too.
        return new Preparation(options, runsBackward: false, cancellationToken).RequireAlone<TIndex>(graph);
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
    /// names of its type arguments. A valid kind stays as it is. Any other name is cut short, and ends in a hash of the whole.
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
        string path, Graph graph, IEnumerable<IIndex> indexes, Func<IIndex, Graph> graphOf, CancellationToken cancellationToken) =>
        SectionWriter.Save(path, graph.Fingerprint, IndexSections.Of(indexes, graphOf, cancellationToken), cancellationToken);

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

        // An offer that already serves another layer's graph is no mistake.
        string name = TypeNames.Of(typeof(TIndex));
        if (!offers.TrueForAll(restored.ContainsKey))
        {
            throw new IndexMismatchException(
                $"The file '{_file.Path}' does not fit. {IndexMismatchException.OtherGraph(typeof(TIndex)).Message}");
        }

        if (!_buildMissing)
        {
            throw _file.Lacks(offers.Count == 0 ? TIndex.Kind : $"second {TIndex.Kind}");
        }

        preparation.Warn($"The file '{_file.Path}' holds no {name}, so it was built.");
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
    /// Whether two earlier sections have one kind and one graph, so that it matters which of them an index is given.
    /// </summary>
    private bool FollowsTwins(Section section)
    {
        var seen = new HashSet<string>();
        return _file.Sections.Any(earlier =>
            earlier.Start < section.Start && earlier.GraphFingerprint == section.GraphFingerprint && !seen.Add(earlier.Kind));
    }
}
