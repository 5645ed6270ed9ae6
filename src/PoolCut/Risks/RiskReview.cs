using PoolCut.Notices;
using PoolCut.Planning;
using PoolCut.Planning.Advising;
using PoolCut.Procedures;

namespace PoolCut.Risks;

/// <summary>Decides what a user is told beside a grouping.</summary>
internal static class RiskReview
{
    public static IEnumerable<Notice> Warnings(RiskPlan plan, bool isSearchExact, bool isHeldByCap)
    {
        var rules = plan.Rules;
        var assay = rules.Conditions.Assay;
        var result = plan.Grouping.Evaluation;
        if (result.LargestPool > 1)
        {
            if (WarningOfMisses(plan) is { } misses)
                yield return misses;
            if (isHeldByCap)
                yield return new BestOnPoolCap(rules.MaxPool, IsDilutionLimit: rules.MaxPool == assay.LargestPool);
            if (result.Rounds < rules.Rounds && SensitivityFloor.Margin(MostFoundIn(rounds: 3, rules), rules.Floor) < 0)
                yield return new NoThirdRoundKeepsFloor(MostFoundIn(rounds: 3, rules), rules.Floor);
            if (rules.IsAdvice && assay.Stages > Rules.FreeRounds)
                yield return new SinglesHaveLastStage();
        }
        else if (plan.BestRanked.LargestPool > 1 && rules.Conditions.MinSaving is > 0 and var least)
        {
            yield return new GroupingSavesTooLittle(plan.BestRanked.Saving, least);
        }
        else if (SensitivityFloor.Margin(MostFoundIn(rounds: 2, rules), rules.Floor) < 0)
        {
            yield return new NoPoolKeepsFloor(MostFoundIn(rounds: 2, rules), rules.Floor);
        }

        if (isSearchExact && assay.Dilution is null)
            yield break;
        var gap = 1 - plan.RankedLowerBound / plan.BestRanked.Value;
        yield return assay.Dilution is null ? new GroupingNotExact(gap) : new DilutionVoidsSorting(gap);
    }

    /// <summary>No positive that goes through so many rounds is found more surely than this.</summary>
    private static double MostFoundIn(int rounds, GroupingRules rules)
    {
        var assay = rules.Conditions.Assay;
        var sizes = Enumerable.Range(2, assay.Dilution is null ? 1 : rules.MaxPool - 1);
        var pooled = Enumerable.Range(0, rounds - 1).Select(stage => sizes.Max(size => assay.Sensitivity(stage, size)));
        return pooled.Aggregate(assay.Sensitivity(stage: rounds - 1, size: 1), (found, each) => found * each);
    }

    private static Notice? WarningOfMisses(RiskPlan plan)
    {
        var result = plan.Grouping.Evaluation;
        var conditions = plan.Rules.Conditions;
        var misses = new Misses(result.Sensitivity, plan.Individual.Sensitivity);
        if (plan.Rules.IsAdvice || conditions.Assay.NeverMisses)
            return Misses.AreMany(misses.Found, misses.FoundOneByOne) ? new AdvisedMissesMany(misses) : null;

        var flawless = new GroupingTotals(plan.Risks, plan.Grouping.Pools, conditions.Assay.WithoutMisses());
        var byMissing = flawless.ToEvaluation(conditions).TestsPerItem - result.TestsPerItem;
        return PlanReview.WarningOfMisses(misses, saved: 1 - result.TestsPerItem, byMissing);
    }
}
