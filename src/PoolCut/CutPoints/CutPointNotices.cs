using PoolCut.CutPoints.Searching;
using PoolCut.Laboratory;
using PoolCut.Notices;

namespace PoolCut.CutPoints;

/// <summary>A notice about the cut-point on one scale.</summary>
internal abstract record ScaleNotice : Notice
{
    protected ScaleNotice(string code, Scale scale)
        : base(code) => Which = scale == Scale.Discrete ? "discrete" : "continuous";

    protected string Which { get; }
}

/// <summary>The procedure is taken at whole sizes only.</summary>
internal sealed record NoContinuousCutPoint(Notice Reason, bool IsM1Refuted) : Notice("no-continuous-cut-point")
{
    public override string Wording(Terms terms) => IsM1Refuted
        ? $"There is no continuous cut-point, because (M1) fails. {Reason.Wording(terms)} "
            + "The discrete one does not need (M1)."
        : $"Only whole sizes were searched, so no continuous cut-point is given. {Reason.Wording(terms)}";
}

/// <summary>No size pays from <paramref name="LeastP"/> to Ungar's bound, or to 1.</summary>
internal sealed record NeverSaves(Conditions Conditions, bool UpToUngar, double LeastP) : Notice("never-saves")
{
    public override string Wording(Terms terms)
    {
        var certainty = $"This is proved for p ≥ {Words.Number(LeastP)}.";
        if (Conditions == Conditions.Ideal)
        {
            return "There is no cut-point, because it never saves: t ≥ 1 at every size and every prevalence up to UCP. "
                + $"{certainty} Check that the formula gives tests per item; for tests per cohort use "
                + $"{terms.Name(Settings.Mean)}.";
        }

        var where = UpToUngar ? "any size, or any prevalence up to UCP" : "any size or prevalence";
        var floor = Conditions.MinSensitivity > 0 && !Conditions.Assay.NeverMisses
            ? $" A saving counts only where {terms.Name(Settings.MinSensitivity)} is met."
            : "";
        return $"There is no cut-point, because it never saves under these conditions, at {where}. {certainty}{floor}";
    }
}

internal sealed record NoWholeSizeSaves(bool RealSizesSave, double LeastP) : Notice("no-whole-size-saves")
{
    public override string Wording(Terms terms) => "There is no discrete cut-point: it "
        + (RealSizesSave ? "saves only at sizes between whole numbers, never at a whole one" : "saves at no whole size")
        + $". This is proved for p ≥ {Words.Number(LeastP)}.";
}

/// <summary>No saving was found, but it is ruled out only up to a size, if at all.</summary>
internal sealed record NoSavingFound(Scale Scale, double? ProvedUpTo) : ScaleNotice("no-saving-found", Scale)
{
    public override string Wording(Terms terms) => $"It is undecided whether there is a {Which} cut-point. "
        + (ProvedUpTo is { } n
            ? $"No size was found to pay, but that is proved only for n up to {Words.Exact(n)}."
            : "No size was found to pay, but that was searched for, not proved.");
}

/// <summary>One saving is proved, and the work ran out before even an estimate.</summary>
internal sealed record OnlySavingKnown(Scale Scale, double N, double P) : ScaleNotice("only-saving-known", Scale)
{
    public override string Wording(Terms terms) =>
        $"It is undecided whether there is a {Which} cut-point. At n = {Words.Exact(N)} it pays at "
        + $"p = {Words.Exact(P)}, and the search could not tell where it stops paying.";
}

internal sealed record SavesOnlyAboveUngar(double N, double P) : Notice("saves-only-above-ungar")
{
    public override string Wording(Terms terms) =>
        $"No size was found to pay up to UCP, yet n = {Words.Exact(N)} pays at p = {Words.Exact(P)}. A cut-point is "
        + "for a procedure that pays while positives are rare. Check the formula: p and q may be swapped.";
}

internal sealed record UndefinedAboveUngar() : Notice("undefined-above-ungar")
{
    public override string Wording(Terms terms) =>
        "No cut-point was found: the formula still saves at UCP, and could not be shown to be defined above it.";
}

internal sealed record FormulaAlwaysSaves() : Notice("formula-always-saves")
{
    public override string Wording(Terms terms) =>
        "There is no cut-point, because the formula always saves: some size has t < 1 even where p is above "
        + $"{Words.Number(Supremum.AsGoodAsAlways)}.";
}

internal sealed record AlwaysSavesBetweenWholeSizes() : Notice("always-saves-between-whole-sizes")
{
    public override string Wording(Terms terms) =>
        "There is no continuous cut-point: with n taken as real, some size pays even where p is above "
        + $"{Words.Number(Supremum.AsGoodAsAlways)}.";
}

/// <summary>With an imperfect test, large pools save at any prevalence by missing positives.</summary>
internal sealed record SavesByMissing(Conditions Conditions) : Notice("saves-by-missing")
{
    public override string Wording(Terms terms)
    {
        var (cap, floor) = (terms.Name(Settings.MaxPool), terms.Name(Settings.MinSensitivity));
        var isDiluted = Conditions.Assay.Dilution is not null;
        List<string> remedies = [Conditions.MaxPool is null ? $"cap the pool with {cap}" : $"lower {cap}"];
        if (isDiluted)
            remedies.Add($"{(Conditions.MinSensitivity is null ? "set" : "raise")} {floor}");
        if (Conditions.Objective != Objective.PerDetection)
            remedies.Add($"count the cost per positive found with {terms.Given(Settings.Objective, "per-detection")}");

        var aside = $" {floor} bounds the pool only where sensitivity falls with its size, as with "
            + $"{terms.Name(Settings.Dilution)}.";
        return "There is no cut-point: with sensitivity below 1, a large enough pool saves tests even when nearly "
            + $"every item is positive, by missing positives. To get one, {string.Join(", ", remedies)}, or price a "
            + $"miss with {terms.Name(Settings.FalseNegativeCost)}.{(isDiluted ? "" : aside)}";
    }
}

/// <summary>With a test that never misses, pooling beats testing one by one at any prevalence, on cost.</summary>
internal sealed record AlwaysCheaper() : Notice("always-cheaper")
{
    public override string Wording(Terms terms) =>
        "There is no cut-point: under these conditions some size pays even where p is above "
        + $"{Words.Number(Supremum.AsGoodAsAlways)}.";
}

internal sealed record CutPointEstimated(Scale Scale) : ScaleNotice("cut-point-estimated", Scale)
{
    public override string Wording(Terms terms) => $"The {Which} cut-point is an estimate, and only a lower bound: the "
        + "search could not rule out a size that pays at a higher prevalence.";
}

internal sealed record CutPointProvedOnRange(Scale Scale, double MaxN, bool CapWouldHelp)
    : ScaleNotice("cut-point-proved-on-range", Scale)
{
    public override string Wording(Terms terms) =>
        $"The {Which} cut-point is proved only for n up to {Words.Exact(MaxN)}; a larger size could pay at a higher "
        + "prevalence."
        + (CapWouldHelp ? $" A limit that bounds n, such as {terms.Name(Settings.MaxRounds)}, closes that gap." : "");
}

/// <summary>Closer to 1, rounding keeps the formula from being proved defined.</summary>
internal sealed record CutPointProvedBelow(Scale Scale, double MaxP) : ScaleNotice("cut-point-proved-below", Scale)
{
    public override string Wording(Terms terms) =>
        $"The {Which} cut-point is proved only for p up to {Words.Exact(MaxP)}; some size could pay again above that.";
}

internal sealed record LocationUndecided(Scale Scale) : ScaleNotice("location-undecided", Scale)
{
    public override string Wording(Terms terms) =>
        $"The {Which} cut-point is proved, but its enclosure does not tell whether it lies at an end of the sizes or "
        + $"inside them{(Scale == Scale.Continuous ? ", so no bifurcation type is given" : "")}.";
}

/// <summary>The last guard fired, so the answer depends on the machine.</summary>
internal sealed record StoppedByClock(double Seconds) : Notice("stopped-by-clock")
{
    public override string Wording(Terms terms) =>
        $"The clock stopped the work after {Words.Number(Seconds)} s, before its budget of steps was spent. What is "
        + "called proved stands, but a faster or less busy machine may prove more.";
}

/// <summary>Clusters with no cap. With a perfect test, every large pool saves below <paramref name="UpTo"/>.</summary>
internal sealed record HugePoolsSaveLittle(double? UpTo) : Notice("huge-pools-save-little")
{
    public override string Wording(Terms terms)
    {
        var where = UpTo switch
        {
            null => "even a huge pool is sometimes clean, and that may save tests",
            >= 1 => "every large enough pool saves tests at any prevalence",
            _ => $"every large enough pool saves tests below p = ρ/(1 − ρ) = {Numerals.Number(UpTo.Value, digits: 4)}",
        };
        return $"With correlated samples and no cap, {where}, but by an amount that vanishes as the pool grows. "
            + $"Set {terms.Name(Settings.MaxPool)} to the size of your clusters for a cut-point that a laboratory "
            + "can use.";
    }
}

/// <summary>Several diseases were put to a question that takes one prevalence.</summary>
internal sealed record DiseasesRiseTogether() : Notice("diseases-rise-together")
{
    public override string Wording(Terms terms) =>
        "Several independent diseases have no one prevalence to solve for. DiseaseCutPoints.Solve proves how far they "
        + "can rise together.";
}
