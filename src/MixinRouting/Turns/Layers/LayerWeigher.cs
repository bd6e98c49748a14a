using System.Numerics;
using MixinRouting.Turns.Rules;

namespace MixinRouting.Turns.Layers;

/// <summary>
/// Computes the weights of a turn layer in any weight type, by running the rules' automaton along the layer's arcs. All walks to
/// a node of the layer pay the same for the same ways on, so the state of the first one that arrives speaks for all.
/// </summary>
/// <param name="tables">The layer.</param>
/// <param name="automaton">The rules that it was built from.</param>
/// <param name="hasTurnArcs">Whether each turn is an arc of its own, which leads to the one arc that it turns into.</param>
internal sealed class LayerWeigher(LayerTables tables, TurnAutomaton automaton, bool hasTurnArcs)
{
    private const int Unreached = -1;

    public TWeight[] Weigh<TWeight>(Graph<TWeight> input, CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var weights = new TWeight[tables.Graph.ArcCount];
        for (int arc = 0; arc < weights.Length; arc++)
        {
            foreach (int lowerArc in tables.LowerArcsOf(arc))
            {
                weights[arc] = Distances.Add(weights[arc], input.Weights[lowerArc]);
            }
        }

        AddTurnCosts(weights, input.NodeCount, cancellationToken);
        return weights;
    }

    private void AddTurnCosts<TWeight>(TWeight[] weights, int inputNodeCount, CancellationToken cancellationToken)
        where TWeight : unmanaged, INumber<TWeight>
    {
        var states = new int[tables.Graph.NodeCount];
        Array.Fill(states, Unreached);
        var pending = new Stack<int>(Enumerable.Range(0, inputNodeCount).Select(tables.SourceNode));
        foreach (int source in pending)
        {
            states[source] = RuleMatcher.Start;
        }

        var outgoing = tables.Graph.Outgoing;
        while (pending.TryPop(out int tail))
        {
            cancellationToken.ThrowIfCancellationRequested();
            foreach (var (head, arc, _) in outgoing[tail])
            {
                var (state, cost) = Follow(states[tail], ArcsTurnedInto(arc, head));
                weights[arc] = Distances.Add(weights[arc], cost.As<TWeight>());
                if (states[head] == Unreached)
                {
                    states[head] = state;
                    pending.Push(head);
                }
            }
        }
    }

    /// <summary>The input arcs whose turn costs an arc of the layer carries.</summary>
    private ReadOnlySpan<int> ArcsTurnedInto(int arc, int head)
    {
        var lowerArcs = tables.LowerArcsOf(arc);
        if (!hasTurnArcs)
        {
            return lowerArcs;
        }

        return lowerArcs.IsEmpty && tables.Graph.Outgoing[head] is [var lane] ? tables.LowerArcsOf(lane.Id) : [];
    }

    private (int State, TurnCost Cost) Follow(int state, ReadOnlySpan<int> arcs) =>
        automaton.Follow(state, arcs)
            ?? throw new InvalidDataException("A turn layer breaks the rules that it was saved with, so its file is damaged.");
}
