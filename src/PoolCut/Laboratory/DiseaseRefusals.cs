using PoolCut.Notices;

namespace PoolCut.Laboratory;

internal sealed record DiseaseCountOutOfRange(int Count) : Notice("disease-count-out-of-range")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Settings.Diseases)} takes the prevalences of {Diseases.Fewest} or {Diseases.Most} diseases, "
        + $"but has {Count}.{(Count == 1 ? $" For one disease, use {terms.Name(Settings.Prevalence)}." : "")}";
}

internal sealed record DiseaseChanceOutOfRange(double Chance) : Notice("disease-chance-out-of-range")
{
    public override string Wording(Terms terms) => $"The chance of a disease lies between 0 and 1, but is {Chance}.";
}

internal sealed record JointCountWrong(int Count) : Notice("joint-count-wrong")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Settings.Joint)} has {Count} chances. Two diseases need 4: neither, the first only, the second "
        + "only, and both. Three need 8, for the states 000 100 010 110 001 101 011 111.";
}

internal sealed record JointSumWrong(double Sum) : Notice("joint-sum-wrong")
{
    private const int Digits = 12;

    public override string Wording(Terms terms) =>
        $"The chances of {terms.Name(Settings.Joint)} must add up to 1, but add up to {Numerals.Number(Sum, Digits)}. "
        + "The first is that of a sample with no disease.";
}

/// <summary>The assay has accuracies for another number of diseases than there are.</summary>
internal sealed record TargetsDiffer(Setting Given, int Targets, int Diseases) : Notice("targets-differ")
{
    public override string Wording(Terms terms) => Diseases == 1
        ? $"{terms.Name(Given)} is for several diseases. Give their prevalences with {terms.Name(Settings.Diseases)}."
        : $"{terms.Name(Given)} takes one value for each of the {Diseases} diseases, but has {Targets}.";
}

internal sealed record DiseaseNamesRepeat() : Notice("disease-names-repeat")
{
    public override string Wording(Terms terms) => $"{terms.Name(Settings.DiseaseNames)} gives two diseases one name.";
}

internal sealed record TargetsDoNotFit() : Notice("targets-do-not-fit")
{
    public override string Wording(Terms terms) =>
        $"The diseases of one assay share its stages and its dilution. In {terms.Name(Settings.DiseaseSensitivity)} "
        + $"and {terms.Name(Settings.DiseaseSpecificity)}, give each one value, or the same number of stage values.";
}

internal sealed record CorrelationOutOfRange(double Correlation) : Notice("correlation-out-of-range")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Settings.Correlation)} must be at least 0 and below 1, and {Correlation} is not."
        + (Correlation == 1 ? " The samples of a pool would all be alike, and none would need its own test." : "");
}

internal sealed record ClusteredDiseases() : Notice("clustered-diseases")
{
    public override string Wording(Terms terms) =>
        $"There is no model for {terms.Name(Settings.Correlation)} with several diseases. Leave it out, or take one "
        + "disease at a time.";
}
