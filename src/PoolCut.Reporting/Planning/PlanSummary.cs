using PoolCut.Notices;
using PoolCut.Planning;
using PoolCut.Reporting.Designs;
using PoolCut.Reporting.Output;
using static PoolCut.Reporting.Planning.DesignWords;

namespace PoolCut.Reporting.Planning;

/// <summary>Words the verdict of the advice, or of the bare optimum.</summary>
internal static class PlanSummary
{
    /// <summary>A limit is repeated with enough digits to read as the user gave it.</summary>
    private const int LimitDigits = 6;

    public static Verdict OfAdvice(Advice advice, Terms terms)
    {
        var single = advice.Individual;
        if (advice.Advised is not { Candidate: var advised } choice)
            return new(Verdict.DoNotPool, single, $"test one by one. {advice.Obstacle!.Wording(terms)}");

        var batch = advice.Rules.Batch is null ? "" : $" {Batch(choice.Lots, advised.Evaluation)}";
        var isLimited = advice.Rules.Conditions.MinSaving > 0 || !advice.Rules.Conditions.Assay.NeverMisses;
        var within = isLimited ? " within the rules" : "";
        var outlook = $"It keeps paying{within} {UpTo(choice.AdvisableUpTo, advised)}.";
        return new(
            Verdict.Pool,
            single,
            $"use {Outline(advised.Design)}.{batch} {Verdict.Gains(advised.Evaluation, advice.Individual)} {outlook}");
    }

    public static Verdict OfOptimum(Plan plan)
    {
        var single = plan.Individual;
        var floor = Limit(plan.Scope.Conditions.MinSensitivity);
        if (plan.Best is not { } best)
            return new(Verdict.DoNotPool, single, $"only {OneByOne} finds the {floor} of positives that you require.");
        if (!plan.ShouldPool)
        {
            var shortfall = $"The best pooled design ({Describe(best.Design)}) {Shortfall(plan, best)}.";
            return new(Verdict.DoNotPool, single, $"test one by one. {shortfall}");
        }

        var gains = $"{Outline(best.Design)}. {Verdict.Gains(best.Evaluation, plan.Individual)} It {Outlook(best)}.";
        return plan.Verdict == PlanVerdict.Pool
            ? new(Verdict.Pool, single, $"use {gains}")
            : new("Pooling saves only by missing positives", single, $"the cheapest design is {gains}");
    }

    private static string Limit(double? share) => Show.Percent(share, LimitDigits);

    private static string UpTo(double? end, Candidate design) =>
        end == 1 ? "at every higher prevalence" : $"up to {design.Evaluation.Conditions.Reach(end)}";

    private static string Outlook(Candidate best) => best.PaysUpTo switch
    {
        null => $"is needed because {OneByOne} is not sensitive enough",
        var end when best.IsEndedByLimit => $"keeps paying within your limits {UpTo(end, best)}",
        var end => $"keeps paying {UpTo(end, best)}",
    };

    private static string Shortfall(Plan plan, Candidate best)
    {
        var conditions = plan.Scope.Conditions;
        var saving = best.Evaluation.Saving;
        return plan.Verdict switch
        {
            PlanVerdict.SavesTooLittle => $"saves only {LimitWords.ShortOf(saving, conditions.MinSaving ?? 0)} "
                + $"in {conditions.ObjectiveName()}, short of the {Limit(conditions.MinSaving)} required",
            PlanVerdict.CostsMore => $"is {Show.Percent(-saving)} worse in {conditions.ObjectiveName()}",
            _ => "saves nothing",
        };
    }
}
