using System.CommandLine;
using PoolCut.Reporting.Output;

namespace PoolCut.Cli.Shell;

/// <summary>Parses the command line, runs the command, and turns every failure into a message and an exit code.</summary>
internal static class CommandLine
{
    private const int Fault = 1;
    private const int BadInput = 2;

    public static int Run(string[] args, DocumentedCommand[] commands)
    {
        var root = new Command("poolcut", "When does pooled testing pay, how should you pool, and when should you stop?");
        root.Add(new System.CommandLine.Help.HelpOption());
        foreach (var command in commands)
            root.Add(command);

        try
        {
            var parsed = root.Parse(args, new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
                throw new PoolCutException(parsed.Errors[0].Message);
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        }
        catch (Exception e) when (e is PoolCutException or IOException or UnauthorizedAccessException)
        {
            return Fail(e.Message, BadInput);
        }
        catch (Exception e)
        {
            return Fail($"this is a fault in PoolCut, not in your input: {e.GetType().Name}: {e.Message}", Fault);
        }
    }

    private static int Fail(string message, int exitCode)
    {
        Console.Error.WriteLine("poolcut: " + string.Join(Environment.NewLine, message.Split('\n').Select(Show.Plain)));
        return exitCode;
    }
}
