using PoolCut.Laboratory;
using PoolCut.Numerics;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;
using PoolCut.Surveillance;

namespace PoolCut.Reporting.Surveillance;

/// <summary>What <c>monitor</c> compares the prevalence with: the range in which to pool, which nearly always starts at 0.</summary>
internal sealed class MonitorRule
{
    private const int UsualPool = 5;

    /// <summary>The ranges of prevalence in which the design pays and keeps to the limits.</summary>
    private readonly List<(double From, double To)> paying;

    private readonly (double From, double To)? range;
    private readonly bool isLimited;

    private MonitorRule(Design design, Conditions conditions, double? stopAt, CancellationToken cancellation)
    {
        (Design, Conditions, StopAt) = (design, conditions, stopAt);
        var unlimited = design.PayingRanges(conditions, cancellation);
        paying = conditions is { MinSaving: null, MinSensitivity: null }
            ? [.. unlimited]
            : [.. unlimited.SelectMany(part => Within(part, p => design.Evaluate(p, conditions, cancellation).MeetsLimits))];
        isLimited = !paying.SequenceEqual(unlimited);
        BreakEven = Design.FirstEnd(unlimited);
        range = stopAt is { } stop ? (0, stop) : paying.Count > 0 ? paying[0] : null;
    }

    public Design Design { get; }

    public Conditions Conditions { get; }

    /// <summary>The design's, limits aside; null if it has none.</summary>
    public double? BreakEven { get; }

    /// <summary>The user's own threshold.</summary>
    public double? StopAt { get; }

    public double? Threshold => range?.To < 1 ? range?.To : null;

    /// <summary>
    /// What the threshold is; null where one threshold does not tell the whole story, and <see cref="Explanation"/> does.
    /// </summary>
    public string? Phrase => range is not (0, < 1) ? null
        : StopAt is not null ? $"the {Show.Percent(StopAt, 6)} of --stop-at"
        : isLimited ? $"the {Show.Percent(Threshold)} up to which the limits are met by {Design.Description}"
        : $"the break-even of {Show.Percent(Threshold)} for {Design.Description}";

    public string Explanation => $"With {Design.Description}, pooling pays {(isLimited ? "within the limits given " : "")}" + paying switch
    {
        [] => "at no prevalence",
        [(0, 1)] => "at every prevalence",
        _ => "only " + string.Join(" and ", paying.Select(part => $"from {Show.Percent(part.From)} to {Show.Percent(part.To)}")),
    };

    public static MonitorRule Read(Request request)
    {
        var design = ReadDesign(request);
        var conditions = ConditionsInput.Read(request);
        var stopAt = request.Probability("stop-at");
        if (stopAt is 0 or 1)
            throw new PoolCutException("--stop-at must lie above 0 and below 100%, for example --stop-at 10%.");

        // These two limits do not depend on the prevalence, so no file could make the design usable.
        var caps = conditions with { MinSaving = null, MinSensitivity = null };
        if (design.Evaluate(0.01, caps, request.Cancellation).BrokenLimits is [var broken, ..])
            throw new PoolCutException($"The design is {design.Description}. {broken} Choose another procedure or --n.");
        return new MonitorRule(design, conditions, stopAt, request.Cancellation);
    }

    /// <summary>The verdict on an interval. An end of the range at 0 or 1 is no boundary.</summary>
    public PoolingVerdict Judge(MonitoredPeriod period) =>
        range is not var (from, to) || period.Lower > to || period.Upper < from ? PoolingVerdict.Individual
        : (from == 0 || period.Lower > from) && (to == 1 || period.Upper < to) ? PoolingVerdict.Pool
        : PoolingVerdict.Unclear;

    public IEnumerable<string> Warnings()
    {
        if (StopAt is { } stop)
        {
            if (paying is not [(0, var end), ..] || end < stop)
                yield return $"{Explanation}, so --stop-at may say to pool where it should not.";
        }
        else if (paying is [] or [(0, 1)])
        {
            yield return $"{Explanation}, so there is no threshold and the verdicts do not depend on the file. --stop-at sets one.";
        }
        else if (paying is not [(0, _)])
        {
            yield return $"{Explanation}. The verdict is pool only inside {(paying.Count > 1 ? "the first" : "that")} range.";
        }

        if (Conditions is { Assay.IsPerfect: false, Objective: Objective.Cost, FalseNegativeCost: 0 } && paying is [.., (_, 1)])
            yield return "Missed positives are not retested, which passes for a saving. --objective per-detection counts them.";
        if (!Conditions.Assay.IsPerfect)
            yield return "The prevalence is the share of tests that were positive, not corrected for the errors of the test.";
    }

    /// <summary>Either half of the default may be left out: Dorfman, and its pools of 5.</summary>
    private static Design ReadDesign(Request request) =>
        ProcedureInput.Procedure(request) is { } procedure && procedure != Procedure.Dorfman
            ? ProcedureInput.RequiredDesign(request)
            : new Design(Procedure.Dorfman, (int)(request.Whole("n", 1, 1_000_000_000) ?? UsualPool));

    /// <summary>The parts of a range in which a condition holds, looked for more closely near its start.</summary>
    private static IEnumerable<(double From, double To)> Within((double From, double To) whole, Func<double, bool> holds)
    {
        const int Steps = 100;
        var (from, before, held) = (whole.From, At(1), holds(At(1)));
        for (var step = 2; step <= Steps; step++)
        {
            if (holds(At(step)) != held)
            {
                var edge = Floating.Root(p => holds(p) ? -1 : 1, before, At(step));
                if (held)
                    yield return (from, edge);
                (from, held) = (edge, !held);
            }

            before = At(step);
        }

        if (held)
            yield return (from, whole.To);

        double At(int step) => Math.Min(whole.To, whole.From + (whole.To - whole.From) * Math.Pow((double)step / Steps, 5));
    }
}
