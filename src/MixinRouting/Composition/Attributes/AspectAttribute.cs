namespace MixinRouting;

/// <summary>
/// Marks a struct that searches can mix in. Its effects and assumptions follow from the hooks that it implements; the
/// properties state what the hooks cannot tell.
/// </summary>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class AspectAttribute : Attribute
{
    /// <summary>The graph that the aspect's index is built on, and whose node and arc ids its hooks see.</summary>
    public GraphLevel Level { get; set; }

    /// <summary>Effects beyond those of the aspect's hooks.</summary>
    public Effects Effects { get; set; }

    /// <summary>Assumptions beyond those of the aspect's hooks.</summary>
    public Assumptions Assumes { get; set; }

    /// <summary>Assumptions of its hooks that this aspect does not need. The compiler takes your word for it.</summary>
    public Assumptions Waives { get; set; }
}
