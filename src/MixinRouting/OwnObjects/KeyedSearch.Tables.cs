namespace MixinRouting.OwnObjects;

// This part fills distance tables, by the quickest method that the search has.
internal sealed partial class KeyedSearch<TKey, TArc, TWeight, TSearch, TInner>
{
    /// <summary>Gives the distance in a column of one row, in the search's unit.</summary>
    private delegate TInner? Row(int column);

    public override TWeight?[,] FindTable(
        IEnumerable<TKey> sources, IEnumerable<TKey> targets, CancellationToken cancellationToken = default)
    {
        int[] from = _network.FindAll(sources);
        int[] to = _network.FindAll(targets);
        return Ask(() => Fill(from, to, cancellationToken));
    }

    private TWeight?[,] Fill(int[] sources, int[] targets, CancellationToken cancellationToken)
    {
        bool hasHierarchy = _prepared.ShortcutLayer is ContractionHierarchy;
        var swept = hasHierarchy ? _prepared.FindTable(sources, targets, cancellationToken) : null;
        var table = new TWeight?[sources.Length, targets.Length];
        for (int row = 0; row < sources.Length; row++)
        {
            var distanceIn = swept is null ? SearchRow(sources[row], targets, cancellationToken) : ReadRow(swept, row);
            for (int column = 0; column < targets.Length; column++)
            {
                table[row, column] = _answers.ToDistance(distanceIn(column), sources[row], targets[column]);
            }
        }

        return table;
    }

    private static Row ReadRow(DistanceTable swept, int row) =>
        column => swept[row, column] is { } distance ? TInner.CreateTruncating(distance) : null;

    private Row SearchRow(int source, int[] targets, CancellationToken cancellationToken)
    {
        if (targets.Length > 1 && _search is ITreeSearch<TInner> trees)
        {
            var tree = trees.FindAll(source, cancellationToken);
            return column => tree.DistanceTo(targets[column]);
        }

        return column => _search.FindDistance(source, targets[column], cancellationToken);
    }
}
