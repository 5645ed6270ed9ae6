using PoolCut.Notices;
using PoolCut.Reporting.Options;
using PoolCut.Reporting.Output;
using PoolCut.Runs;

namespace PoolCut.Reporting.Runs;

internal sealed record RunDesignNeeded() : Notice("run-design-needed")
{
    public override string Wording(Terms terms) =>
        $"Name a design, such as dorfman {terms.Given(Settings.N, "5")}, or give {terms.Name(Settings.Prevalence)} to "
        + "run the advised one.";
}

internal sealed record RunAboveCap(int Largest, int Cap) : Notice("run-above-cap")
{
    public override string Wording(Terms terms) =>
        $"The design has pools of {Show.Count(Largest)}, above {terms.Given(Settings.MaxPool, $"{Cap}")}.";
}

internal sealed record OnlyForAdvice(Option Option) : Notice("only-for-advice")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Option.Setting)} was not used: it only serves to choose a design, and one was named.";
}

internal sealed record OnlyByRisk(Option Option) : Notice("only-by-risk")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Option.Setting)} serves only with {terms.Name(ByRiskInput.ByRisk.Setting)}. "
        + "Give both, or neither.";
}

internal sealed record DesignBesideRisks(Option Option) : Notice("design-beside-risks")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(ByRiskInput.ByRisk.Setting)} chooses the pools from the samples' own risks. "
        + $"Leave out {(Option.IsPositional ? $"the {Option.Name}" : terms.Name(Option.Setting))}.";
}

internal sealed record RisksAdviseOneByOne() : Notice("risks-advise-one-by-one")
{
    public override string Wording(Terms terms) =>
        "No pool is advised at these samples' risks, so each is tested alone. Name a design to pool them anyway.";
}

internal sealed record ClassesCannotBeRun() : Notice("classes-cannot-be-run")
{
    public override string Wording(Terms terms) =>
        "This is a table of classes. A run needs a list of the samples themselves, each with its risk.";
}

internal sealed record AdvisedOneByOne(double Prevalence) : Notice("advised-one-by-one")
{
    public override string Wording(Terms terms) =>
        $"No pooled design is advised for these samples at a prevalence of {Show.Percent(Prevalence)}, so each is "
        + "tested alone. Name a design to pool them anyway.";
}

internal sealed record NotARunDate(string Typed) : Notice("not-a-run-date")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(StartOptions.Date.Setting)} needs a day such as 2026-03-31, and {Show.Quoted(Typed)} is not one.";
}

internal sealed record UnfitVolume(Option Option, double Volume) : Notice("unfit-volume")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Option.Setting)} needs a volume in µL, up to a litre and with at most four decimals, and "
        + $"{Show.Exact(Volume)} is not one.";
}

internal sealed record VolumeLacking(string Barcode) : Notice("volume-lacking")
{
    public override string Wording(Terms terms) =>
        $"The list gives no volume for {Show.Quoted(Barcode)}. Fill it in, or give "
        + $"{terms.Name(StartOptions.SampleVolume.Setting)} for the samples that have none.";
}

internal sealed record VolumesUnchecked() : Notice("volumes-unchecked")
{
    public override string Wording(Terms terms) =>
        $"The list's volumes were not checked, which takes {terms.Name(RunSettings.Aliquot)}.";
}

internal sealed record PlacesAssumed(int Places) : Notice("places-assumed")
{
    public override string Wording(Terms terms) =>
        $"The list gives no places, so the worklist takes the samples to stand in its order, in racks of {Places} that "
        + "are filled A1, B1, and so on. Load them as the bench sheet says.";
}

internal sealed record AliquotAssumed(decimal Volume) : Notice("aliquot-assumed")
{
    public override string Wording(Terms terms) =>
        $"The worklist moves {Volume} µL of each sample, since {terms.Name(RunSettings.Aliquot)} was not given.";
}

internal sealed record AlreadyRecorded(IReadOnlyList<string> Files) : Notice("already-recorded")
{
    public override string Wording(Terms terms) =>
        $"Nothing was changed: {UserText.List(Files)} had been recorded already. To call the wells by other settings, "
        + $"add {terms.Name(RunSettings.Correction)}.";
}

internal sealed record NothingNew() : Notice("no-new-results")
{
    public override string Wording(Terms terms) => "Nothing was changed: there is no result here that the run lacks.";
}
