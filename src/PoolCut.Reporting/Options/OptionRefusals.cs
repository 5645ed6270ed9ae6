using PoolCut.Notices;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;
using PoolCut.Reporting.Runs;

namespace PoolCut.Reporting.Options;

/// <summary>A name that is none of the <paramref name="Known"/> options of a command or route.</summary>
internal sealed record UnknownOption(string Command, string Typed, IReadOnlyList<string> Known)
    : Notice("unknown-option")
{
    public override string Wording(Terms terms) =>
        $"{Command} has no option {Show.Quoted(Typed)}."
        + (DiseaseHints.InsteadOf(Typed, Known, terms) ?? Nearest.Hint(Typed, Known));
}

internal sealed record MissingOption(Option Option) : Notice("missing-option")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Option.Setting)} is needed, "
        + $"for example {terms.Given(Option.Setting, Option.Example ?? Option.Placeholder)}.";
}

internal sealed record SeveralValues(Option Option, int Count) : Notice("several-values")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Option.Setting)} takes one value, but was given {Count}.";
}

internal sealed record NotAChoice(Option Option, string Typed) : Notice("not-a-choice")
{
    public override string Wording(Terms terms)
    {
        var name = Option.IsPositional ? $"The {Option.Name}" : terms.Name(Option.Setting);
        return $"{name} cannot be {Show.Quoted(Typed)}. Use one of: {string.Join(", ", Option.Choices)}.";
    }
}

internal sealed record NotANumber(Option Option, string Typed) : Notice("option-not-a-number")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Option.Setting)} needs a number, and {Show.Quoted(Typed)} is not one.";
}

internal sealed record NotAProbability(Option Option, string Typed) : Notice("option-not-a-probability")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Option.Setting)} needs a probability such as 0.02, 2% or 1/50, "
        + $"and {Show.Quoted(Typed)} is not one.";
}

internal sealed record ProbabilityOutOfRange(Option Option, string Typed, bool MayBePercentage)
    : Notice("option-outside-zero-to-one")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Option.Setting)} is a probability, so it lies between 0 and 1, and {Show.Quoted(Typed)} does not."
        + (MayBePercentage ? $" Did you mean {Typed.Trim()}%?" : "");
}

internal sealed record NotAWholeNumber(Option Option, string Typed, long Min, long Max)
    : Notice("option-not-a-whole-number")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Option.Setting)} needs a whole number from {Show.Count(Min)} to {Show.Count(Max)}, "
        + $"and {Show.Quoted(Typed)} is not one.";
}

/// <summary>The character at <paramref name="Mark"/> may part thousands, or may be a decimal mark.</summary>
internal sealed record AmbiguousNumber(Option Option, string Typed, int Mark) : Notice("ambiguous-number")
{
    private const int DigitsAfterMark = 3;

    public override string Wording(Terms terms) =>
        $"{terms.Given(Option.Setting, Show.Plain(Typed.Trim()))} is ambiguous: it could be read in two ways. "
        + $"Write {Show.Quoted(Typed.Remove(Mark, 1).Trim())} if the {(Typed[Mark] == ',' ? "comma" : "point")} "
        + $"parts thousands, or {Show.Quoted(AsDecimal().Trim())} if it is a decimal mark.";

    /// <summary>
    /// The decimal reading, with fewer or more than three decimals, so that it is not doubtful itself.
    /// </summary>
    private string AsDecimal()
    {
        var decimals = Typed.Substring(Mark + 1, DigitsAfterMark).TrimEnd('0');
        var fraction = decimals.Length switch
        {
            0 => "",
            DigitsAfterMark when Typed.Contains('/') => $".{decimals}0",
            _ => $".{decimals}",
        };
        return Typed[..Mark] + fraction + Typed[(Mark + 1 + DigitsAfterMark)..];
    }
}

/// <summary>Two options were given where only one may be.</summary>
internal sealed record RivalOptions(Option First, Option Second, string Purpose) : Notice("rival-options")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(First.Setting)} and {terms.Name(Second.Setting)} both set the {Purpose}. Give one of them.";
}
