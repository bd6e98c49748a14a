using MixinRouting.Turns.Rules;

namespace MixinRouting.Turns.Layers;

/// <summary>
/// Builds the <see cref="ExpandedGraph"/>. Each state of the <see cref="TurnAutomaton"/> gets a lane: a copy of the state's last
/// arc, from an exit node in the junction at its tail to an entry node in the junction at its head. Within a junction, each legal
/// turn is an arc from an entry to an exit. Without forbidden paths there is exactly one lane for each input arc.
/// </summary>
internal static class JunctionExpander
{
    private const string Stage = "Expanding junctions";
    private const int StatesPerReport = 1 << 12;

    /// <summary>Besides its entries and exits, each junction has a source and a sink.</summary>
    private const int SourceAndSink = 2;

    public static LayerTables Expand(Graph<int> input, TurnAutomaton automaton, Preparation preparation)
    {
        preparation.Report(Stage, 0);
        LayerDraft.RequireRoom(input, automaton, isCopied: _ => true);

        // A junction's source has rank 0, so the ends of its lanes are ranked from 1.
        var laneEndCounts = new int[input.NodeCount];
        var ranks = new (int Exit, int Entry)[automaton.StateCount];
        for (int state = RuleMatcher.Start + 1; state < automaton.StateCount; state++)
        {
            int arc = automaton.LastArc(state);
            ranks[state].Exit = AddLaneEnd(input.Tails[arc]);
            ranks[state].Entry = AddLaneEnd(input.Heads[arc]);
        }

        var draft = new LayerDraft(input.NodeCount, junction => laneEndCounts[junction] + SourceAndSink);
        for (int junction = 0; junction < input.NodeCount; junction++)
        {
            AddTurns(draft.SourceNode(junction), junction, RuleMatcher.Start);
        }

        for (int state = RuleMatcher.Start + 1; state < automaton.StateCount; state++)
        {
            int arc = automaton.LastArc(state);
            int exit = draft.NodeAt(input.Tails[arc], ranks[state].Exit);
            int entry = draft.NodeAt(input.Heads[arc], ranks[state].Entry);
            draft.AddArc(exit, entry, input.Weights[arc], arc);
            AddTurns(entry, input.Heads[arc], state);
            if (state % StatesPerReport == 0)
            {
                preparation.Report(Stage, (double)state / automaton.StateCount);
            }
        }

        preparation.Report(Stage, 1);
        return draft.Finish();

        // Returns the rank of the new node.
        int AddLaneEnd(int junction)
        {
            laneEndCounts[junction]++;
            return laneEndCounts[junction];
        }

        // Joins an entry, or the source, to each exit that a walk in this state may take, and to the sink.
        void AddTurns(int entry, int junction, int state)
        {
            foreach (var arc in input.Outgoing[junction])
            {
                var (next, cost) = automaton.Step(state, arc.Id);
                if (next != RuleMatcher.Banned)
                {
                    draft.AddArc(entry, draft.NodeAt(junction, ranks[next].Exit), cost);
                }
            }

            draft.AddArc(entry, draft.TargetNode(junction), weight: 0);
        }
    }
}
