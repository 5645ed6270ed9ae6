using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace PoolCut.Cli.Tests;

/// <summary>Runs the command as a process: the build beside the tests, or the binary that <c>POOLCUT_BINARY</c> names.</summary>
internal static partial class Tool
{
    public sealed record Outcome(int ExitCode, string Output, string Error);

    /// <summary>Runs a command line, split at spaces outside double quotes, by default from the root of the checkout.</summary>
    public static Outcome Run(string commandLine, byte[]? input = null, string? folder = null)
    {
        using var process = Start(commandLine, folder);
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        process.StandardInput.BaseStream.Write(input ?? []);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            process.Kill();
            Assert.Fail($"poolcut {commandLine} hangs.");
        }

        return new Outcome(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>The document of a run that must succeed.</summary>
    public static JsonElement Json(string commandLine, byte[]? input = null)
    {
        var outcome = Run(commandLine + " --json", input);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return JsonElement.Parse(outcome.Output);
    }

    /// <summary>The message of a run that must be refused as bad input.</summary>
    public static string Refusal(string commandLine, byte[]? input = null)
    {
        var outcome = Run(commandLine, input);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.DoesNotContain("   at ", outcome.Error, StringComparison.Ordinal);
        return outcome.Error;
    }

    public static Process Start(string commandLine, string? folder = null)
    {
        var binary = Environment.GetEnvironmentVariable("POOLCUT_BINARY");
        string[] launcher = binary is null ? [Path.Combine(AppContext.BaseDirectory, "PoolCut.Cli.dll")] : [];
        var words = Word().Matches(commandLine).Select(word => word.Value.Trim('"'));
        return Process.Start(new ProcessStartInfo(binary ?? "dotnet", [.. launcher, .. words])
        {
            WorkingDirectory = folder ?? Repository.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        })!;
    }

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();
}
