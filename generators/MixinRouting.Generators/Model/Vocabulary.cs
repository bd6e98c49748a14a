namespace MixinRouting.Generators.Model;

// The generator cannot reference the library, so these repeat its enums value for value. A test keeps them equal.

internal enum GraphLevel
{
    Input,
    Rewritten,
    Top,
}

internal enum IndexWeights
{
    Exact,
    RoundedDown,
    Ignored,
}

[Flags]
internal enum Effects
{
    None = 0,
    ChangesArcs = 1,
    LowersWeights = 2,
    ForwardOnly = 4,
    MergesArcs = 8,
    SkipsNodes = 16,
}

[Flags]
internal enum Assumptions
{
    None = 0,
    ArcsAsPrepared = 1,
    NoLowerWeights = 2,
    RunsBackward = 4,
    SeesEveryArc = 8,
    SettlesInOrder = 16,
}
