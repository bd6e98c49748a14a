namespace MixinRouting.Benchmarks;

/// <summary>One benchmark command. The program finds every class that implements this.</summary>
internal interface ISuite
{
    string Name { get; }

    string Description { get; }

    void Run(string[] arguments);
}
