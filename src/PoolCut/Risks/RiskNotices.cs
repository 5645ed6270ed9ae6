using PoolCut.Notices;

namespace PoolCut.Risks;

internal sealed record RiskNotAProbability(int Sample, double Risk) : Notice("risk-not-a-probability")
{
    public override string Wording(Terms terms) =>
        $"A risk lies between 0 and 1, but that at index {Sample} is {Risk}.";
}

internal sealed record RiskCountOutOfRange(long Count) : Notice("risk-count-out-of-range")
{
    public override string Wording(Terms terms) =>
        $"From 1 to {Numerals.Count(RiskGrouping.MaxSamples)} samples can be grouped, not {Numerals.Count(Count)}.";
}

internal sealed record RisksHaveNoModel(bool IsClustered) : Notice("risks-have-no-model")
{
    public override string Wording(Terms terms) =>
        $"Unequal risks have no model with {terms.Name(IsClustered ? Settings.Correlation : Settings.Diseases)}"
        + ": samples are taken to be independent, and to be tested for one disease.";
}

internal sealed record PoolDoesNotFitSamples(int Room, int Samples) : Notice("pool-does-not-fit-samples")
{
    public override string Wording(Terms terms) => $"A pool of {Room} was given {Samples} samples.";
}

internal sealed record SampleNotInOnePool(int Sample, int Count) : Notice("sample-not-in-one-pool")
{
    public override string Wording(Terms terms) =>
        $"The pools must hold each index from 0 to {Count - 1} once, and no other. Check the index {Sample}.";
}

internal sealed record PoolDilutedTooFar(int Size, int LargestPool) : Notice("pool-diluted-too-far")
{
    public override string Wording(Terms terms) =>
        $"By {terms.Name(Settings.Dilution)}, pools of up to {LargestPool} can be tested, but one holds {Size}.";
}

internal sealed record TooManyRoundsToGroup(int Rounds) : Notice("too-many-rounds-to-group")
{
    public override string Wording(Terms terms) =>
        $"Samples are grouped by risk for 2 or 3 rounds, so {terms.Name(Settings.MaxRounds)} cannot be {Rounds}.";
}

internal sealed record StagesDifferFromRounds(int Stages, int Rounds) : Notice("stages-differ-from-rounds")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Settings.StageSensitivity)} and {terms.Name(Settings.StageSpecificity)} take one value for each "
        + $"round, but there are {Stages} values for {Rounds} rounds. "
        + $"Change them, or {terms.Name(Settings.MaxRounds)}.";
}

internal sealed record CapTooHighToGroup(int Limit) : Notice("cap-too-high-to-group")
{
    public override string Wording(Terms terms) =>
        $"With three rounds or dilution, pools of at most {Numerals.Count(Limit)} of these samples are searched. "
        + $"Lower {terms.Name(Settings.MaxPool)}.";
}

/// <summary>The best grouping may be cheaper than the one found, by the share <paramref name="Gap"/>.</summary>
internal sealed record GroupingNotExact(double Gap) : Notice("grouping-not-exact")
{
    public override string Wording(Terms terms) =>
        "This grouping is the best that a local search found: with three rounds, sorting by risk is not enough, and "
        + $"there are too many groupings to try. {AtMost(Gap)}";

    /// <summary>A bound is rounded up.</summary>
    public static string AtMost(double gap)
    {
        const double Steps = 1000, Rounding = 1e-8;
        return gap < Rounding
            ? "By the lower bound, no other is better."
            : $"No other can be better by more than {Numerals.Percent(Math.Ceiling(gap * Steps) / Steps)}.";
    }
}

internal sealed record DilutionVoidsSorting(double Gap) : Notice("dilution-voids-sorting")
{
    public override string Wording(Terms terms) =>
        $"With {terms.Name(Settings.Dilution)}, a sample's sensitivity depends on the size of its pool, so sorting by "
        + $"risk need not be best, and no grouping is called exact. {GroupingNotExact.AtMost(Gap)}";
}

internal sealed record GroupingSavesTooLittle(double Saving, double Least) : Notice("grouping-saves-too-little")
{
    public override string Wording(Terms terms) =>
        $"The best grouping saves {Numerals.Percent(Saving)}, which is less than {terms.Name(Settings.MinSaving)} asks "
        + $"({Numerals.Percent(Least)}), so every sample is tested alone.";
}

internal sealed record NoPoolKeepsFloor(double Found, double Floor) : Notice("no-pool-keeps-floor")
{
    public override string Wording(Terms terms) =>
        $"A pooled positive is found with a chance of at most {Numerals.Percent(Found)}, and every sample must keep "
        + $"{Numerals.Percent(Floor)}. To allow pools, lower {terms.Name(Settings.MinSensitivity)}.";
}

internal sealed record NoThirdRoundKeepsFloor(double Found, double Floor) : Notice("no-third-round-keeps-floor")
{
    public override string Wording(Terms terms) =>
        $"No third round is used: it would find a positive with a chance of at most {Numerals.Percent(Found)}, and "
        + $"every sample must keep {Numerals.Percent(Floor)}. "
        + $"To allow one, lower {terms.Name(Settings.MinSensitivity)}.";
}
