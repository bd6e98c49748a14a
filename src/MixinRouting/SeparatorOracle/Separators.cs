namespace MixinRouting;

/// <summary>Answers every query from a <see cref="SeparatorHierarchy"/>, so that the loop never runs.</summary>
[Aspect(Level = GraphLevel.Rewritten)]
[Alternative<CHPotential>]
public struct Separators : IEarlyAnswer<int>, IUsesIndex<SeparatorHierarchy>
{
    private SeparatorHierarchy _oracle;

    /// <inheritdoc/>
    public void Attach(SeparatorHierarchy index) => _oracle = index;

    /// <inheritdoc/>
    public readonly bool TryAnswer(int source, int target, List<int>? arcs, out int distance)
    {
        distance = arcs is null ? _oracle.Distance(source, target) : _oracle.Answer(source, target, arcs);
        return true;
    }
}
