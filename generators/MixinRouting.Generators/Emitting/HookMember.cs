using MixinRouting.Generators.Model;
using static MixinRouting.Generators.Emitting.Spelling;

namespace MixinRouting.Generators.Emitting;

/// <summary>
/// The signature of one member of a hook interface. In its types, <c>S</c>, <c>M</c> and <c>W</c> stand for the types of the
/// states, the moves and the weights.
/// </summary>
/// <param name="Hook">The hook that declares the member.</param>
/// <param name="Result">The type that the member returns.</param>
/// <param name="Name">The member's name.</param>
/// <param name="Parameters">The parameter list without its parentheses, or null for a property.</param>
internal sealed record HookMember(Hooks Hook, string Result, string Name, string? Parameters)
{
    public static HookMember[] All { get; } =
    [
        new(Hooks.Filter, "bool", "Allows", "int arc"),
        new(Hooks.Penalty, "W", "Penalty", "int arc"),
        new(Hooks.TimedPenalty, "W", "Penalty", "int arc, W arrival"),
        new(Hooks.Weight, "W", "Weight", "int arc, W storedWeight"),
        new(Hooks.WalkState, "bool", "TryAdvance", "ref int state, int arc, out W cost"),
        new(Hooks.Potential, "W", "LowerBound", "int node, int target"),
        new(Hooks.BackwardPotential, "W", "LowerBoundFromSource", "int node, int source"),
        new(Hooks.ArcPruner, "bool", "PrunesArc", "int arc, int tail, int target"),
        new(Hooks.BackwardArcPruner, "bool", "PrunesArcFromSource", "int arc, int head, int source"),
        new(Hooks.NodePruner, "bool", "PrunesNode", "int node, int source, int target"),
        new(
            Hooks.StallRule, "bool", "Stalls",
            $"int node, W distance, {Library}Side side, global::System.ReadOnlySpan<W> labels"),
        new(Hooks.StopRule, "bool", "Stops", "int node, W distance"),
        new(Hooks.EarlyAnswer, "bool", "TryAnswer", $"int source, int target, {ArcList}? arcs, out W distance"),
        new(Hooks.MeetingRule, "bool", "TryChooseSide", $"W forwardKey, W backwardKey, W shortest, out {Library}Side side"),
        new(Hooks.MeetingRule, "bool", "AveragesPotentials", null),
        new(Hooks.Queue, "void", "Push", "W key, int label"),
        new(Hooks.Queue, "bool", "TryPop", "out W key, out int label"),
        new(Hooks.Queue, "void", "Clear", ""),
        new(Hooks.StartObserver, "void", "OnStart", ""),
        new(Hooks.SettleObserver, "void", "OnSettle", $"int node, {Library}Side side"),
        new(Hooks.DistanceObserver, "void", "OnSettle", $"int node, W distance, {Library}Side side"),
        new(Hooks.ScanObserver, "void", "OnScan", $"int arc, {Library}Side side"),
        new(Hooks.RelaxObserver, "void", "OnRelax", $"int arc, int node, {Library}Side side"),
        new(Hooks.SuccessorRule, "void", "AddSuccessors", $"int node, int arrival, int target, {Library}ArcList<W> successors"),
        new(Hooks.SuccessorRule, "void", "Unpack", $"int node, int successor, int head, {Library}ArcList<W> arcs"),
        new(Hooks.MoveFilter, "bool", "Allows", "in S state, M move, in S nextState"),
        new(Hooks.MovePenalty, "W", "Penalty", "in S state, M move, in S nextState"),
        new(Hooks.GoalPotential, "W", "LowerBound", "in S state"),
        new(Hooks.StatePotential, "W", "LowerBound", "in S state, in S goal"),
        new(Hooks.StateObserver, "void", "OnSettle", "in S state, W distance"),
        new(Hooks.MoveObserver, "void", "OnRelax", "in S state, M move, in S nextState"),
    ];

    /// <summary>The arguments that pass the member's own parameters on, or null for a property.</summary>
    public string? Arguments
    {
        get
        {
            string[]? parameters = Parameters?.Split([", "], StringSplitOptions.RemoveEmptyEntries);
            return parameters is null ? null : CommaList(parameters.Select(ArgumentFor));
        }
    }

    /// <summary>What follows the dot in a call: the name, and the arguments unless the member is a property.</summary>
    public string Access(string? arguments) => arguments is null ? Name : $"{Name}({arguments})";

    /// <summary>Drops a parameter's type, and keeps its name and any <c>in</c>, <c>ref</c> or <c>out</c>.</summary>
    private static string ArgumentFor(string parameter)
    {
        string[] words = parameter.Split(' ');
        return words is [var modifier, _, var name] ? $"{modifier} {name}" : words[1];
    }
}
