namespace MixinRouting;

/// <summary>An arc of a <see cref="GridMap"/>: a step from a cell to one of its neighbours.</summary>
/// <param name="From">The cell that the step leaves.</param>
/// <param name="To">The cell that the step enters.</param>
public readonly record struct GridStep(GridCell From, GridCell To);
