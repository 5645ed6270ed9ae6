using PoolCut.CutPoints;
using PoolCut.Notices;

namespace PoolCut.Planning;

/// <summary>The rules that decide what a user is told about a plan, beside its answer.</summary>
internal static class PlanReview
{
    /// <summary>From this share of the tests saved, it is worth saying how many are due to missed positives.</summary>
    private const double NotableShareOfSaving = 0.05;

    /// <summary>A procedure that runs one test at a time needs at least so many rounds.</summary>
    private const int FewestSequentialRounds = 3;

    /// <summary>What may change a user's decision.</summary>
    public static IEnumerable<Notice> Warnings(Plan plan)
    {
        if (plan.Best is { } best)
        {
            var misses = new Misses(best.Evaluation.Sensitivity, plan.Individual.Sensitivity);
            if (plan.ShouldPool && WarningOfMisses(misses, best.TestsSaved, best.TestsSavedByMissing) is { } warning)
                yield return warning;
            if (best is { IsOnCap: true, Evaluation.Saving: > 0 })
                yield return BestOnPoolCap.In(plan.Scope);
            if (best.Design.Procedure.Pools?.Rounds is { } rounds && rounds < plan.Scope.Conditions.Assay.Stages)
                yield return new BestEndsEarly(rounds);
            if (plan.ShouldPool && OfClusters(plan.Scope) is { } clusters)
                yield return clusters;
        }

        foreach (var notice in LeftOutThatMatter(plan).Concat(plan.DoubtNotices))
            yield return notice;
    }

    /// <summary>Detail that changes no decision by itself.</summary>
    public static IEnumerable<Notice> Notes(Plan plan)
    {
        if (plan.Best is { IsOnCap: true, Evaluation.Saving: <= 0 })
            yield return new BestLosesOnPoolCap(plan.Scope.MaxPool);
        if (!plan.Scope.IsNamed && !plan.ShouldPool && SequentialMayPay(plan))
            yield return new SequentialStillSaves();

        foreach (var notice in LeavingOutMatters(plan) ? [] : LeftOut(plan))
            yield return notice;
    }

    /// <summary>The procedures left out that deserve a warning.</summary>
    public static IEnumerable<Notice> LeftOutThatMatter(Plan plan) => LeavingOutMatters(plan) ? LeftOut(plan) : [];

    /// <summary>A search makes the most of a correlation, in pools as large as it may. Null without one.</summary>
    public static Notice? OfClusters(SearchScope scope) =>
        scope.Conditions.Correlation > 0 ? new PoolsMustBeClusters() : null;

    /// <summary>Of a bare optimum that saves so many tests per item, some of them by missing positives.</summary>
    public static Notice? WarningOfMisses(Misses misses, double saved, double byMissing)
    {
        if (saved > 0 && byMissing >= saved)
            return new SavingAllFromMisses(misses);
        if (saved > 0 && byMissing >= NotableShareOfSaving * saved)
            return new SavingPartlyFromMisses(saved, byMissing, misses);
        return Misses.AreMany(misses.Found, misses.FoundOneByOne) ? new BestMissesMany(misses) : null;
    }

    /// <summary>It does where the user asked for the procedure, or where no other offers a design.</summary>
    private static bool LeavingOutMatters(Plan plan) => plan.Scope.IsNamed || plan.Best is null;

    private static IEnumerable<Notice> LeftOut(Plan plan) => plan.LeftOutByFloor.Concat(plan.Scope.LeftOut);

    /// <summary>In the classical setting, pairwise testing saves a little at every prevalence below Ungar's.</summary>
    private static bool SequentialMayPay(Plan plan)
    {
        var conditions = plan.Scope.Conditions;
        var isClassical = conditions is { Assay.IsPerfect: true, HasCosts: false, IsBinomial: true };
        var isRuledOut = conditions.MinSaving > 0 || conditions.MaxRounds < FewestSequentialRounds;
        return isClassical && !isRuledOut && plan.Individual.Prevalence < Ungar.CutPoint;
    }
}
