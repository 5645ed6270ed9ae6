using PoolCut.Files.Rows;
using PoolCut.Notices;
using PoolCut.Runs;
using static PoolCut.Notices.UserText;

namespace PoolCut.Files.Risks;

internal sealed record NeitherSamplesNorClasses() : Notice("neither-samples-nor-classes")
{
    public override string Wording(Terms terms) =>
        "No column names the samples. Head it 'sample', or name it with "
        + $"{terms.Name(RunSettings.SampleColumn)}. A table of classes needs a column 'share' or 'count' instead, "
        + $"or one named with {terms.Name(RiskSettings.CountColumn)}.";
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
        + $"Give {terms.Given(RiskSettings.RiskUnit, "fraction")} or {terms.Given(RiskSettings.RiskUnit, "percent")}.";
}

internal sealed record RiskInOtherUnit(string Header) : Notice("risk-in-other-unit")
{
    public override string Wording(Terms terms) =>
        $"The column {Quoted(Header)} seems to count cases per some number of people. Convert it to chances from 0 to "
        + "1, or to percentages, and head it 'risk'.";
}

internal sealed record RisksMayBeNoChances(string Header) : Notice("risks-may-be-no-chances")
{
    public override string Wording(Terms terms) =>
        $"The column {Quoted(Header)} is read as each sample's chance of being positive. Odds, scores, ratios and "
        + "chances of being negative must be converted first, or the answer is wrong.";
}

internal sealed record RisksAreAllCertain(string Header) : Notice("risks-are-all-certain")
{
    public override string Wording(Terms terms) =>
        $"Every risk in the column {Quoted(Header)} is 0 or 1, as if all results were known. If it is a flag, give "
        + "each kind of sample its chance of being positive; if it has decimal commas, they may have split the cells.";
}

internal sealed record CountBesideSamples(string Header) : Notice("count-beside-samples")
{
    public override string Wording(Terms terms) =>
        $"Each row is taken as one sample, and the column {Quoted(Header)} is not used. If a row stands for so many "
        + $"samples, give {terms.Given(RiskSettings.CountColumn, Quoted(Header))}.";
}

internal sealed record ClassIsTotal(long Row, string Name) : Notice("class-is-total")
{
    public override string Wording(Terms terms) =>
        $"Row {Row} is left out: {Quoted(Name)} is as large as the other classes together, so it is their total.";
}

internal sealed record TotalAmongSamples(long Row, string Name) : Notice("total-among-samples")
{
    public override string Wording(Terms terms) =>
        $"Row {Row}: {Quoted(Name)} looks like a total or an average, and not a sample. Remove the row, or rename it.";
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

internal sealed record UnreadTubesNotGrouped(long FirstRow) : Notice("unread-tubes-not-grouped")
{
    public override string Wording(Terms terms) =>
        $"A tube whose barcode was not read is in no pool, as in a run. The first is in row {FirstRow}.";
}
