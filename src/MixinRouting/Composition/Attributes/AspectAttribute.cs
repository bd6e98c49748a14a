namespace MixinRouting;

/// <summary>
/// Marks a struct as an aspect: one feature that searches can mix in, such as a filter or a potential. Its effects and
/// assumptions follow from the hook interfaces that it implements. The properties add what the hooks cannot tell.
/// </summary>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class AspectAttribute : Attribute
{
    /// <summary>The graph that the aspect's index is built on, and whose node and arc ids its hooks see.</summary>
    public GraphLevel Level { get; set; }

    /// <summary>The weights that the aspect's index is built on, where the search's are not <c>int</c>.</summary>
    public IndexWeights IndexWeights { get; set; }

    /// <summary>Effects beyond those of the aspect's hooks.</summary>
    public Effects Effects { get; set; }

    /// <summary>Assumptions beyond those of the aspect's hooks.</summary>
    public Assumptions Assumes { get; set; }

    /// <summary>Assumptions of its hooks that this aspect does not need. The compiler cannot check this claim.</summary>
    public Assumptions Waives { get; set; }
}
