using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using MixinRouting.Hierarchies.Ordering;

namespace MixinRouting.Hierarchies.Contracting;

/// <summary>
/// Has the JIT compile the builder's loops on a second thread, while the first still copies the input graph. Otherwise all
/// threads would stand still whenever the first build of a process came to a new step.
/// </summary>
internal static class BuilderWarmUp
{
    private const BindingFlags OwnMembers =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private const DynamicallyAccessedMemberTypes Methods =
        DynamicallyAccessedMemberTypes.PublicMethods | DynamicallyAccessedMemberTypes.NonPublicMethods;

    private static int _hasStarted;

    /// <summary>Starts the warm-up, unless it has run before or the program was compiled ahead of time.</summary>
    public static void Start()
    {
        if (RuntimeFeature.IsDynamicCodeCompiled && Interlocked.Exchange(ref _hasStarted, 1) == 0)
        {
            ThreadPool.UnsafeQueueUserWorkItem(CompileAll, state: null);
        }
    }

    // The classes are in the order in which a build needs them.
    private static void CompileAll(object? state)
    {
        Compile(typeof(WitnessFinder));
        Compile(typeof(NodeContractor));
        Compile(typeof(PriorityOrder));
        Compile(typeof(HierarchyBuilder));
        Compile(typeof(RemainingGraph));
        Compile(typeof(ContractionLog));
    }

    private static void Compile([DynamicallyAccessedMembers(Methods)] Type type)
    {
        foreach (var method in type.GetMethods(OwnMembers))
        {
            bool isHot = method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization);
            if (isHot && !method.ContainsGenericParameters)
            {
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
            }
        }
    }
}
