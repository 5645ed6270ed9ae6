using PoolCut.Laboratory;
using PoolCut.Planning;
using PoolCut.Risks;
using PoolCut.Risks.Searching;
using PoolCut.Tests.Tables;

namespace PoolCut.Tests.Risks;

public class RiskPlanTests
{
    [Fact]
    public void Every_reference_optimum_is_reached() => Assert.All(Repository.Reference("risks-optimal.csv"), row =>
    {
        var risks = row.Numbers("risks");
        var conditions = new Conditions
        {
            Assay = RiskCases.AssayOf(row),
            MaxPool = (int)row.Number("max_pool"),
            MaxRounds = (int)row.Number("rounds"),
        };
        var plan = RiskPlan.FindOptimum(risks, conditions);
        var tests = RiskGrouping.Evaluate(risks, plan.Grouping.Pools, conditions).Evaluation.Tests;

        Assert.Equal(conditions.MaxRounds == 2 || risks.Distinct().Count() <= 12, plan.IsExact);
        Assert.InRange(tests / row.Number("tests"), row["proved_minimum"] == "true" ? 1 - 1e-12 : 0.95, 1 + 1e-12);
        Assert.InRange(plan.LowerBound / tests, plan.IsExact ? 1 - 1e-12 : 0.95, 1);
        Assert.True(plan.Grouping.Evaluation.MeetsLimits);
    });

    [Fact]
    public void The_local_search_leaves_sorted_pools_for_mixed_ones()
    {
        // Every risky sample belongs alone in a pool of safe ones, but no small change leads there from sorted pools.
        var samples = new SortedRisks([.. Enumerable.Repeat(0.005, 56), .. Enumerable.Repeat(0.25, 4)]);
        var conditions = new Conditions { Assay = new(0.9, 0.95), MaxPool = 10, MaxRounds = 3 };
        var tariff = new Tariff(new(conditions, samples.Count, isAdvice: false), samples.Count, price: 0);
        var found = new LocalSearch(tariff, default).Improve(samples, new SortedRuns(samples, tariff).Find(default));
        Assert.Equal(tariff.Cost(AllGroupings.Find(samples, tariff), samples), tariff.Cost(found, samples), 1e-10);
    }

    [Fact]
    public void A_long_list_is_dealt_into_hands_and_loses_little()
    {
        // Pools of eight safe samples and two risky ones are the proved optimum of a hundred of them.
        static double Risk(int sample) => (sample % 5 == 0 ? 0.1 : 0.002) + 1e-12 * sample;
        double[] risks = [.. Enumerable.Range(0, 3105).Select(Risk)];
        var conditions = new Conditions { Assay = new(0.97, 0.99), MaxPool = 10, MaxRounds = 3 };
        var pools = RiskPlan.FindOptimum(risks, conditions).Grouping.Pools;
        Assert.InRange(RiskGrouping.Evaluate(risks, pools, conditions).Evaluation.TestsPerItem, 0.17, 0.1749 * 1.005);
    }

    [Theory]
    [InlineData(0.01, 60)]
    [InlineData(0.08, 48)]
    public void Equal_risks_get_the_advice_of_a_plan(double p, int count)
    {
        var conditions = new Conditions { Assay = new(0.95, 0.99), MaxRounds = 2, HandlingCost = 0.02 };
        var advised = Plan.Find(p, conditions, ["dorfman"]).Advise(count).Advised!;
        var plan = RiskPlan.Advise([.. Enumerable.Repeat(p, count)], conditions);

        Assert.Equal(advised.RankedValue, plan.RankedValue, 1e-12);
        Assert.Equal(advised.Candidate.Evaluation.Tests, plan.Grouping.Evaluation.Tests, 1e-10);
        Assert.Equal(0, plan.SavingOverIgnoringRisks, 1e-12);
    }

    [Fact]
    public void Ignoring_the_risks_is_the_mean_over_every_order()
    {
        double[] risks = [0.01, 0.02, 0.3, 0.4];
        var plan = RiskPlan.Advise(risks, new() { MaxPool = 2 });
        var pairings = RiskCases.AllGroupings(4, cap: 2, rounds: 2).Where(pools => pools.Count == 2);
        var mean = pairings.Average(pools => RiskGrouping.Evaluate(risks, pools).Evaluation.Tests);
        Assert.Equal(mean, plan.TestsIgnoringRisks, 1e-12);
    }

    [Fact]
    public void Only_the_bare_optimum_saves_by_missing()
    {
        double[] risks = [.. Enumerable.Range(0, 40).Select(sample => 0.5 + 0.01 * sample)];
        var conditions = new Conditions { Assay = new(0.9, 1) };
        Assert.Equal(40, RiskPlan.Advise(risks, conditions).Grouping.Evaluation.Tests);
        Assert.Equal(["saving-all-from-misses"], Codes(RiskPlan.FindOptimum(risks, conditions)));
    }

    [Fact]
    public void What_holds_a_grouping_back_is_named()
    {
        double[] safe = [.. Enumerable.Repeat(1e-5, 100)];
        Assert.Equal(["best-on-pool-cap"], Codes(RiskPlan.Advise(safe)));
        Assert.Empty(Codes(RiskPlan.Advise(safe, new() { MaxPool = 100 })));
        Assert.Equal(["no-pool-keeps-floor"], Codes(RiskPlan.Advise(safe, new() { Assay = new(0.8, 1) })));

        var demanding = RiskPlan.Advise([0.1, 0.2], new() { MinSaving = 0.5 });
        Assert.Equal(["grouping-saves-too-little"], Codes(demanding));
        Assert.Equal((2, false), (demanding.Grouping.Pools.Count, demanding.IsExact));
        var diluted = new Conditions { Assay = new(1, 1, new([(8, 0.95)])) };
        Assert.Equal(["dilution-voids-sorting"], Codes(RiskPlan.Advise([0.1, 0.2], diluted)));
    }

    [Fact]
    public void Conditions_without_a_model_are_refused()
    {
        static void Refuses(Conditions conditions, string code, string word) =>
            Read.Refuses(() => RiskPlan.Advise(new double[5000], conditions), code, word);
        Refuses(new() { Correlation = 0.1 }, "risks-have-no-model", "--correlation");
        Refuses(new() { MaxRounds = 4 }, "too-many-rounds-to-group", "--max-rounds");
        Refuses(new() { MaxRounds = 3, Assay = Assay.ByStage([1, 1], [1, 1]) }, "stages-differ-from-rounds", "for 3");
        Refuses(new() { MaxRounds = 3, MaxPool = 5000 }, "cap-too-high-to-group", "--max-pool");
        Refuses(new() { Assay = new(0.9, 1), MinSensitivity = 0.95 }, "single-test-below-floor", "--min-sensitivity");
        Refuses(new() { Objective = Objective.PerDetection }, "no-positives-to-find", "objective");
    }

    private static string[] Codes(RiskPlan plan) => [.. plan.Notices.Select(notice => notice.Code)];
}
