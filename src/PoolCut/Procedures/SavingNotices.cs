using PoolCut.Notices;

namespace PoolCut.Procedures;

/// <summary>Even the smallest design, of size <paramref name="N"/>, has too large a pool.</summary>
internal sealed record EveryPoolAboveCap(Procedure Procedure, int N, int Cap) : Notice("every-pool-above-cap")
{
    public override string Wording(Terms terms) =>
        $"No {Procedure.Name} design meets the limits. With {Procedure.Shape.Describe(N)}, a pool holds "
        + $"{Procedure.Shape.LargestPool(N):N0} items, above {terms.Given(Settings.MaxPool, $"{Cap}")}. Raise it.";
}

/// <summary>Even the smallest design, of size <paramref name="N"/>, takes too many rounds.</summary>
internal sealed record EveryDesignAboveRoundCap(Procedure Procedure, int N, int Cap)
    : Notice("every-design-above-round-cap")
{
    public override string Wording(Terms terms) =>
        $"No {Procedure.Name} design meets the limits. With {Procedure.Shape.Describe(N)}, it takes up to "
        + $"{Procedure.Shape.Rounds(N):N0} rounds, above {terms.Given(Settings.MaxRounds, $"{Cap}")}. Raise it.";
}

internal sealed record NoSizeReachesFloor(Procedure Procedure, double Floor, double Best)
    : Notice("no-size-reaches-floor")
{
    public override string Wording(Terms terms) =>
        $"No {Procedure.Name} design meets {terms.Given(Settings.MinSensitivity, $"{Floor}")}: "
        + $"with this assay the best sensitivity is about {Best:G6}. Lower the floor.";
}

/// <summary>A reason that n is whole: test errors leave no closed form.</summary>
internal sealed record WorkedOutItemByItem(Procedure Procedure) : Notice("worked-out-item-by-item")
{
    public override string Wording(Terms terms) =>
        $"With an imperfect test, {Procedure.Name} is worked out item by item, so n is a whole number.";
}

/// <summary>A reason that n is whole.</summary>
internal sealed record DilutedAtWholeSizes() : Notice("diluted-at-whole-sizes")
{
    public override string Wording(Terms terms) =>
        "The dilution table gives sensitivities for whole pool sizes only.";
}

/// <summary>A reason that n is whole.</summary>
internal sealed record ClusteredItemByItem() : Notice("clustered-item-by-item")
{
    public override string Wording(Terms terms) =>
        "With so small a correlation, the chance of a clean pool is multiplied out item by item.";
}
