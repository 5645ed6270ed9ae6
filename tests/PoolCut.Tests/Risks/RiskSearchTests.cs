using PoolCut.Laboratory;
using PoolCut.Procedures;
using PoolCut.Risks;
using PoolCut.Risks.Searching;
using PoolCut.Tests.Planning;

namespace PoolCut.Tests.Risks;

/// <summary>The searches and the bound, against enumeration and plain dynamic programming.</summary>
public class RiskSearchTests
{
    private const double Rounding = 1e-10;

    [Theory]
    [InlineData(2, 7, 150)]
    [InlineData(3, 6, 150)]
    public void A_plan_is_the_best_of_all_groupings(int rounds, int most, int cases)
    {
        var random = new Random(rounds);
        for (var trial = 0; trial < cases; trial++)
        {
            var risks = RiskCases.Draw(random, random.Next(1, most + 1));
            if (trial % 10 == 0)
                Array.Fill(risks, risks[0]);
            var conditions = RandomConditions.Draw(random, maxPool: random.Next(4, most + 1), rounds);
            var isAdvice = trial % 2 == 0;
            var oneByOne = Evaluation.OneByOne(0, conditions).Sensitivity;
            var floor = conditions.MinSensitivity ?? (isAdvice ? 0.85 * oneByOne : 0);
            if (floor > oneByOne)
                continue;

            var plan = isAdvice ? RiskPlan.Advise(risks, conditions) : RiskPlan.FindOptimum(risks, conditions);
            var allowed = RiskCases.AllGroupings(risks.Length, conditions.MaxPool!.Value, rounds)
                .Select(pools => Judge(risks, pools, conditions, isAdvice))
                .Where(own => own.Real.WorstSensitivity + Rounding >= floor)
                .ToList();
            Assert.Equal(1, plan.RankedValue / allowed.Min(own => own.Ranked), Rounding);
            Assert.Equal(1, plan.RankedLowerBound / plan.RankedValue, Rounding);
            Assert.Equal(allowed.Min(own => own.Real.Tests), plan.LowerBound, Rounding);
            Assert.Equal(conditions.Assay.Dilution is null, plan.IsExact);
            Assert.True(plan.Grouping.Evaluation.WorstSensitivity + Rounding >= floor);
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void The_bound_is_never_above_the_least_cost_and_sorting_is_trusted_only_where_it_is_best(int rounds)
    {
        var random = new Random(rounds);
        var (bounds, sortingLost) = (new List<double>(), 0);
        for (var trial = 0; trial < 1000; trial++)
        {
            var samples = new SortedRisks(RiskCases.Draw(random, random.Next(2, 10)), out _);
            var tariff = DrawTariff(random, samples.Count, random.Next(4, 10), rounds);
            var least = tariff.Cost(AllGroupings.Find(samples, tariff), samples);
            bounds.Add(SampleBound.Find(samples, tariff) / least);

            var runs = new SortedRuns(samples, tariff);
            var loses = tariff.Cost(runs.Find(default), samples) > least * (1 + Rounding);
            Assert.False(loses && tariff.LargestPart == 1 && runs.IsOptimal);
            sortingLost += loses ? 1 : 0;
        }

        Assert.InRange(bounds.Max(), 0.99, 1);
        Assert.InRange(bounds.Average(), 0.85, 1);
        Assert.True(rounds == 2 || sortingLost > 0);
    }

    [Fact]
    public void The_bound_holds_for_many_equal_risks_where_it_is_tightest()
    {
        var random = new Random(4);
        for (var trial = 0; trial < 100; trial++)
        {
            var samples = new SortedRisks([.. Enumerable.Repeat(RandomConditions.Prevalence(random, 1e-4, 0.5), 720)]);
            var tariff = DrawTariff(random, samples.Count, random.Next(4, 40), rounds: 3);
            var least = tariff.Cost(AllGroupings.Find(samples, tariff), samples);
            Assert.InRange(SampleBound.Find(samples, tariff) / least, tariff.IsDiluted ? 0.5 : 0.85, 1);
        }
    }

    [Fact]
    public void Long_runs_lose_nothing_against_trying_every_size()
    {
        var random = new Random(5);
        var longest = 0;
        for (var trial = 0; trial < 100; trial++)
        {
            var low = RandomConditions.Prevalence(random, 1e-7, 0.5);
            var high = RandomConditions.Prevalence(random, 1e-5, 1);
            double[] risks = [.. Enumerable.Range(0, 400).Select(_ => RandomConditions.Prevalence(random, low, high))];
            Array.Fill(risks, trial % 2, 0, trial % 5 == 0 ? 100 : 0);
            var samples = new SortedRisks(risks, out _);
            var conditions = new Conditions
            {
                Assay = new(1 - 0.45 * random.NextDouble(), 1 - 0.5 * Math.Pow(random.NextDouble(), 3)),
                MaxPool = random.Next(65, 450),
                HandlingCost = trial % 3 * 0.01,
                FalsePositiveCost = trial % 4,
            };
            var tariff = new Tariff(new(conditions, samples.Count, isAdvice: false), samples.Count, price: 0);

            var least = new double[samples.Count + 1];
            for (var end = 1; end <= samples.Count; end++)
            {
                least[end] = Enumerable.Range(1, Math.Min(end, tariff.Cap)).Min(size => least[end - size]
                    + tariff.Flat(size).At(samples.Risk(end - size, end), samples.Clean(end - size, end)));
            }

            var pools = new SortedRuns(samples, tariff).Find(default);
            Assert.Equal(least[^1], tariff.Cost(pools, samples), Rounding);
            longest += pools.Exists(pool => pool.Tree.Size > SortedRuns.ShortRun) ? 1 : 0;
        }

        Assert.InRange(longest, 25, 100);
    }

    private static Tariff DrawTariff(Random random, int samples, int cap, int rounds)
    {
        var conditions = RandomConditions.Draw(random, cap, rounds);
        if (conditions.MinSensitivity > Evaluation.OneByOne(0, conditions).Sensitivity)
            conditions = conditions with { MinSensitivity = null };
        var price = conditions.Objective == Objective.Cost ? 0 : 30 * random.NextDouble();
        return new(new(conditions, samples, isAdvice: random.Next(2) == 0), samples, price);
    }

    /// <summary>The objective, written out from the manual.</summary>
    private static (Evaluation Real, double Ranked) Judge(
        double[] risks, List<RiskPool> pools, Conditions conditions, bool isAdvice)
    {
        Evaluation With(Assay assay) => RiskGrouping.Evaluate(risks, pools, new() { Assay = assay }).Evaluation;
        var real = With(isAdvice ? conditions.Assay.WithSinglesAlike() : conditions.Assay);
        var effort = isAdvice ? With(real.Conditions.Assay.WithoutMisses()) : real;
        var cost = effort.TestsPerItem + conditions.HandlingCost * effort.HandlingsPerItem!.Value
            + conditions.FalsePositiveCost * effort.FalsePositivesPerItem
            + conditions.FalseNegativeCost * real.FalseNegativesPerItem;
        return (real, cost / conditions.Objective switch
        {
            Objective.PerDetection => real.Prevalence * real.Sensitivity,
            Objective.PerCorrect => 1 - real.FalseNegativesPerItem - effort.FalsePositivesPerItem,
            _ => 1,
        });
    }
}
