using MixinRouting;

namespace ArcFlags;

/// <summary>
/// Skips each arc that has no flag for the target's region. Because it is a pruner, the compiler refuses it beside a filter or a
/// penalty, which would change the shortest paths.
/// </summary>
[Aspect]
[Alternative<CHPotential>]
public struct ArcFlagPruning : IUsesIndex<ArcFlagIndex>, IArcPruner
{
    private ArcFlagIndex _index;

    public void Attach(ArcFlagIndex index) => _index = index;

    public readonly bool PrunesArc(int arc, int tail, int target) => !_index.LeadsTowards(arc, target);
}
