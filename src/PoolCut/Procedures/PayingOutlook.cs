namespace PoolCut.Procedures;

/// <summary>How a way of testing fares against testing one by one as the prevalence moves.</summary>
/// <param name="paying">The ranges, ascending, in which it is ahead on the objective, limits aside.</param>
/// <param name="evaluate">What it spends and finds at a prevalence.</param>
internal sealed class PayingOutlook(IReadOnlyList<(double From, double To)> paying, Func<double, Evaluation> evaluate)
{
    /// <summary>A saving is 1 less a ratio of sums, so rounding alone can move it from 0 by nearly this much.</summary>
    public const double SavingRounding = 1e-14;

    public IReadOnlyList<(double From, double To)> Ranges => paying;

    /// <summary>As <see cref="Design.BreakEven"/>.</summary>
    public double? BreakEven => Design.FirstEnd(paying);

    /// <summary>Whether it is ahead by more than rounding, and by the least saving if there is one.</summary>
    public static bool SavesEnough(Evaluation evaluation) =>
        evaluation.Saving > SavingRounding
        && evaluation.Saving + SavingRounding >= (evaluation.Conditions.MinSaving ?? 0);

    /// <summary>
    /// The end of the paying range that holds the evaluation's prevalence, or the first broken limit before it. Null if
    /// it does not pay within the limits now.
    /// </summary>
    public double? PaysUpTo(Evaluation now)
    {
        if (!Qualifies(now))
            return null;
        var p = now.Prevalence;
        var end = paying.Select(range => range.To).FirstOrDefault(to => to >= p, p);
        var hasLimit = now.Conditions is { MinSaving: > 0 } or { MinSensitivity: > 0 };
        return hasLimit ? LimitSearch.FirstFailure(p, end, at => Qualifies(evaluate(at))) : end;
    }

    /// <summary>The parts of the paying ranges in which it has the least saving and sensitivity.</summary>
    public List<(double From, double To)> WithinLimits() =>
        [.. paying.SelectMany(range => LimitSearch.Within(range, p => Qualifies(evaluate(p))))];

    /// <summary>Whether it pays, with the least saving and sensitivity.</summary>
    public static bool Qualifies(Evaluation evaluation) =>
        SensitivityFloor.IsMet(evaluation) && SavesEnough(evaluation);
}
