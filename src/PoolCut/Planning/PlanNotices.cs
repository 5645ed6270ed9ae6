using PoolCut.Notices;

namespace PoolCut.Planning;

/// <summary>The shares of positives that a design and single tests find.</summary>
internal sealed record Misses(double Found, double FoundOneByOne)
{
    /// <summary>A design that finds less than this share of what single tests find deserves a warning.</summary>
    private const double NotableShareFound = 0.9;

    /// <summary>A design that finds exactly that share, as two tests of 90% do, is not warned of by rounding.</summary>
    private const double Rounding = 1e-14;

    public static bool AreMany(double found, double foundOneByOne) =>
        found + Rounding < NotableShareFound * foundOneByOne;

    /// <summary>The settings that hold misses down.</summary>
    public static string Guards(Terms terms) =>
        $"To limit the misses, set or raise {terms.Name(Settings.MinSensitivity)} "
        + $"or {terms.Name(Settings.FalseNegativeCost)}.";

    /// <summary>The end of a sentence about the misses, and a sentence on the remedy.</summary>
    public string Wording(Terms terms) =>
        $"this design finds {Numerals.Percent(Found)} of them, "
        + $"and testing one by one {Numerals.Percent(FoundOneByOne)}. {Guards(terms)}";
}

/// <summary>The best design would save no tests if no test missed.</summary>
internal sealed record SavingAllFromMisses(Misses Misses) : Notice("saving-all-from-misses")
{
    public override string Wording(Terms terms) =>
        $"All of the saving comes from missing positives, which are then never retested: {Misses.Wording(terms)}";
}

/// <summary>Of the tests per item that the best design saves, a notable part is due to misses.</summary>
internal sealed record SavingPartlyFromMisses(double Saved, double SavedByMissing, Misses Misses)
    : Notice("saving-partly-from-misses")
{
    public override string Wording(Terms terms) =>
        $"Of the {PerThousand.Text(Saved)} tests saved in 1,000 samples, {PerThousand.Text(SavedByMissing)} come from "
        + $"missing positives, which are then never retested: {Misses.Wording(terms)}";
}

/// <summary>The best design finds far fewer positives than single tests, though that saves it little.</summary>
internal sealed record BestMissesMany(Misses Misses) : Notice("best-misses-many")
{
    public override string Wording(Terms terms) => $"The saving comes with missing positives: {Misses.Wording(terms)}";
}

/// <summary>The best design pays, and the cap on the pool size holds it back.</summary>
internal sealed record BestOnPoolCap(int Cap, bool IsDilutionLimit) : Notice("best-on-pool-cap")
{
    /// <summary>Whether a correlation is assumed, which a larger pool must have too.</summary>
    public bool HasClusters { get; init; }

    public static BestOnPoolCap In(SearchScope scope) =>
        new(scope.MaxPool, scope.IsCappedByDilution) { HasClusters = scope.Conditions.Correlation > 0 };

    public override string Wording(Terms terms)
    {
        var remedy = IsDilutionLimit ? "extend the dilution table" : $"raise {terms.Name(Settings.MaxPool)}";
        var clusters = HasClusters ? ", and your clusters are larger" : "";
        return $"The best design sits on the cap of {Numerals.Count(Cap)} items a pool, "
            + $"so a larger pool may do better. If your assay is validated for more{clusters}, {remedy}.";
    }
}

internal sealed record BestLosesOnPoolCap(int Cap) : Notice("best-loses-on-pool-cap")
{
    public override string Wording(Terms terms) =>
        $"The best pooled design sits on the cap of {Numerals.Count(Cap)} items a pool, and still does not pay.";
}

/// <summary>The best design is a hierarchy with fewer rounds than there are stage values.</summary>
internal sealed record BestEndsEarly(int Rounds) : Notice("best-ends-early")
{
    public override string Wording(Terms terms) =>
        $"The best hierarchy ends after {Rounds} rounds, so it uses only the first {Rounds} stage values.";
}

/// <summary>No default procedure pays, but one that is not compared by default does.</summary>
internal sealed record SequentialStillSaves() : Notice("sequential-still-saves")
{
    public override string Wording(Terms terms) =>
        "Procedures that run one test at a time still save a little here: "
        + $"see {terms.Given(Settings.Procedures, SearchScope.All)} with {terms.Name(Settings.Optimum)}.";
}

internal sealed record PoolsMustBeClusters() : Notice("pools-must-be-clusters")
{
    public override string Wording(Terms terms) =>
        $"{terms.Name(Settings.Correlation)} is taken to hold between any two samples of a first pool. A pool that "
        + "joins several households or wards saves less than this: keep "
        + $"{terms.Name(Settings.MaxPool)} to the size of the groups for which the correlation was measured.";
}
