using System.CommandLine;
using System.CommandLine.Completions;

namespace PoolCut.Cli.Shell;

/// <summary>
/// Declares options and arguments. All are plain text: the parser would read numbers in the user's culture and accept
/// NaN, so they are read later, by the request.
/// </summary>
internal static class Setting
{
    public static Option<string[]> Value(string name, string placeholder, string description, params string[] aliases) =>
        new("--" + name, aliases) { HelpName = placeholder, Description = description, Arity = ArgumentArity.OneOrMore };

    public static Option<string[]> Values(string name, string placeholder, string description)
    {
        var option = Value(name, placeholder, description);
        option.AllowMultipleArgumentsPerToken = true;
        return option;
    }

    public static Option<string[]> Choice(string name, string description, params string[] words)
    {
        var option = Value(name, string.Join('|', words), description);
        option.CompletionSources.Add(words);
        return option;
    }

    public static Option<bool> Flag(string name, string description) => new("--" + name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>A word given by position. The request knows it by the same name.</summary>
    public static Argument<string> Word(string name, string description, int least) => new(name) { Description = description, Arity = new(least, 1) };

    public static Argument<string[]> Words(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.ZeroOrMore };

    /// <summary>Offers the words on Tab, while the help keeps showing the argument's name.</summary>
    public static Argument<T> Completing<T>(Argument<T> argument, string[] words)
    {
        argument.HelpName = argument.Name;
        argument.CompletionSources.Add(_ => words.Select(word => new CompletionItem(word)));
        return argument;
    }

    public static Option<string[]> Prevalence() => Value("prevalence", "P", "The share of items that are positive: 0.02, 2% or 1/50.", "-p");

    public static Option<string[]> Plot() => Value("plot", "FILE.svg", "Also draw it, into this SVG file.");

    public static Option<bool> RequireProof() => Flag("require-proof", "Exit with code 3 unless the result is proved.");
}
