using PoolCut.Notices;

namespace PoolCut.Procedures;

internal sealed record UnknownProcedure(string Typed, string Nearest, IReadOnlyList<string> Names)
    : Notice("unknown-procedure")
{
    private const int LongestShown = 40;

    /// <summary>Short, and in plain ASCII, which no terminal obeys.</summary>
    private string Shown => string.Concat(Typed.Take(LongestShown).Select(c => c is >= ' ' and <= '~' ? c : '?'));

    public override string Wording(Terms terms) =>
        $"There is no procedure '{Shown}'. Did you mean {Nearest}? The procedures are {string.Join(", ", Names)}.";
}

internal sealed record NOutOfRange(Procedure Procedure, int N) : Notice("n-out-of-range")
{
    public override string Wording(Terms terms)
    {
        var shape = Procedure.Shape;
        var range = $"{terms.Name(Settings.N)} runs from {shape.SmallestN:N0} to {shape.LargestN:N0} "
            + $"for this procedure, and {N:N0} is outside that.";
        return shape.MeaningOfN is { } meaning ? $"{range} {meaning.Wording(terms)}" : range;
    }
}

internal sealed record NDiffersFromPools(int Items, int N) : Notice("n-differs-from-pools")
{
    public override string Wording(Terms terms) =>
        $"These pools hold {Items:N0} items, so n cannot be {N:N0}. Leave {terms.Name(Settings.N)} out.";
}

internal sealed record PrevalenceNotAProbability(double Prevalence) : Notice("prevalence-not-a-probability")
{
    public override string Wording(Terms terms) => $"A prevalence lies between 0 and 1, and {Prevalence} does not.";
}

internal sealed record CohortTooLargeToRun(double Items) : Notice("cohort-too-large-to-run")
{
    public override string Wording(Terms terms) =>
        $"A cohort of {Items:N0} items cannot be run: the limit is {Protocol.MaxItems:N0}. Use evaluate.";
}

/// <summary>The assay has values for more or fewer stages than the design has.</summary>
internal sealed record WrongNumberOfStages(Procedure Procedure, int Needed, int Given)
    : Notice("wrong-number-of-stages")
{
    public override string Wording(Terms terms) =>
        $"Too {(Given < Needed ? "few" : "many")} stage values: {Procedure.Name} has {Needed} stages here "
        + $"({Procedure.Shape.StageNames}), but {Given} values were given. Give one for each stage.";
}

internal sealed record DesignBeyondDilution(Procedure Procedure, int N, int LastSize) : Notice("design-beyond-dilution")
{
    public override string Wording(Terms terms) =>
        $"{Procedure.Shape.Describe(N)}: a pool of {Procedure.Shape.LargestPool(N):N0} lies beyond the dilution "
        + $"table, which ends at {LastSize}. Extend it, or use smaller pools.";
}

/// <summary>In the design's largest pool, the test is no better than chance.</summary>
internal sealed record DesignDilutedToChance(Procedure Procedure, int N, int LargestPool)
    : Notice("design-diluted-to-chance")
{
    public override string Wording(Terms terms) =>
        $"{Procedure.Shape.Describe(N)}: in pools above {LargestPool}, diluted sensitivity and specificity "
        + "add up to 1 or less. Use smaller pools.";
}

internal sealed record NoModelForClusters(Procedure Procedure) : Notice("no-model-for-clusters")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Settings.Correlation)} has a model for dorfman, hierarchical and halving, "
        + $"but not for {(Procedure.Definition is null ? Procedure.Name : "a formula")}.";
}

internal sealed record NoModelForDiseases(Procedure Procedure) : Notice("no-model-for-diseases")
{
    public override string Wording(Terms terms) =>
        "Several diseases have a model for dorfman and hierarchical, "
        + $"but not for {(Procedure.Definition is null ? Procedure.Name : "a formula")}.";
}
