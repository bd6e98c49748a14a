using System.CommandLine;

namespace MixinRouting.Cli.Commands;

/// <summary>A command of the tool. Its constructor adds its flags, in the order in which the help lists them.</summary>
internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>Does the work and returns the exit status.</summary>
    public abstract int Run(Invocation call);

    protected void AddAll(params Option[] options) => Array.ForEach(options, Add);
}
