using MixinRouting.Turns.Rules;

namespace MixinRouting.Turns.Layers;

/// <summary>
/// Expands every junction. Each state of the rules is one lane along its last arc, from an exit node at the arc's tail to an
/// entry node at its head. Without forbidden paths there is exactly one lane for each arc.
/// </summary>
internal static class JunctionExpander
{
    private const string Stage = "Expanding junctions";
    private const int StatesPerReport = 1 << 12;

    public static LayerTables Expand(Graph<int> input, TurnAutomaton automaton, Preparation preparation)
    {
        preparation.Report(Stage, 0);
        LayerDraft.RequireRoom(input, automaton, _ => true);

        // Within a junction, rank 0 is the source and the last rank is the sink.
        var counts = new int[input.NodeCount];
        var ranks = new (int Exit, int Entry)[automaton.StateCount];
        for (int state = 1; state < automaton.StateCount; state++)
        {
            int arc = automaton.LastArc(state);
            ranks[state] = (++counts[input.Tails[arc]], ++counts[input.Heads[arc]]);
        }

        var draft = new LayerDraft(input.NodeCount, node => counts[node] + 2);
        for (int node = 0; node < input.NodeCount; node++)
        {
            AddTurns(draft.SourceNode(node), node, RuleMatcher.Start);
        }

        for (int state = 1; state < automaton.StateCount; state++)
        {
            int arc = automaton.LastArc(state);
            int entry = draft.SourceNode(input.Heads[arc]) + ranks[state].Entry;
            draft.AddArc(draft.SourceNode(input.Tails[arc]) + ranks[state].Exit, entry, input.Weights[arc], arc);
            AddTurns(entry, input.Heads[arc], state);
            if (state % StatesPerReport == 0)
            {
                preparation.Report(Stage, (double)state / automaton.StateCount);
            }
        }

        preparation.Report(Stage, 1);
        return draft.Finish();

        void AddTurns(int entry, int junction, int state)
        {
            foreach (var arc in input.Outgoing[junction])
            {
                var (next, cost) = automaton.Step(state, arc.Id);
                if (next != RuleMatcher.Banned)
                {
                    draft.AddArc(entry, draft.SourceNode(junction) + ranks[next].Exit, cost);
                }
            }

            draft.AddArc(entry, draft.TargetNode(junction), 0);
        }
    }
}
