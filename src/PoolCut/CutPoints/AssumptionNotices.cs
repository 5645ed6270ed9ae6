using PoolCut.Notices;

namespace PoolCut.CutPoints;

/// <summary>A notice about one of the paper's assumptions, and not about the cut-point itself.</summary>
internal abstract record AssumptionNotice : Notice
{
    protected AssumptionNotice(string code)
        : base(code)
    {
    }

    protected static string BeatingUngar(Terms terms) =>
        "That beats Ungar's bound, above which no procedure with a perfect test saves anything on independent items. "
        + "Either the formula is for correlated items or a test that errs, or it is mistyped, or "
        + $"{terms.Name(Settings.MinN)} admits sizes for which it does not hold.";
}

/// <summary>What it means for a cut-point that t is not above 1 at Ungar's bound.</summary>
internal enum M3Meaning
{
    ImperfectTest,
    Clusters,
    BreaksEven,
    ReachesUngar,
    BeatsUngar,
}

internal sealed record M2Fails(Notice Finding, bool IsSuspect) : AssumptionNotice("m2-fails")
{
    public override string Wording(Terms terms) =>
        $"(M2) fails: {Finding.Wording(terms)} The proof of a cut-point does not need (M2), but a size that pays "
        + $"at one prevalence need not pay at every lower one.{(IsSuspect ? " Check the formula." : "")}";
}

internal sealed record M3Fails(Notice Finding, M3Meaning Meaning) : AssumptionNotice("m3-fails")
{
    public override string Wording(Terms terms) => $"(M3) fails: {Finding.Wording(terms)} " + Meaning switch
    {
        M3Meaning.ImperfectTest => "Ungar's bound holds only for a perfect test, so all of 0 < p < 1 was searched.",
        M3Meaning.Clusters => "That is no fault. Ungar's bound assumes independent samples; correlated positives share "
            + "pools, so more pools are clean and pooling can pay past it. All of 0 < p < 1 was searched.",
        M3Meaning.BreaksEven => "It only breaks even there, so the cut-point stands.",
        M3Meaning.ReachesUngar => "It pays right up to Ungar's bound, which is the best that any procedure can do.",
        _ => BeatingUngar(terms),
    };
}

/// <summary>The cut-point lies above Ungar's bound, though no witness against (M3) was found.</summary>
internal sealed record BeatsUngar() : AssumptionNotice("beats-ungar")
{
    public override string Wording(Terms terms) => $"It still saves above UCP. {BeatingUngar(terms)}";
}

internal sealed record M4Fails(Notice Finding) : AssumptionNotice("m4-fails")
{
    public override string Wording(Terms terms) =>
        $"(M4) fails: {Finding.Wording(terms)} The cut-point stands, since it is about the sizes that do pay.";
}

internal sealed record AssumptionUndecided(string Name) : AssumptionNotice("assumption-undecided")
{
    public override string Wording(Terms terms) =>
        $"({Name}) was neither proved nor refuted. The status of a cut-point does not rest on it.";
}

internal sealed record NoSizeAboveLeast(double C) : AssumptionNotice("no-size-above-least")
{
    public override string Wording(Terms terms) =>
        $"(M2) to (M4) are about sizes above c = {Words.Exact(C)}, and the limits allow none, so they were not "
        + "checked.";
}

/// <summary>The finding against (M2): two values of t, to enough digits to tell them apart.</summary>
internal sealed record TestsFall(double N, double P, double Before, double LaterP, double After, int Digits)
    : Notice("tests-fall")
{
    public override string Wording(Terms terms) =>
        $"t({Words.Exact(N)}, {Words.Exact(P)}) = {Words.Number(Before, Digits)} but "
        + $"t({Words.Exact(N)}, {Words.Exact(LaterP)}) = {Words.Number(After, Digits)}.";
}

/// <summary>A finding against (M3).</summary>
internal sealed record BreaksEvenAtUngar(double N) : Notice("breaks-even-at-ungar")
{
    public override string Wording(Terms terms) => $"t({Words.Exact(N)}, UCP) = 1 exactly.";
}

/// <summary>A finding against (M3). The saving is given where its enclosure is narrow enough to print.</summary>
internal sealed record SavesAtUngar(double N, double? Saving) : Notice("saves-at-ungar")
{
    public const int Digits = 4;

    public override string Wording(Terms terms) => Saving is { } saving
        ? $"t({Words.Exact(N)}, UCP) = 1 − {Words.Number(saving, Digits)}, which is below 1."
        : $"t({Words.Exact(N)}, UCP) is just below 1.";
}

/// <summary>The finding against (M4), with t at one prevalence where its enclosure is narrow enough to print.</summary>
internal sealed record SizeNeverSaves(double N, double P, double? Tests) : Notice("size-never-saves")
{
    public const int Digits = 7;

    private string Finding => $"At n = {Words.Exact(N)} no p up to UCP gives t < 1";

    public override string Wording(Terms terms) => Finding + (Tests is { } t
        ? $"; for example t({Words.Exact(N)}, {Words.Exact(P)}) = {Words.Number(t, Digits)}."
        : ".");
}
