using System.Runtime.CompilerServices;

namespace MixinRouting.Benchmarks.Searching;

/// <summary>The innermost of the nested structs, which has no hook.</summary>
internal readonly struct NoHooks : IHooks
{
    public bool HasPotential => false;

    public bool Allows(int arc) => true;

    public int Cost(int arc, int weight, int arrival) => weight;

    public int Bound(int node, int target) => 0;

    public void OnSettle(int node)
    {
    }

    public void OnScan(int arc)
    {
    }

    public void OnRelax(int arc, int head)
    {
    }
}

/// <summary>
/// One aspect around the rest: C#'s counterpart of C++ mixins. The JIT decides each type test, and removes the box, when it
/// compiles the struct's instantiation.
/// </summary>
internal struct Nested<TAspect, TInner>(TAspect aspect, TInner inner) : IHooks
    where TAspect : struct
    where TInner : struct, IHooks
{
    private TAspect _aspect = aspect;
    private TInner _inner = inner;

    public bool HasPotential
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _aspect is IPotential<int> || _inner.HasPotential;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(int arc) => (_aspect is not IArcFilter || ((IArcFilter)_aspect).Allows(arc)) && _inner.Allows(arc);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Cost(int arc, int weight, int arrival) => _inner.Cost(
        arc,
        _aspect is IArcPenalty<int> ? Distances.Add(weight, ((IArcPenalty<int>)_aspect).Penalty(arc))
            : _aspect is ITimedArcPenalty<int> ? Distances.Add(weight, ((ITimedArcPenalty<int>)_aspect).Penalty(arc, arrival))
            : weight,
        arrival);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Bound(int node, int target) =>
        _aspect is IPotential<int> ? ((IPotential<int>)_aspect).LowerBound(node, target) : _inner.Bound(node, target);

    // A call through a box would count on a copy, so the observer is reached by its type.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnSettle(int node)
    {
        if (_aspect is Counting)
        {
            Unsafe.As<TAspect, Counting>(ref _aspect).OnSettle(node, Side.Forward);
        }

        _inner.OnSettle(node);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnScan(int arc)
    {
        if (_aspect is Counting)
        {
            Unsafe.As<TAspect, Counting>(ref _aspect).OnScan(arc, Side.Forward);
        }

        _inner.OnScan(arc);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OnRelax(int arc, int head)
    {
        if (_aspect is Counting)
        {
            Unsafe.As<TAspect, Counting>(ref _aspect).OnRelax(arc, head, Side.Forward);
        }

        _inner.OnRelax(arc, head);
    }
}
