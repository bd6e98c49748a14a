using System.Globalization;

namespace MixinRouting.OwnObjects;

/// <summary>Puts the user's keys and objects into messages, in place of node ids and arc ids.</summary>
/// <remarks>
/// The core's exceptions have their ids only in their messages. Only those whose wording is known are rewritten, because other
/// messages may come from the user's own code or speak of a layer's ids.
/// </remarks>
internal sealed class NetworkNames(Graph graph, Func<int, object> keyOf, Func<int, object?> objectOf)
{
    private const int MostArcsShown = 8;

    public string Node(int node) => FormattableString.Invariant($"'{keyOf(node)}'");

    public string Arc(int arc) => FormattableString.Invariant($"'{objectOf(arc)}'");

    /// <summary>The same failure in the user's terms, with the original inside it, or null if it needs no translation.</summary>
    /// <param name="error">What the core has thrown.</param>
    /// <param name="tooLargeFor">The end of the message if a distance has overflowed, after "is too large for".</param>
    public Exception? Translate(Exception error, string tooLargeFor)
    {
        string message = error.Message;
        if (error is OverflowException && message.StartsWith("Overflow: the ", StringComparison.Ordinal))
        {
            int? source = IdAfter(" from node ", message, graph.NodeCount);
            int? target = IdAfter(" to node ", message, graph.NodeCount);
            return source is null || target is null ? null : Overflow(source.Value, target.Value, tooLargeFor, error);
        }

        if (error is BridgingException { Cycle.Count: > 0 } bridging)
        {
            string cycle = string.Join(", ", bridging.Cycle.Take(MostArcsShown).Select(Arc));
            string rest = bridging.Cycle.Count > MostArcsShown ? ", ..." : "";
            string reason = $"a rule binds at every node of the legal cycle over {cycle}{rest}";
            return new BridgingException(reason, [.. bridging.Cycle]);
        }

        bool isBadCost = message.Contains(" gave the cost ", StringComparison.Ordinal);
        if (isBadCost && IdAfter(" for arc ", message, graph.ArcCount) is { } arc)
        {
            string byId = FormattableString.Invariant($" for arc {arc}");
            return Reworded(error, message.Replace(byId, $" for {Arc(arc)}", StringComparison.Ordinal));
        }

        bool lacksPositions = message.Contains(" coordinates, and the graph has none.", StringComparison.Ordinal);
        return lacksPositions
            ? Reworded(error, $"{message.Split('.')[0]}. Set Position or GeoPosition in the network's options.")
            : null;
    }

    public OverflowException Overflow(int source, int target, string tooLargeFor, Exception? cause = null) =>
        new($"Overflow: the distance from {Node(source)} to {Node(target)} is too large for {tooLargeFor}", cause);

    /// <summary>Translates the failures of a lazy list, which come only while it is enumerated.</summary>
    public IEnumerable<T> Translating<T>(IEnumerable<T> items, string tooLargeFor)
    {
        using var enumerator = items.GetEnumerator();
        while (MoveNext())
        {
            yield return enumerator.Current;
        }

        bool MoveNext()
        {
            try
            {
                return enumerator.MoveNext();
            }
            catch (Exception error) when (Translate(error, tooLargeFor) is { } translated)
            {
                throw translated;
            }
        }
    }

    private static Exception? Reworded(Exception error, string message) => error switch
    {
        ArgumentException => new ArgumentException(message, error),
        InvalidOperationException => new InvalidOperationException(message, error),
        _ => null,
    };

    private static int? IdAfter(string words, string message, int idCount)
    {
        int start = message.IndexOf(words, StringComparison.Ordinal);
        if (start < 0)
        {
            return null;
        }

        string digits = string.Concat(message.Skip(start + words.Length).TakeWhile(char.IsAsciiDigit));
        return int.TryParse(digits, CultureInfo.InvariantCulture, out int id) && id < idCount ? id : null;
    }
}
