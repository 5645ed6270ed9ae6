using System.Text.RegularExpressions;

namespace PoolCut.Cli.Tests;

/// <summary>What the README, the docs and the help tell a user to type works as typed.</summary>
public partial class ManualTests
{
    private static IEnumerable<string> Pages =>
        Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md").Append(Path.Combine(Repository.Root, "README.md"));

    [Fact]
    public void Every_command_has_examples_and_every_example_runs()
    {
        var commands = Command().Matches(Tool.Run("--help").Output.Split("Commands:")[1].Split("Examples:")[0]).Select(match => match.Groups[1].Value).ToList();
        Assert.Superset(new HashSet<string> { "cutpoint", "plan", "monitor", "serve" }, commands.ToHashSet());
        var examples = Pages.SelectMany(page => Examples(File.ReadAllText(page))).ToHashSet();
        foreach (var command in commands)
        {
            var own = Examples(Tool.Run(command + " --help").Output.Split("Examples:")[1]).ToList();
            Assert.Contains(own, example => example.StartsWith(command, StringComparison.Ordinal));
            examples.UnionWith(own);
        }

        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch["examples"]);
        foreach (var file in Directory.GetFiles(Path.Combine(Repository.Root, "examples")))
            File.Copy(file, Path.Combine(scratch["examples"], Path.GetFileName(file)));
        Assert.All(examples.Where(example => !example.StartsWith("serve", StringComparison.Ordinal)), example =>
        {
            var outcome = Tool.Run(example, folder: scratch.Folder);
            Assert.True(outcome.ExitCode == 0 && outcome.Output.Length > 0, outcome.Error);
        });
    }

    [Fact]
    public void Every_link_leads_to_a_file() => Assert.All(
        Pages.SelectMany(page => Link().Matches(File.ReadAllText(page)).Select(link => Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value))),
        target => Assert.True(Path.Exists(target)));

    [Theory]
    [InlineData("cutp", "cutpoint")]
    [InlineData("cutpoint ste", "sterrett")]
    [InlineData("plan --max-r", "--max-rounds")]
    [InlineData("plan --objective per-d", "per-detection")]
    public void Completion_offers_commands_procedures_options_and_choices(string line, string expected) =>
        Assert.Contains(expected, Tool.Run($"[suggest] \"{line}\"").Output.ReplaceLineEndings("\n").Split('\n'));

    private static IEnumerable<string> Examples(string text) => Example().Matches(text).Select(match => match.Groups[1].Value.Trim());

    [GeneratedRegex(@"^  ([a-z-]+)", RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex(@"^ *poolcut ([^#>\r\n]+)", RegexOptions.Multiline)]
    private static partial Regex Example();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();
}
