namespace MixinRouting.Turns.Rules;

internal sealed partial class RuleMatcher
{
    /// <summary>
    /// Fills a matcher's tables from the tree of its rules. Each state has a fallback, which is Aho and Corasick's failure link:
    /// the state of the next shorter suffix that begins a rule. A step is also taken from the fallback, so that a rule which
    /// begins in the middle of another is not missed.
    /// </summary>
    private sealed class Builder(RuleMatcher matcher, Graph<int> graph, RuleTree tree)
    {
        /// <summary>The states that are inside a rule and have no row yet.</summary>
        private readonly Queue<(int State, Match Match)> _pending = new();

        /// <summary>The states of those suffixes that begin only rules over nodes.</summary>
        private readonly Dictionary<Match, int> _statesByNodes = [];

        public void FillTables()
        {
            AddStatesOfSingleArcs();

            // The queue hands out shorter suffixes first, so a state's fallback has its row before the state needs it.
            while (_pending.TryDequeue(out var next))
            {
                AddRow(next.State, next.Match);
            }
        }

        private void AddStatesOfSingleArcs()
        {
            var nextSlots = new int[graph.NodeCount];
            for (int arc = 0; arc < graph.ArcCount; arc++)
            {
                int tail = graph.Tails[arc];
                int byArcs = tree.Child(RuleTree.ArcRoot, arc);
                int byNodes = tree.Child(tree.Child(RuleTree.NodeRoot, tail), graph.Heads[arc]);
                bool isClosed = CompletesBan(byArcs, byNodes);

                int state = AddState(arc);
                matcher._arcs[arc] = (isClosed ? Banned : state, nextSlots[tail]);
                nextSlots[tail]++;

                bool beginsRule = tree.HasChildren(byArcs) || tree.HasChildren(byNodes);
                if (beginsRule && !isClosed)
                {
                    _pending.Enqueue((state, new Match(byArcs, byNodes, Fallback: Start)));
                }
            }
        }

        private void AddRow(int state, Match match)
        {
            int lastArc = matcher.LastArc(state);
            matcher._states[state] = (lastArc, Row: matcher._transitions.Count);
            foreach (var arc in graph.Outgoing[graph.Heads[lastArc]])
            {
                var (next, cost) = Follow(match, arc.Id, arc.Neighbor);
                if (cost.Brief == TurnCost.NotBrief)
                {
                    int briefCount = matcher._transitions.Count - matcher._exactCosts.Count;
                    matcher._exactCosts.AddRange(Enumerable.Repeat(default(TurnCost), briefCount));
                    matcher._exactCosts.Add(cost);
                }

                matcher._transitions.Add(new(next, cost.Brief));
            }
        }

        private (int State, TurnCost Cost) Follow(Match match, int arc, int head)
        {
            int fallback = matcher.Step(match.Fallback, arc).State;
            if (fallback == Banned)
            {
                return (Banned, default);
            }

            int byArcs = tree.Child(match.ByArcs, arc);
            int byNodes = tree.Child(match.ByNodes, head);
            if (!tree.MayLeave(match.ByArcs, arc) || CompletesBan(byArcs, byNodes))
            {
                return (Banned, default);
            }

            var next = new Match(KeepIfUnfinished(byArcs), KeepIfUnfinished(byNodes), fallback);
            var costOfShorterSuffixes = matcher.ExactCost(match.Fallback, arc);
            return (FindOrAddState(next, arc), costOfShorterSuffixes.Plus(tree.Cost(byArcs)));
        }

        private bool CompletesBan(int byArcs, int byNodes) => tree.IsForbidden(byArcs) || tree.IsForbidden(byNodes);

        /// <summary>A position from which no rule goes on has no bearing on later steps, and so is forgotten.</summary>
        private int KeepIfUnfinished(int position) => tree.HasChildren(position) ? position : RuleTree.Nowhere;

        private int FindOrAddState(Match match, int lastArc)
        {
            bool beginsRuleOverArcs = match.ByArcs != RuleTree.Nowhere;
            bool beginsRuleOverNodes = match.ByNodes != RuleTree.Nowhere;
            if (!beginsRuleOverArcs && !beginsRuleOverNodes)
            {
                return match.Fallback;
            }

            // Walks over the same nodes share a state. Otherwise each pair of parallel arcs would double the number of states.
            bool isShared = !beginsRuleOverArcs;
            if (isShared && _statesByNodes.TryGetValue(match, out int known))
            {
                return known;
            }

            int state = AddState(lastArc);
            _pending.Enqueue((state, match));
            if (isShared)
            {
                _statesByNodes.Add(match, state);
            }

            return state;
        }

        private int AddState(int lastArc)
        {
            matcher._states.Add((lastArc, NoRow));
            return matcher._states.Count - 1;
        }
    }

    /// <summary>How far one suffix of a walk has come through the rules.</summary>
    /// <param name="ByArcs">The suffix's position in the tree of rules over arcs.</param>
    /// <param name="ByNodes">Its position in the tree of rules over nodes.</param>
    /// <param name="Fallback">The state that stands for all shorter suffixes.</param>
    private readonly record struct Match(int ByArcs, int ByNodes, int Fallback);
}
