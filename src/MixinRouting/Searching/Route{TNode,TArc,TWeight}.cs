using System.Globalization;
using System.Numerics;
using System.Text;

namespace MixinRouting;

/// <summary>
/// A route in your own terms, such as towns and roads, or cells and steps. If there is no route, <see cref="Found"/> is false, as
/// it is for the default value.
/// </summary>
public readonly struct Route<TNode, TArc, TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    private readonly TWeight _distance;
    private readonly TNode[]? _nodes;
    private readonly TArc[]? _arcs;

    /// <summary>Describes a route that was found. It keeps both arrays.</summary>
    /// <exception cref="ArgumentException">There is not exactly one node more than there are arcs.</exception>
    public Route(TWeight distance, TNode[] nodes, TArc[] arcs)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        ArgumentNullException.ThrowIfNull(arcs);
        ArgumentOutOfRangeException.ThrowIfNotEqual(nodes.Length, arcs.Length + 1);
        _distance = distance;
        _nodes = nodes;
        _arcs = arcs;
    }

    /// <summary>Whether there is a route.</summary>
    public bool Found => _nodes is not null;

    /// <summary>The route's length with all penalties, or <see cref="Distances.Infinity"/> if there is no route.</summary>
    public TWeight Distance => Found ? _distance : Distances.Infinity<TWeight>();

    /// <summary>The nodes from the source to the target, both included. Empty if there is no route.</summary>
    public TNode[] Nodes => _nodes ?? [];

    /// <summary>The arcs in the order of travel.</summary>
    public TArc[] Arcs => _arcs ?? [];

    /// <inheritdoc/>
    public override string ToString()
    {
        if (!Found)
        {
            return "no route";
        }

        var text = new StringBuilder().Append(CultureInfo.InvariantCulture, $"{Distance} via {Nodes[0]}");
        foreach (var node in Nodes.Skip(1))
        {
            text.Append(CultureInfo.InvariantCulture, $" → {node}");
        }

        return text.ToString();
    }
}
