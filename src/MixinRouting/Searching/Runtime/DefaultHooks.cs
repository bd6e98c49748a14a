using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace MixinRouting.Runtime;

/// <summary>
/// For generated code: whether a struct may inherit a member of a hook from an interface's default implementation. The runtime
/// calls such a member on a boxed copy, so the caller must copy the box back, or the struct loses what the member changed.
/// </summary>
/// <typeparam name="TStruct">An aspect, a queue or a graph.</typeparam>
/// <typeparam name="THook">The interface that it is called through.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DefaultHooks<TStruct, THook>
{
    /// <summary>
    /// True if calls need the copy back. The JIT treats it as a constant, and drops the branch that is not taken.
    /// </summary>
    public static bool RunOnCopy { get; } = IsMutableStruct() && MayInheritMember();

    private static bool IsMutableStruct() =>
        typeof(TStruct).IsValueType && !typeof(TStruct).IsDefined(typeof(IsReadOnlyAttribute));

    [UnconditionalSuppressMessage("Trimming", "IL2087", Justification = "Members that were trimmed are never called.")]
    private static bool MayInheritMember()
    {
        // The library's own structs implement their hooks themselves.
        if (typeof(TStruct).Assembly == typeof(IArcFilter).Assembly)
        {
            return false;
        }

        // Under Native AOT, reflection cannot tell which type implements a member. Copying back is right either way.
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            return true;
        }

        var implementations = typeof(TStruct).GetInterfaceMap(typeof(THook)).TargetMethods;
        return implementations.Any(method => method?.DeclaringType?.IsInterface == true);
    }
}
