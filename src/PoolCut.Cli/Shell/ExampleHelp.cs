using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace PoolCut.Cli.Shell;

/// <summary>The standard help, followed by the command's examples.</summary>
internal sealed class ExampleHelp : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var exitCode = new HelpAction().Invoke(parseResult);
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (var example in ((DocumentedCommand)parseResult.CommandResult.Command).Examples)
            output.WriteLine("  " + example);
        return exitCode;
    }
}
