using PoolCut.Notices;

namespace PoolCut.Planning.Advising;

/// <summary>Decides what a user is told beside the advice. Of the bare optimum it says only the worst.</summary>
internal static class AdviceReview
{
    /// <summary>What may change a user's decision.</summary>
    public static IEnumerable<Notice> Warnings(Advice advice)
    {
        var scope = advice.Plan.Scope;
        var individual = advice.Individual;
        if (advice.Advised?.Candidate is { Evaluation: var result } advised)
        {
            if (Misses.AreMany(result.Sensitivity, individual.Sensitivity))
                yield return new AdvisedMissesMany(new(result.Sensitivity, individual.Sensitivity));
            if (advised.IsBehind)
                yield return new MissesUndoSaving(-result.Saving);
            if (advised.IsOnCap)
                yield return BestOnPoolCap.In(scope);
        }

        if (advice.Plan is { Verdict: PlanVerdict.PoolSavesOnlyByMissing, Best: { } best })
            yield return new OptimumSavesOnlyByMissing(best.Evaluation.Sensitivity);
        if (advice.Rules.Margin(individual) < 0)
            yield return new SingleTestBelowFloor(individual.LeastSensitivity);
        if (advice.Advised is not null && PlanReview.OfClusters(scope) is { } clusters)
            yield return clusters;
        foreach (var notice in PlanReview.LeftOutThatMatter(advice.Plan).Concat(advice.Plan.DoubtNotices))
            yield return notice;
    }

    /// <summary>Detail that changes no decision by itself.</summary>
    public static IEnumerable<Notice> Notes(Advice advice)
    {
        if (advice.Rules.Conditions.Assay.Stages > Rules.FreeRounds && advice.Advised is not null)
            yield return new SinglesHaveLastStage();
        foreach (var notice in advice.Plan.Notes)
            yield return notice;
    }
}
