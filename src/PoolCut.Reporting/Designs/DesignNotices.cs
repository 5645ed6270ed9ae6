using PoolCut.Notices;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Designs;

/// <summary>The design that the user named breaks one limit.</summary>
internal sealed record DesignBreaksLimit(Notice Limit) : Notice(Limit.Code)
{
    public override string Wording(Terms terms) => "This design does not meet your limits. " + Limit.Wording(terms);
}

/// <summary>The mean sensitivity meets the floor, but that of some place in a cohort does not.</summary>
internal sealed record WorstPlaceBelowFloor(double Worst) : Notice("worst-place-below-floor")
{
    public override string Wording(Terms terms) =>
        $"This design meets {terms.Name(Settings.MinSensitivity)} on average only: "
        + $"its worst-placed sample has a sensitivity of {Show.Percent(Worst, 6)}.";
}

internal sealed record DesignNeverPays() : Notice("design-never-pays")
{
    public override string Wording(Terms terms) =>
        "There is no break-even: this design beats testing one by one at no prevalence.";
}

/// <summary>The design pays otherwise than from 0 up to one break-even.</summary>
/// <param name="Code">Names the kind.</param>
/// <param name="ByMissing">Whether it pays up to a prevalence of 1 because it misses positives.</param>
internal abstract record UnusualRanges(string Code, bool ByMissing) : Notice(Code)
{
    protected abstract string Finding { get; }

    public sealed override string Wording(Terms terms) => ByMissing
        ? $"{Finding} At high prevalence that comes from missing positives: "
            + $"{terms.Name(Settings.FalseNegativeCost)} counts them against it."
        : Finding;
}

internal sealed record DesignAlwaysPays(bool ByMissing) : UnusualRanges("design-always-pays", ByMissing)
{
    protected override string Finding =>
        "There is no break-even: this design beats testing one by one at every prevalence.";
}

internal sealed record DesignPaysOnlyAbove(double From, bool ByMissing)
    : UnusualRanges("design-pays-only-above", ByMissing)
{
    protected override string Finding =>
        $"There is no break-even: this design beats testing one by one only {Numerals.Ranges([(From, 1)], digits: 4)}.";
}

internal sealed record DesignPaysInRanges(IReadOnlyList<(double From, double To)> Ranges, bool ByMissing)
    : UnusualRanges("design-pays-in-ranges", ByMissing)
{
    protected override string Finding =>
        $"This design beats testing one by one at a prevalence {Numerals.Ranges(Ranges, digits: 4)}; "
        + "the break-even is where it first stops.";
}

/// <summary>The design costs less than testing one by one, but no less for each positive that it finds.</summary>
internal sealed record DesignSavesByMissing(double Sensitivity, double OneByOne) : Notice("design-saves-by-missing")
{
    public override string Wording(Terms terms) =>
        $"The saving here comes from missing positives: this design finds {Show.Percent(Sensitivity)} of them and "
        + $"testing one by one finds {Show.Percent(OneByOne)}, so it spends no less for each positive found.";
}

internal sealed record FewCohortsSimulated(int Enough) : Notice("few-cohorts-simulated")
{
    public override string Wording(Terms terms) =>
        $"Fewer than {Show.Count(Enough)} cohorts say little about the upper quantiles. "
        + $"Raise {terms.Name(Settings.Cohorts)}.";
}

internal sealed record FewPositivesDrawn(long Positives) : Notice("few-positives-drawn")
{
    public override string Wording(Terms terms) =>
        $"Few positives were drawn ({Positives}), so the standard error is unreliable. "
        + $"Raise {terms.Name(Settings.Cohorts)}.";
}
