using PoolCut.Files.Rows;
using PoolCut.Notices;
using PoolCut.Runs;
using static PoolCut.Notices.UserText;

namespace PoolCut.Files.Risks;

internal sealed record NeitherSamplesNorClasses() : Notice("neither-samples-nor-classes")
{
    public override string Wording(Terms terms) =>
        "No column names the samples. Head it 'sample', or name it with "
        + $"{terms.Name(RunSettings.SampleColumn)}. A table of classes needs a column 'share' or 'count' instead.";
}

internal sealed record RiskOutOfRange(CellAt Cell, bool MayBePercentage) : Notice("risk-out-of-range"), IRowFault
{
    public override string Wording(Terms terms) =>
        $"Row {Cell.Row}: the risk {Cell.Quoted} is outside 0 to 1 (0% to 100%). "
        + (MayBePercentage
            ? $"If the column holds percentages, give {terms.Given(RiskSettings.RiskUnit, "percent")}."
            : "Correct it.");
}

internal sealed record RiskNotANumber(CellAt Cell) : Notice("risk-not-a-number"), IRowFault
{
    public override string Wording(Terms terms) =>
        $"Row {Cell.Row}: {Cell.Quoted} is no risk. Write the chance of being positive, such as 0.02 or 2%.";
}

internal sealed record RiskUnitUnsettled(string Header) : Notice("risk-unit-unsettled")
{
    public override string Wording(Terms terms) =>
        $"The risks in the column {Quoted(Header)} could be read in two ways: 0.5 might be a half, or half a percent. "
        + $"Give {terms.Given(RiskSettings.RiskUnit, "fraction")} or {terms.Given(RiskSettings.RiskUnit, "percent")}. "
        + "Risks in any other unit must be converted first.";
}

internal sealed record RiskMissing(long Row, string Name) : Notice("risk-missing")
{
    public override string Wording(Terms terms) =>
        $"Row {Row}: {Quoted(Name)} has no risk. Fill it in; where it is unknown, use the usual prevalence.";
}

internal sealed record RiskWithoutName(long Row, string Header) : Notice("risk-without-name"), IRowFault
{
    public override string Wording(Terms terms) => $"Row {Row} has no name in the column {Quoted(Header)}. Fill it in.";
}

internal sealed record RiskRepeated(string Name, long FirstRow, long Row, bool IsClass) : Notice("risk-repeated")
{
    public override string Wording(Terms terms) =>
        $"The {(IsClass ? "class" : "sample")} {Quoted(Name)} is repeated, in rows {FirstRow} and {Row}. "
        + "Each needs a name of its own, and one risk.";
}

internal sealed record ClassWithoutSize(CellAt Cell, string Header) : Notice("class-without-size"), IRowFault
{
    public override string Wording(Terms terms) =>
        $"Row {Cell.Row}: {Cell.Quoted} in the column {Quoted(Header)} is no share or number of samples. Correct it.";
}

/// <summary>The sums are of the cells without a percent sign, and of those with one, as a share.</summary>
internal sealed record SharesDoNotAddUp(string Header, double Bare, double Marked) : Notice("shares-do-not-add-up")
{
    private const int Digits = 7;

    public override string Wording(Terms terms)
    {
        var sum = Bare == 0 ? Numerals.Percent(Marked, Digits) : Numerals.Number(Bare + Marked, Digits);
        return $"The shares in the column {Quoted(Header)} add up to {sum}, and not to 1 or 100%. "
            + "Correct them, or give the numbers of samples in a column 'count'.";
    }
}

internal sealed record BatchOfListedSamples() : Notice("batch-of-listed-samples")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Settings.Batch)} is for a table of classes. This file lists its samples, and all are grouped.";
}

internal sealed record ClassesTooRare(IReadOnlyList<string> Names, int Batch) : Notice("classes-too-rare")
{
    public override string Wording(Terms terms) =>
        $"A batch of {Numerals.Count(Batch)} holds no sample of {List(Names)}. "
        + $"To see where they go, raise {terms.Name(Settings.Batch)}.";
}
