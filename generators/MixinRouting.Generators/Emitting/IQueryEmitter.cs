namespace MixinRouting.Generators.Emitting;

/// <summary>Emits a search's query methods. Each of them passes its arguments on to the engine.</summary>
internal interface IQueryEmitter
{
    /// <summary>The interfaces that the query methods implement.</summary>
    IEnumerable<string> Interfaces { get; }

    void Emit();
}
