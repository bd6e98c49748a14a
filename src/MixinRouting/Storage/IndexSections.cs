using MixinRouting.Primitives;

namespace MixinRouting.Storage;

/// <summary>
/// Decides which sections a file gets, and in which order. Loading relies on two things: a kind stands for one type of data, and
/// the nearest section of a kind before an index is the one that the index requires.
/// </summary>
internal static class IndexSections
{
    public static List<SectionWriter.Content> Of(
        IEnumerable<IIndex> indexes, Func<IIndex, Graph> graphOf, CancellationToken cancellationToken)
    {
        var sections = new List<SectionWriter.Content>();
        var firstOfKind = new Dictionary<string, IStorableIndex>();
        var latest = new Dictionary<(string Kind, ulong GraphFingerprint), IIndex>();
        foreach (var index in indexes.SelectMany(Preparation.WithRequired))
        {
            var storable = index as IStorableIndex ?? throw new NotSupportedException(
                $"A {TypeNames.Of(index.GetType())} cannot be saved: it does not implement IStorableIndex<TSelf, TGraph>.");
            var (kind, version) = storable.Layout;
            ulong fingerprint = graphOf(index).Fingerprint;
            if (!firstOfKind.TryAdd(kind, storable))
            {
                RequireInterchangeable(firstOfKind[kind], storable, cancellationToken);
            }

            // A required index is written again if another of its kind has come between it and the one that holds it.
            if (!ReferenceEquals(latest.GetValueOrDefault((kind, fingerprint)), index))
            {
                latest[(kind, fingerprint)] = index;
                sections.Add(new(kind, version, fingerprint, storable.Write));
            }
        }

        return sections;
    }

    private static void RequireInterchangeable(IStorableIndex first, IStorableIndex second, CancellationToken cancellationToken)
    {
        if (first.GetType() == second.GetType())
        {
            return;
        }

        if (first.Layout != second.Layout || ChecksumOf(first) != ChecksumOf(second))
        {
            throw new InvalidOperationException(
                $"{first.GetType()} and {second.GetType()} cannot be saved together: both have the kind '{first.Layout.Kind}', "
                + "so one would be loaded as the other. Give each index its own Kind, and each container shape its own Name.");
        }

        ulong ChecksumOf(IStorableIndex index)
        {
            var writer = new IndexWriter(Stream.Null, cancellationToken);
            index.Write(writer);
            return writer.Checksum;
        }
    }
}
