using MixinRouting;

[Aspect]
public readonly partial struct AvoidTolls(bool[] hasToll) : IArcFilter
{
    public bool Allows(int arc) => !hasToll[arc];
}

[Search]
[Mixin<GoalDirected<Euclidean>>, Mixin<AvoidTolls>, Mixin<Counting>]
public partial struct TollFreeSearch;
