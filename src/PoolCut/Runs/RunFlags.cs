using PoolCut.Notices;
using static PoolCut.Notices.UserText;

namespace PoolCut.Runs;

internal sealed record TubesUnread(IReadOnlyList<string> Places) : Notice("tubes-unread")
{
    public override string Wording(Terms terms) =>
        $"The scan has no barcode (NO READ) at {Plain(string.Join(", ", Places))}. A tube that stands there is not in "
        + "this run, and gets no result.";
}

internal sealed record PlateVoid(string Plate, IReadOnlyList<ControlKind> Failed, int Repeats) : Notice("plate-void")
{
    public override string Wording(Terms terms) =>
        $"Plate {Plate} is void: its {string.Join(" and ", Failed.Select(ControlNames.Word))} "
        + $"{(Failed.Count > 1 ? "controls" : "control")} failed, so none of its results counts. Its tests "
        + $"{RepeatWords.Are(Repeats)}; after that they count as invalid."
        + (Failed.Contains(ControlKind.Extraction) ? " Check every plate that was extracted with it." : "");
}

internal sealed record ResultsLacking(string Plate, IReadOnlyList<string> Tests) : Notice("results-lacking")
{
    public override string Wording(Terms terms) =>
        $"Plate {Plate} has no result for {List(Tests)}, so those samples stay pending. Record the rest, or record a "
        + "test as invalid if it will have no result.";
}

internal sealed record UnclearPool(string Pool, Finding Finding, IReadOnlyList<string> Diseases)
    : Notice("pool-unclear")
{
    public override string Wording(Terms terms) =>
        $"Pool {Pool} was {Finding.Word()}{FindingWords.For(Diseases)}. It clears nobody, and its samples are tested "
        + "singly.";
}

internal sealed record UnclearSingle(
    string Test, string Barcode, Finding Finding, int Repeats, IReadOnlyList<string> Diseases)
    : Notice("single-test-unclear")
{
    public override string Wording(Terms terms) =>
        $"Sample {Quoted(Barcode)} was {Finding.Word()}{FindingWords.For(Diseases)} in {Test}. Such tests "
        + $"{RepeatWords.Are(Repeats)}; a sample with no clear result is reported so, and needs a new specimen.";
}

/// <summary>A positive row with no positive column, or the reverse.</summary>
internal sealed record LineWithoutCrossing(string Pool, IReadOnlyList<string> Diseases)
    : Notice("line-without-crossing")
{
    public override string Wording(Terms terms) =>
        $"Pool {Pool} is a positive row or column that no positive line crosses{FindingWords.For(Diseases)}, so all "
        + "its samples are tested singly.";
}

internal sealed record UnexplainedPool(
    string Pool, IReadOnlyList<string> Barcodes, bool IsRechecked, IReadOnlyList<string> Diseases)
    : Notice("positive-pool-unexplained")
{
    public override string Wording(Terms terms) =>
        $"Pool {Pool} was positive{FindingWords.For(Diseases)}, but its samples all tested negative"
        + $"{FindingWords.For(Diseases)}: {List(Barcodes)}. "
        + (IsRechecked
            ? "Each is tested alone once more, and that result stands."
            : "Their own results stand, unless you ask to recheck them, which tests each alone once more.");
}

internal sealed record PositiveInNegativePool(string Barcode, string Pool, IReadOnlyList<string> Diseases)
    : Notice("positive-in-negative-pool")
{
    public override string Wording(Terms terms) =>
        $"Sample {Quoted(Barcode)} is positive{FindingWords.For(Diseases)} by its own test, which stands, although its "
        + $"pool {Pool} was negative{FindingWords.For(Diseases)}. Check for a weak sample or a mix-up.";
}

internal sealed record PositiveNotRepeated(
    string Barcode, IReadOnlyList<string> Diseases, string Positive, string Negative)
    : Notice("positive-not-repeated")
{
    public override string Wording(Terms terms) =>
        $"Sample {Quoted(Barcode)} was positive{FindingWords.For(Diseases)} in {Positive}, which stands, but negative "
        + $"in {Negative}. Check for a weak sample or a mix-up.";
}

internal sealed record ResultCorrected(
    string Test, IReadOnlyList<Finding> Earlier, IReadOnlyList<Finding> Later, string Reason)
    : Notice("result-corrected")
{
    public override string Wording(Terms terms) =>
        $"{Test} was corrected from {FindingWords.Of(Earlier)} to {FindingWords.Of(Later)}: {Quoted(Reason)}. "
        + "Check any result that was reported before.";
}

internal sealed record ControlCorrected(string Plate, ControlKind Kind, bool HasPassed, string Reason)
    : Notice("control-corrected")
{
    public override string Wording(Terms terms) =>
        $"The {Kind.Word()} control of plate {Plate} was corrected to {(HasPassed ? "passed" : "failed")}: "
        + $"{Quoted(Reason)}. Check any result that was reported before.";
}

/// <summary>Results count on the laboratory's word that the controls passed.</summary>
internal sealed record ControlsUnchecked(IReadOnlyList<string> Plates) : Notice("controls-unchecked")
{
    public override string Wording(Terms terms) =>
        $"PoolCut has not seen a result for every control of {List(Plates)}, and takes those results as ones that you "
        + $"have checked. A run that starts with {terms.Name(RunSettings.RequiresControls)} refuses such files.";
}

internal static class FindingWords
{
    public static string Of(IReadOnlyList<Finding> findings) => string.Join('/', findings.Select(Findings.Word));

    /// <summary>What follows a finding to say which diseases it is of; nothing if none is named.</summary>
    public static string For(IReadOnlyList<string> diseases) =>
        diseases.Count == 0 ? "" : $" for {string.Join(" and ", diseases)}";
}

file static class RepeatWords
{
    public static string Are(int repeats) => repeats switch
    {
        0 => "are not repeated",
        1 => "are repeated once",
        _ => $"are repeated up to {repeats} times",
    };
}
