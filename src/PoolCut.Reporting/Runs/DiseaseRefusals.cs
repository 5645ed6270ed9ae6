using PoolCut.Notices;
using PoolCut.Runs;
using static PoolCut.Notices.UserText;

namespace PoolCut.Reporting.Runs;

internal sealed record OneDiseaseNamed() : Notice("one-disease-named")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(RunSettings.Disease)} needs two or more diseases, as in {DiseaseHints.Example(terms)}. For one "
        + $"disease, leave it out and give {terms.Name(RunSettings.Targets)}.";
}

internal sealed record UnfitDisease(string Typed) : Notice("unfit-disease")
{
    public override string Wording(Terms terms) =>
        $"In {terms.Name(RunSettings.Disease)}, each disease and each target needs a plain name of its own, as in "
        + $"{DiseaseHints.Example(terms)}, and {Quoted(Typed)} is not one. Dyes go into "
        + $"{terms.Name(RunSettings.Targets)}.";
}

internal sealed record TargetShared(string Target, string First, string Second) : Notice("target-shared")
{
    public override string Wording(Terms terms) => First == Second
        ? $"{terms.Name(RunSettings.Disease)} gives {Quoted(Target)} twice for {Quoted(First)}."
        : $"In {terms.Name(RunSettings.Disease)}, {Quoted(Target)} is shared by {Quoted(First)} and {Quoted(Second)}, "
            + "but a target can show only one disease. Give it to one of them, and the other only targets of its own. "
            + "A subtype is then called by its own targets alone.";
}

internal sealed record DiseaseIsNumber(string Typed) : Notice("disease-is-a-number")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(RunSettings.Disease)} cannot be {Quoted(Typed)}. {DiseaseHints.NamesNotPrevalences(terms)}";
}

internal sealed record NoSuchDisease(string Typed, IReadOnlyList<string> Diseases) : Notice("no-such-disease")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(RunSettings.Disease)} names {Quoted(Typed)}, but the run was started for {List(Diseases)}.";
}

internal sealed record DiseasesNamedLate(string Run) : Notice("diseases-named-late")
{
    public override string Wording(Terms terms) =>
        $"This run was started for one disease. Start it afresh with {terms.Name(RunSettings.Disease)}: with the same "
        + $"samples, design and {terms.Given(RunSettings.Name, Run)}, the first round's files still fit. Nothing was "
        + "recorded.";
}

internal sealed record TargetWithoutDisease(string Target) : Notice("target-without-disease")
{
    public override string Wording(Terms terms) =>
        $"With several diseases, {terms.Name(RunSettings.Targets)} only gives the dyes of their targets, and "
        + $"{Quoted(Target)} is none of those. Say whose it is, as in "
        + $"{terms.Given(RunSettings.Disease, $"NAME={Plain(Target)}")}.";
}

/// <summary>Other commands take several diseases by their prevalences, and a run takes them by name.</summary>
internal static class DiseaseHints
{
    /// <summary>What to do instead of an option that a command lacks; null if it is none of these.</summary>
    public static string? InsteadOf(string typed, IReadOnlyList<string> known, Terms terms)
    {
        var takesNames = known.Any(name => name.TrimStart('-') == DiseaseInput.Option.Name);
        return takesNames && typed.TrimStart('-') is "diseases" or "joint" ? $" {NamesNotPrevalences(terms)}" : null;
    }

    public static string NamesNotPrevalences(Terms terms) =>
        $"A run takes the diseases' names, as in {Example(terms)}, and not their prevalences. Name the design that "
        + $"plan advises for those, or start with {terms.Name(Settings.Prevalence)} as the chance that a sample has "
        + "any of them.";

    public static string Example(Terms terms) => terms.Given(RunSettings.Disease, "FluA,SARS-CoV-2=N1,N2");
}
