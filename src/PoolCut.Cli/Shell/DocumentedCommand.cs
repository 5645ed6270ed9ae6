using System.CommandLine;

namespace PoolCut.Cli.Shell;

/// <summary>A command whose help ends with examples.</summary>
internal class DocumentedCommand(string name, string description, string[] examples) : Command(name, description)
{
    /// <summary>Whole command lines that run from a clone.</summary>
    public IReadOnlyList<string> Examples => examples;

    /// <summary>The names under which a request knows the options and arguments.</summary>
    public IReadOnlyList<string> SettingNames => [.. Options.Select(option => option.Name[2..]), .. Arguments.Select(argument => argument.Name)];

    /// <summary>The words given for each option and argument.</summary>
    public Dictionary<string, string[]> Collect(ParseResult parsed)
    {
        var values = new Dictionary<string, string[]>();
        foreach (var option in Options)
        {
            if (parsed.GetResult(option) is { Implicit: false } given)
                values[option.Name[2..]] = [.. given.Tokens.Select(token => token.Value)];
        }

        foreach (var argument in Arguments)
        {
            if (parsed.GetResult(argument) is { Tokens.Count: > 0 } given)
                values[argument.Name] = [.. given.Tokens.Select(token => token.Value)];
        }

        return values;
    }
}
