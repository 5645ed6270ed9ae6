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

internal sealed record CtOrDisease(string Header, string Marker) : Notice("ct-or-disease")
{
    public override string Wording(Terms terms) =>
        $"The column {Quoted(Header)} may hold the results for {Quoted(Marker)}, or another disease's Ct values. If it "
        + $"is the first, head it {Quoted($"{Marker} Ct")}, or {Quoted($"{Marker} result")} for words. If not, give "
        + $"{terms.Given(RunSettings.IgnoreColumn, Plain(Header))} and a column for {Quoted(Marker)}. Nothing was "
        + "recorded.";
}

/// <summary>The result for a whole well is not borne out by those of its diseases, or the reverse.</summary>
internal sealed record OverallDisagrees(
    ResultRow Overall, bool IsNegative, IReadOnlyList<string> Diseases, IReadOnlyList<string> Headers)
    : Notice("overall-result-disagrees")
{
    public override string Wording(Terms terms) =>
        $"{Overall.Place}: {Quoted(Overall.Name)} is {(IsNegative ? "" : "not ")}negative{Overall.Under}, but "
        + $"{(IsNegative ? "has a" : "has no")} signal for {List(Diseases)}"
        + (Headers.Count > 0 ? $" (under {List(Headers)})" : "") + ". Correct the row. Nothing was recorded.";
}

/// <summary>A target of one disease bears the name of another.</summary>
internal sealed record TargetLikeDisease(string Target, string Disease) : Notice("target-like-disease")
{
    public override string Wording(Terms terms) =>
        $"{Quoted(Target)} was taken for a target of {Quoted(Disease)}, since it follows the equals sign, but looks "
        + $"like a disease. It gets no result, and {Quoted(Disease)} is positive only if it shows too. If that is "
        + $"wrong, start the run afresh with a {terms.Given(RunSettings.Disease, Plain(Target))} of its own.";
}
