using PoolCut.Notices;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;
using PoolCut.Reporting.Output;

namespace PoolCut.Cli.Shell;

internal sealed record UnknownCommand(string Typed, IReadOnlyList<string> Known) : Notice("unknown-command")
{
    public override string Wording(Terms terms) =>
        $"There is no command {Show.Quoted(Typed)}.{Nearest.Hint(Typed, Known)}";
}

internal sealed record SubcommandNeeded(string Group, IReadOnlyList<Command> Subcommands) : Notice("subcommand-needed")
{
    public override string Wording(Terms terms) =>
        $"{Group} needs one of: {string.Join(", ", Subcommands.Select(command => command.Word))}. "
        + $"See 'poolcut {Group} --help'.";
}

internal sealed record OptionBeforeCommand(string Typed) : Notice("option-before-command")
{
    public override string Wording(Terms terms) =>
        $"Name a command first: an option such as {Show.Quoted(Typed)} goes after it.";
}

internal sealed record ValueNeeded(Option Option) : Notice("value-needed")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Option.Setting)} needs a value: {terms.Given(Option.Setting, Option.Placeholder)}.";
}

internal sealed record FlagWithValue(Option Flag) : Notice("flag-with-value")
{
    public override string Wording(Terms terms) => $"{terms.Name(Flag.Setting)} takes no value.";
}

/// <summary>A word that is given by position was left out.</summary>
internal sealed record ArgumentNeeded(Command Command, Option Argument) : Notice("argument-needed")
{
    public override string Wording(Terms terms) =>
        $"{Command.Name} needs a {Argument.Name}, for example: {Command.Examples[0]}.";
}

/// <param name="Typed">The word.</param>
/// <param name="Lists">The options that take several values of what the option before it takes one of.</param>
internal sealed record UnexpectedWord(string Typed, IReadOnlyList<Option> Lists) : Notice("unexpected-word")
{
    public override string Wording(Terms terms) => $"{Show.Quoted(Typed)} was not expected. " + (Lists.Count == 0
        ? "Put a value that holds spaces in quotes."
        : $"For several values, use {string.Join(" or ", Lists.Select(list => terms.Name(list.Setting)))}.");
}

/// <summary>A command line that could not be understood, with where to read how it should look.</summary>
/// <param name="Cause">What was wrong.</param>
/// <param name="Command">Null if none was recognised.</param>
internal sealed record BadUsage(Notice Cause, Command? Command) : Notice(Cause.Code)
{
    public override string Wording(Terms terms) =>
        $"{Cause.Wording(terms)} See 'poolcut {(Command is null ? "" : Command.Name + " ")}--help'.";
}
