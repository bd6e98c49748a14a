using System.Diagnostics;
using System.Numerics;

namespace MixinRouting.Paths;

/// <summary>
/// Constructs the three searches that list paths. A loop is generated for one weight type, so each is declared for all four.
/// </summary>
internal static partial class PathSearches
{
    public static ITreeSearch<TWeight> Backward<TWeight>(Graph<TWeight> graph, BackwardTree<TWeight>.Recorder aspect)
        where TWeight : unmanaged, INumber<TWeight> =>
        Cast<ITreeSearch<TWeight>>(aspect switch
        {
            BackwardTree<int>.Recorder own => new IntTree(IntTree.Prepare(Cast<Graph<int>>(graph)), own),
            BackwardTree<long>.Recorder own => new LongTree(LongTree.Prepare(Cast<Graph<long>>(graph)), own),
            BackwardTree<float>.Recorder own => new FloatTree(FloatTree.Prepare(Cast<Graph<float>>(graph)), own),
            BackwardTree<double>.Recorder own => new DoubleTree(DoubleTree.Prepare(Cast<Graph<double>>(graph)), own),
            _ => throw new UnreachableException(),
        });

    public static ITreeSearch<TWeight> ForSpurs<TWeight>(Graph<TWeight> graph, SpurFinder<TWeight>.AvoidPrefix aspect)
        where TWeight : unmanaged, INumber<TWeight> =>
        Cast<ITreeSearch<TWeight>>(aspect switch
        {
            SpurFinder<int>.AvoidPrefix own => new IntSpurs(IntSpurs.Prepare(Cast<Graph<int>>(graph)), own),
            SpurFinder<long>.AvoidPrefix own => new LongSpurs(LongSpurs.Prepare(Cast<Graph<long>>(graph)), own),
            SpurFinder<float>.AvoidPrefix own => new FloatSpurs(FloatSpurs.Prepare(Cast<Graph<float>>(graph)), own),
            SpurFinder<double>.AvoidPrefix own => new DoubleSpurs(DoubleSpurs.Prepare(Cast<Graph<double>>(graph)), own),
            _ => throw new UnreachableException(),
        });

    public static ISearch<TWeight> AfterDeletion<TWeight>(
        DeletionGraph<TWeight> graph, DeletionWalks<TWeight>.BoundBeforeDeletion aspect)
        where TWeight : unmanaged, INumber<TWeight> =>
        Cast<ISearch<TWeight>>(aspect switch
        {
            DeletionWalks<int>.BoundBeforeDeletion own =>
                new IntDeletion(IntDeletion.Prepare(Cast<DeletionGraph<int>>(graph)), own),
            DeletionWalks<long>.BoundBeforeDeletion own =>
                new LongDeletion(LongDeletion.Prepare(Cast<DeletionGraph<long>>(graph)), own),
            DeletionWalks<float>.BoundBeforeDeletion own =>
                new FloatDeletion(FloatDeletion.Prepare(Cast<DeletionGraph<float>>(graph)), own),
            DeletionWalks<double>.BoundBeforeDeletion own =>
                new DoubleDeletion(DoubleDeletion.Prepare(Cast<DeletionGraph<double>>(graph)), own),
            _ => throw new UnreachableException(),
        });

    /// <summary>Converts between a type with <c>TWeight</c> and the same type with the weight type spelled out.</summary>
    private static T Cast<T>(object value) => (T)value;

    [Search<Graph<int>, int>]
    [Mixin<BackwardTree<int>.Recorder>]
    private partial struct IntTree;

    [Search<Graph<long>, long>]
    [Mixin<BackwardTree<long>.Recorder>]
    private partial struct LongTree;

    [Search<Graph<float>, float>]
    [Mixin<BackwardTree<float>.Recorder>]
    private partial struct FloatTree;

    [Search<Graph<double>, double>]
    [Mixin<BackwardTree<double>.Recorder>]
    private partial struct DoubleTree;

    [Search<Graph<int>, int>]
    [Mixin<SpurFinder<int>.AvoidPrefix>, Mixin<QuaternaryHeap<int>>]
    private partial struct IntSpurs;

    [Search<Graph<long>, long>]
    [Mixin<SpurFinder<long>.AvoidPrefix>, Mixin<QuaternaryHeap<long>>]
    private partial struct LongSpurs;

    [Search<Graph<float>, float>]
    [Mixin<SpurFinder<float>.AvoidPrefix>, Mixin<QuaternaryHeap<float>>]
    private partial struct FloatSpurs;

    [Search<Graph<double>, double>]
    [Mixin<SpurFinder<double>.AvoidPrefix>, Mixin<QuaternaryHeap<double>>]
    private partial struct DoubleSpurs;

    [Search<DeletionGraph<int>, int>]
    [Mixin<DeletionWalks<int>.BoundBeforeDeletion>, Mixin<QuaternaryHeap<int>>]
    private partial struct IntDeletion;

    [Search<DeletionGraph<long>, long>]
    [Mixin<DeletionWalks<long>.BoundBeforeDeletion>, Mixin<QuaternaryHeap<long>>]
    private partial struct LongDeletion;

    [Search<DeletionGraph<float>, float>]
    [Mixin<DeletionWalks<float>.BoundBeforeDeletion>, Mixin<QuaternaryHeap<float>>]
    private partial struct FloatDeletion;

    [Search<DeletionGraph<double>, double>]
    [Mixin<DeletionWalks<double>.BoundBeforeDeletion>, Mixin<QuaternaryHeap<double>>]
    private partial struct DoubleDeletion;
}
