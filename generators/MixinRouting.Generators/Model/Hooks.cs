namespace MixinRouting.Generators.Model;

/// <summary>One flag for each hook interface.</summary>
[Flags]
internal enum Hooks
{
    None = 0,
    Filter = 1 << 0,
    Penalty = 1 << 1,
    TimedPenalty = 1 << 2,
    Weight = 1 << 3,
    WalkState = 1 << 4,
    Potential = 1 << 5,
    BackwardPotential = 1 << 6,
    ArcPruner = 1 << 7,
    BackwardArcPruner = 1 << 8,
    NodePruner = 1 << 9,
    StallRule = 1 << 10,
    StopRule = 1 << 11,
    EarlyAnswer = 1 << 12,
    MeetingRule = 1 << 13,
    Queue = 1 << 14,
    StartObserver = 1 << 15,
    SettleObserver = 1 << 16,
    DistanceObserver = 1 << 17,
    ScanObserver = 1 << 18,
    RelaxObserver = 1 << 19,
    RewritingLayer = 1 << 20,
    ShortcutLayer = 1 << 21,
    SuccessorRule = 1 << 22,
    MoveFilter = 1 << 23,
    MovePenalty = 1 << 24,
    GoalPotential = 1 << 25,
    StatePotential = 1 << 26,
    StateObserver = 1 << 27,
    MoveObserver = 1 << 28,
}
