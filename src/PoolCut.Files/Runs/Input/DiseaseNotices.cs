using PoolCut.Notices;
using PoolCut.Runs;
using static PoolCut.Notices.UserText;

namespace PoolCut.Files.Runs.Input;

internal sealed record DiseaseNotInFiles(string Disease, string Target, IReadOnlyList<string> Found)
    : Notice("disease-not-in-files")
{
    public override string Wording(Terms terms) =>
        $"There is no result for {Quoted(Target)}{(Target == Disease ? "" : $", a target of {Quoted(Disease)}")}, only "
        + $"for {List(Found)}. Record all files of a plate together. If they call it otherwise, give its targets, as "
        + $"in {terms.Given(RunSettings.Disease, $"{Disease}=TARGET")}, or their dyes, as in "
        + $"{terms.Given(RunSettings.Targets, $"{Target}=FAM")}. Nothing was recorded.";
}

internal sealed record ResultOfNoDisease(ResultRow Row, IReadOnlyList<string> Diseases) : Notice("result-of-no-disease")
{
    public override string Wording(Terms terms) =>
        $"{Quoted(Row.File)}, row {Row.Well.Row} has one result, but the run needs one for each of {List(Diseases)}. "
        + "Give a column for each, or a row for each with a column 'disease', as the round's form has. Nothing was "
        + "recorded.";
}

internal sealed record TargetsOfNoDisease(IReadOnlyList<string> Targets) : Notice("targets-of-no-disease")
{
    public override string Wording(Terms terms) =>
        $"The results for {List(Targets)} were not used, and split no pool: they are of none of the run's diseases.";
}

internal sealed record PathogenColumnsUnused(IReadOnlyList<string> Headers) : Notice("pathogen-columns-unused")
{
    public override string Wording(Terms terms) =>
        $"Nothing under {List(Headers)} was used: a column counts only if it is headed by a target or a disease that "
        + "was named.";
}

/// <summary>A test has a result for some diseases, and none for others.</summary>
internal sealed record DiseasesLacking(IReadOnlyList<string> Tests, IReadOnlyList<string> Diseases)
    : Notice("diseases-lacking")
{
    public override string Wording(Terms terms) =>
        $"Nothing was recorded for {List(Tests)}, not even a positive: a result is missing or omitted for "
        + $"{List(Diseases)}. That is no negative. Give each test a result for every disease; 'invalid' will do.";
}

/// <summary>Targets that seem to be of several diseases, where the run takes them for those of one.</summary>
internal sealed record TargetsLikeDiseases(IReadOnlyList<string> Targets, string Run) : Notice("targets-like-diseases")
{
    public override string Wording(Terms terms) =>
        $"{List(Targets)} look like different diseases, but are not named as such. A disease is positive only if all "
        + "its targets show, and inconclusive if just some do. For a result for each, start the run afresh with "
        + $"{terms.Given(RunSettings.Disease, string.Join(',', Targets))}. With the same samples, design and "
        + $"{terms.Given(RunSettings.Name, Run)}, the first round's files still fit.";
}

/// <summary>A refusal, and what may lie behind it.</summary>
internal sealed record WithAdvice(Notice Cause, Notice Advice) : Notice(Cause.Code)
{
    public override string Wording(Terms terms) => $"{Cause.Wording(terms)} {Advice.Wording(terms)}";
}
