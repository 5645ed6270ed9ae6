using System.CommandLine;

namespace PoolCut.Cli.Shell;

/// <summary>A command whose help ends with examples.</summary>
internal class DocumentedCommand(string name, string description, string[] examples) : Command(name, description)
{
    /// <summary>Whole command lines that run from a clone.</summary>
    public IReadOnlyList<string> Examples => examples;
}
