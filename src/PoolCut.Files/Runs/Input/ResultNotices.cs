using PoolCut.Notices;
using PoolCut.Runs;
using static PoolCut.Notices.UserText;

namespace PoolCut.Files.Runs.Input;

/// <summary>Says which of several files a fault is in.</summary>
internal sealed record InResultFile(string File, Notice Cause) : Notice(Cause.Code)
{
    public override string Wording(Terms terms) => $"{Quoted(File)}: {Cause.Wording(terms)}";
}

internal sealed record NotOfThisRun(ResultRow Row, string Run, Round Round) : Notice("not-of-this-run")
{
    public override string Wording(Terms terms) =>
        $"{Row.Place}: {Quoted(Row.Well.Sample ?? "")} is no pool or control of run {Run}, whose round "
        + $"{Round.Number} has {Round.Tests.First().Name} to {Round.Tests.Last().Name}. The file may be of another run "
        + "or round. Nothing was recorded.";
}

internal sealed record RowInWrongPlace(ResultRow Row, string Plate, WellPosition Well) : Notice("row-in-wrong-place")
{
    public override string Wording(Terms terms) =>
        $"{Row.Place}: {Quoted(Row.Well.Sample ?? "")} belongs in well {Well} of plate {Plate}, but the file "
        + $"has it at {Quoted($"{Row.Well.Plate} {Row.Well.Position}".Trim())}. Check the plate for a mix-up. Nothing "
        + "was recorded.";
}

internal sealed record WellHoldsSomethingElse(ResultRow Row, string Pool) : Notice("well-holds-something-else")
{
    public override string Wording(Terms terms) =>
        $"{Row.Place}: well {Row.Well.Position} should hold {Pool}, but the file has a control or a standard "
        + "there. It may be of another plate. Nothing was recorded.";
}

/// <summary>
/// A file is said to be of one plate, and is found to be of another; null if the run has no such plate.
/// </summary>
internal sealed record FileOfOtherPlate(string File, string Stated, string? Found) : Notice("file-of-other-plate")
{
    public override string Wording(Terms terms) =>
        $"{Quoted(File)} is said to be of plate {Quoted(Stated)}, "
        + (Found is null ? "which this run does not have" : $"and also of plate {Found}") + ". Nothing was recorded.";
}

internal sealed record ResultOfNothing(ResultRow Row) : Notice("result-of-nothing")
{
    public override string Wording(Terms terms) =>
        $"{Row.Place} has a result, but names no pool and no well. Give its name in a column 'pool'. "
        + "Nothing was recorded.";
}

internal sealed record PlateUnknown(string File, string Example) : Notice("plate-unknown")
{
    public override string Wording(Terms terms) =>
        $"{Quoted(File)} names no pool or plate of this run, so it could be of any plate. Add a column 'pool', or say "
        + $"which plate it is of, as in {terms.Given(RunSettings.PlateName, Example)}.";
}

internal sealed record NoSuchPlate(string Name, string Example) : Notice("no-such-plate")
{
    public override string Wording(Terms terms) =>
        $"The run has no plate {Quoted(Name)}. {terms.Name(RunSettings.PlateName)} takes a name such as {Example}.";
}

internal sealed record RowsDisagree(ResultRow First, ResultRow Second) : Notice("result-rows-disagree")
{
    public override string Wording(Terms terms) =>
        $"{Quoted(First.Name)} has two different results{(First.Label is { } label ? $" for {Quoted(label)}" : "")}: "
        + $"in {First.Place}{First.Under}, and in {Second.Place}{Second.Under}. Nothing was recorded.";
}

internal sealed record WordContradictsCt(ResultRow Row, double Cutoff) : Notice("word-contradicts-ct")
{
    public override string Wording(Terms terms) =>
        $"{Row.Place}: its result does not agree with its Ct value{Row.Under} at a cut-off of {Cutoff}. Correct the "
        + $"row, or give the assay's {terms.Name(RunSettings.Cutoff)}. Nothing was recorded.";
}

/// <summary>A cell such as <c>&gt;35</c> may hide a signal if the cut-off is higher.</summary>
internal sealed record BoundUnderCutoff(ResultRow Row, double Bound, double Cutoff) : Notice("ct-bound-under-cutoff")
{
    public override string Wording(Terms terms) =>
        $"{Row.Place}: a Ct value above {Bound} may or may not be under the cut-off of {Cutoff}. Give the "
        + $"value itself, or the assay's {terms.Name(RunSettings.Cutoff)}. Nothing was recorded.";
}

internal sealed record TargetsNeeded(IReadOnlyList<string> Found) : Notice("targets-needed")
{
    public override string Wording(Terms terms) =>
        $"The results are for {List(Found)}. Say which show the disease with {terms.Name(RunSettings.Targets)}, and "
        + $"which is the control with {terms.Name(RunSettings.InternalControl)}.";
}

internal sealed record MarkerNotInFiles(string Marker, IReadOnlyList<string> Found) : Notice("target-not-in-files")
{
    public override string Wording(Terms terms) =>
        $"There is no result for {Quoted(Marker)}, only for {List(Found)}. Record all files of a plate together. If "
        + $"they name only dyes, give each target's, as in {terms.Given(RunSettings.Targets, "N1=FAM")}. Nothing was "
        + "recorded.";
}

internal sealed record RowOfSeveralMarkers(ResultRow Row) : Notice("row-of-several-targets")
{
    public override string Wording(Terms terms) =>
        $"{Row.Place} could be of several targets. Give each its own dye, as in "
        + $"{terms.Given(RunSettings.Targets, "N1=FAM")}.";
}

internal sealed record TargetsAssumed(IReadOnlyList<string> Targets) : Notice("targets-assumed")
{
    public override string Wording(Terms terms) =>
        $"A positive was taken to need {List(Targets)}. If that is wrong, give {terms.Name(RunSettings.Targets)}.";
}

internal sealed record InternalControlAssumed(string Name) : Notice("internal-control-assumed")
{
    public override string Wording(Terms terms) =>
        $"{Quoted(Name)} was taken for the internal control, which a negative must show. If it is another, give "
        + $"{terms.Name(RunSettings.InternalControl)}.";
}

internal sealed record InternalControlUnseen(string Name) : Notice("internal-control-unseen")
{
    public override string Wording(Terms terms) =>
        $"The table has one Ct value for each pool, so the internal control {Quoted(Name)} was not checked. To have it "
        + "checked, give its Ct values in a column of that name.";
}

internal sealed record TargetsUnused(IReadOnlyList<string> Targets) : Notice("targets-unused")
{
    public override string Wording(Terms terms) =>
        $"The results for {List(Targets)} were not used: neither {terms.Name(RunSettings.Targets)} nor "
        + $"{terms.Name(RunSettings.InternalControl)} names them.";
}

internal sealed record UsualCutoffUsed() : Notice("usual-cutoff-used")
{
    public override string Wording(Terms terms) =>
        $"A Ct value under {Calling.UsualCutoff} was taken for a signal. If the assay's cut-off is another, record the "
        + $"file again with {terms.Name(RunSettings.Cutoff)} and {terms.Name(RunSettings.Correction)}.";
}

internal sealed record WellsWithoutResult(IReadOnlyList<string> Tests) : Notice("wells-without-result")
{
    public override string Wording(Terms terms) =>
        $"The file gives no result for {List(Tests)}: a value is missing, or the well was omitted. "
        + "That is no negative.";
}

/// <summary>A file gives no result for tests that have one already.</summary>
internal sealed record EarlierResultsStand(IReadOnlyList<string> Tests) : Notice("earlier-results-stand")
{
    public override string Wording(Terms terms) =>
        $"The file gives no result for {List(Tests)}, so what was recorded before still counts. To withdraw a result, "
        + $"record it as invalid, or its well as omitted, with {terms.Name(RunSettings.Correction)}.";
}

/// <summary>A signal of a disease that lacks a result for another of its targets.</summary>
internal sealed record SignalBesideNegative(ResultRow Row) : Notice("signal-beside-negative")
{
    public override string Wording(Terms terms) =>
        $"{Row.Place}: {Quoted(Row.Name)} is recorded as negative, and here has a signal for "
        + $"{Quoted(Row.Label ?? "")}, but no result for another target of that disease. Give every target's, or "
        + $"'invalid' to have it tested again, with {terms.Name(RunSettings.Correction)}. Nothing was recorded.";
}

internal sealed record SignalsUnused(IReadOnlyList<ResultRow> Rows) : Notice("signals-unused")
{
    public override string Wording(Terms terms) =>
        $"There is a signal in {List(Rows.Select(row => $"{row.Name} {row.Label}").Distinct())} that was not recorded, "
        + "since another target of that disease has no result. Give every target's.";
}

internal sealed record CtAtCutoff(IReadOnlyList<ResultRow> Rows) : Notice("ct-at-cutoff")
{
    public override string Wording(Terms terms) =>
        $"A Ct value of {List(Rows.Select(row => row.Well.Sample ?? row.Well.Position ?? "").Distinct())} is exactly "
        + "the cut-off, and was taken for no signal: a signal must be under it. If the assay counts that value too, "
        + $"give a {terms.Name(RunSettings.Cutoff)} just above it.";
}

internal sealed record StraySignals(IReadOnlyList<ResultRow> Rows) : Notice("stray-signals")
{
    public override string Wording(Terms terms) =>
        $"There is a signal in {List(Rows.Select(row => row.Well.Position ?? $"row {row.Well.Row}").Distinct())}, "
        + "where the file names no pool or known control. Check that the plate was filled and loaded as planned.";
}
