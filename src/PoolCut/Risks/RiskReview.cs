using PoolCut.Notices;
using PoolCut.Planning;
using PoolCut.Planning.Advising;
using PoolCut.Procedures;

namespace PoolCut.Risks;

/// <summary>Decides what a user is told beside a grouping.</summary>
internal static class RiskReview
{
    /// <summary>From this share of the tests saved, it is worth saying how many are due to missed positives.</summary>
    private const double NotableShareOfSaving = 0.05;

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
            if (rules.IsAdvice && assay.Stages > Rules.FreeRounds)
                yield return new SinglesHaveLastStage();
        }
        else if (plan.BestRanked.LargestPool > 1 && rules.Conditions.MinSaving is > 0 and var least)
        {
            yield return new GroupingSavesTooLittle(plan.BestRanked.Saving, least);
        }
        else if (SensitivityFloor.Margin(MostFoundInPools(rules), rules.Floor) < 0)
        {
            yield return new NoPoolKeepsFloor(MostFoundInPools(rules), rules.Floor);
        }

        if (isSearchExact && assay.Dilution is null)
            yield break;
        var gap = 1 - plan.RankedLowerBound / plan.BestRanked.Value;
        yield return assay.Dilution is null ? new GroupingNotExact(gap) : new DilutionVoidsSorting(gap);
    }

    private static double MostFoundInPools(GroupingRules rules)
    {
        var assay = rules.Conditions.Assay;
        var sizes = Enumerable.Range(2, assay.Dilution is null ? 1 : rules.MaxPool - 1);
        return sizes.Max(size => assay.Sensitivity(stage: 0, size)) * assay.Sensitivity(stage: 1, size: 1);
    }

    private static Notice? WarningOfMisses(RiskPlan plan)
    {
        var result = plan.Grouping.Evaluation;
        var conditions = plan.Rules.Conditions;
        var misses = new Misses(result.Sensitivity, plan.Individual.Sensitivity);
        var areMany = Misses.AreMany(misses.Found, misses.FoundOneByOne);
        if (plan.Rules.IsAdvice || conditions.Assay.NeverMisses)
            return areMany ? new AdvisedMissesMany(misses) : null;

        var flawless = new GroupingTotals(plan.Risks, plan.Grouping.Pools, conditions.Assay.WithoutMisses());
        var saved = 1 - result.TestsPerItem;
        var byMissing = flawless.ToEvaluation(conditions).TestsPerItem - result.TestsPerItem;
        if (saved > 0 && byMissing >= saved)
            return new SavingAllFromMisses(misses);
        if (saved > 0 && byMissing >= NotableShareOfSaving * saved)
            return new SavingPartlyFromMisses(saved, byMissing, misses);
        return areMany ? new BestMissesMany(misses) : null;
    }
}
