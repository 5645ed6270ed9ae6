using PoolCut.Planning;
using PoolCut.Planning.Advising;
using PoolCut.Reporting.Options;
using PoolCut.Reporting.Output;
using PoolCut.Reporting.Surveillance;
using PoolCut.Risks;

namespace PoolCut.Reporting.Risks;

/// <summary>The question about samples of unequal risk.</summary>
internal static class GroupQuestion
{
    public static Question Group { get; } = new(
        "group",
        "Who goes into which pool? Groups samples that each have their own risk, or classes with their shares.",
        [
            "poolcut group examples/risks.csv",
            "poolcut group examples/risks.csv --max-rounds 3 --max-pool 10 --sensitivity 97% --csv",
            "poolcut group examples/risk-classes.csv --batch 100 --max-rounds 3 --max-pool 10",
        ],
        [
            GroupOptions.File, GroupOptions.Batch, GroupOptions.Optimum,
            .. ConditionOptions.All.Select(WithSearchDefault),
            TableInput.Where, TableInput.SkipBadRows,
            GroupOptions.SampleColumn, GroupOptions.RiskColumn, GroupOptions.ClassColumn, GroupOptions.CountColumn,
            GroupOptions.RiskUnit, .. TableInput.Format,
        ],
        GroupReport.Answer);

    private static Option WithSearchDefault(Option option)
    {
        if (option == ConditionOptions.MaxPool)
            return option with { DefaultText = $"{SearchScope.DefaultMaxPool}" };
        if (option == ConditionOptions.MaxRounds)
            return option with { Help = "The most rounds, 2 or 3.", DefaultText = $"{GroupingRules.FewestRounds}" };
        if (option != ConditionOptions.MinSensitivity)
            return option;
        return option with
        {
            Help = "The sensitivity that every sample must keep.",
            DefaultText = $"{Show.Percent(Rules.DefaultShareFound)} of one by one",
        };
    }
}
