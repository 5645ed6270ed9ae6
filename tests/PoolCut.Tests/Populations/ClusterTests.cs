using PoolCut.CutPoints;
using PoolCut.Laboratory;
using PoolCut.Numerics;
using PoolCut.Planning;
using PoolCut.Procedures;
using PoolCut.Simulation;
using PoolCut.Tests.Planning;

namespace PoolCut.Tests.Populations;

public class ClusterTests
{
    private static readonly string[] Hierarchies = ["dorfman", "hierarchical"];

    [Theory]
    [InlineData(8)]
    [InlineData(32)]
    public void The_reference_table_is_met(int cap)
    {
        var rows = Repository.Reference("clusters.csv");
        Assert.NotEmpty(rows);
        foreach (var row in rows)
        {
            var assay = new Assay(row.Number("sensitivity"), row.Number("specificity"));
            var conditions = new Conditions { Assay = assay, Correlation = row.Number("rho"), MaxPool = cap };
            var result = new Design(Procedure.Dorfman, (int)row.Number("n")).Evaluate(row.Number("p"), conditions);
            var best = Plan.Find(row.Number("p"), conditions, ["dorfman"]).Best!;

            Assert.Equal(row.Number("tests_per_item"), result.TestsPerItem, 1e-14);
            Assert.Equal(row.Number($"best_n_{cap}"), best.Design.N);
            Assert.Equal(row.Number($"best_tests_{cap}"), best.Evaluation.TestsPerItem, 1e-14);
            if (!assay.IsPerfect)
                continue;
            var cut = CutPointSolver.Solve(Procedure.Dorfman, conditions).Discrete!;
            Assert.Equal((ProofStatus.Proved, row.Number($"cutpoint_n_{cap}")), (cut.Status, cut.N));
            Assert.InRange(row.Number($"cutpoint_{cap}"), cut.Lower, cut.Upper);
            Assert.InRange(cut.Upper - cut.Lower, 0, 1e-10);
        }
    }

    [Theory]
    [InlineData(1e-12, 0.3)]
    [InlineData(1e-6, 1e-12)]
    [InlineData(0.001, 1e-4)]
    [InlineData(0.3, 0.01)]
    [InlineData(0.999, 0.9)]
    public void A_clean_pool_has_the_chance_of_the_product_at_any_size(double p, double rho)
    {
        var items = new Population<Real>(p, rho);
        var log = 0.0;
        for (var size = 1; size <= 3000; size++)
        {
            log += Floating.Log1P(-p * (1 - rho) / (1 - rho + (size - 1) * rho));
            Assert.Equal(-Floating.ExpM1(log), items.Any(size).Value, 1e-12 * -Floating.ExpM1(log));
        }
    }

    [Fact]
    public void Every_figure_is_that_of_enumeration()
    {
        var random = new Random(15);
        var trees = AllHierarchies.UpTo(maxPool: 8, rounds: 4).ConvertAll(design => design.Procedure.Pools!);
        for (var draw = 0; draw < 60; draw++)
        {
            var tree = trees[random.Next(trees.Count)];
            var p = RandomConditions.Prevalence(random, 1e-4, 0.9);
            AssertEnumerated(new(tree), tree, p, RandomPopulations.Clustered(random, maxPool: 8, tree.Rounds));
            AssertEnumerated(new(Procedure.Dorfman, 7), PoolTree.Flat(7), p, RandomPopulations.Clustered(random, 8, 2));
            var halves = PoolTree.Parse("(2,2),(2,2)");
            AssertEnumerated(new(Procedure.Halving, 3), halves, p, RandomPopulations.Clustered(random, 8, rounds: 4));
        }
    }

    [Fact]
    public void The_optimum_and_the_advice_are_those_of_enumeration()
    {
        const int MaxPool = 10, Rounds = 4;
        var all = AllHierarchies.UpTo(MaxPool, Rounds);
        var even = RulesByHand.EvenTrees(MaxPool, Rounds);
        var random = new Random(16);
        for (var draw = 0; draw < 40; draw++)
        {
            var conditions = RandomPopulations.Clustered(random, MaxPool, Rounds);
            var p = RandomConditions.Prevalence(random, 1e-3, 0.5);
            int? batch = draw % 2 == 0 ? null : random.Next(2, 40);
            var plan = Plan.Find(p, conditions, Hierarchies);

            var least = all.Select(design => design.Procedure.Evaluate(design.N, p, conditions, default))
                .Where(SensitivityFloor.IsMet).Min(result => result.Value);
            var advice = new RulesByHand(p, conditions, batch).Advise(even).Value;
            Assert.Equal(least, plan.Best!.Evaluation.Value, 1e-11 * least);
            Assert.Equal(advice, plan.Advise(batch).Advised?.RankedValue ?? plan.Individual.Value, 1e-10 * advice);
        }
    }

    [Fact]
    public void A_map_ends_at_the_proved_cut_point_even_past_Ungars_bound()
    {
        var conditions = new Conditions { Correlation = 0.5, MaxPool = 8 };
        var analysis = CutPointSolver.Solve(Procedure.Dorfman, conditions);

        Assert.Equal(0.60431608346127741, DesignMap.Find(conditions, ["dorfman"]).Segments[^1].From, 1e-12);
        Assert.Contains(analysis.Notices, notice => notice is M3Fails { Meaning: M3Meaning.Clusters });
        Assert.DoesNotContain(analysis.Notices, notice => notice is BeatsUngar or HugePoolsSaveLittle);
    }

    [Theory]
    [InlineData(0.4, CutPointOutcome.CutPoint)]
    [InlineData(0.6, CutPointOutcome.AlwaysSaves)]
    public void Without_a_cap_huge_pools_are_said_to_save_little(double rho, CutPointOutcome outcome)
    {
        var analysis = CutPointSolver.Solve(Procedure.Dorfman, new() { Correlation = rho });

        Assert.Equal(outcome, analysis.Outcome);
        Assert.Equal(Math.Min(1, rho / (1 - rho)), analysis.Discrete?.Value ?? 1, 1e-11);
        Assert.Contains(analysis.Notices, notice => notice is HugePoolsSaveLittle);
    }

    /// <summary>The root of n·Q(n) = 1 at the cap, by mpmath.</summary>
    [Fact]
    public void A_cut_point_close_to_one_is_not_taken_for_always_saving()
    {
        var analysis = CutPointSolver.Solve(Procedure.Dorfman, new() { Correlation = 0.99, MaxPool = 1100 });

        Assert.Equal(0.99901872729, analysis.Discrete!.Value, 1e-11);
        Assert.Equal(ProofStatus.Proved, analysis.Discrete.Status);
    }

    [Theory]
    [InlineData("4,4,3", 0.2, 1)]
    [InlineData("(2,2),(3,2)", 0.7, 0.98)]
    [InlineData("1,1,1", 1e-5, 1)]
    public void A_hierarchys_cut_point_is_its_last_break_even(string pools, double rho, double sensitivity)
    {
        var design = new Design(PoolTree.Parse(pools));
        var conditions = new Conditions { Correlation = rho, Assay = new(sensitivity, 0.99) };
        var cut = CutPointSolver.Solve(design.Procedure, conditions).Discrete!;

        Assert.Equal(ProofStatus.Proved, cut.Status);
        Assert.InRange(design.PayingRanges(conditions)[^1].To, cut.Lower, cut.Upper);
    }

    [Fact]
    public void A_simulation_agrees_with_the_model_on_any_number_of_threads()
    {
        var design = new Design(PoolTree.Parse("4,3,1"));
        var conditions = new Conditions { Correlation = 0.3, Assay = new(0.9, 0.95) };
        var exact = design.Evaluate(0.1, conditions);
        var seen = Simulator.Run(design, 0.1, cohorts: 200_000, conditions, threads: 3);

        Assert.Equal(exact.TestsPerItem, seen.TestsPerItem, 4 * seen.StandardError!.Value);
        Assert.Equal(exact.Sensitivity, seen.Sensitivity!.Value, 0.01);
        Assert.Equal(exact.Specificity, seen.Specificity!.Value, 0.0005);
        Assert.Equal(seen.Tests, Simulator.Run(design, 0.1, cohorts: 200_000, conditions, threads: 1).Tests);
    }

    private static void AssertEnumerated(Design design, PoolTree tree, double p, Conditions conditions)
    {
        var rho = conditions.Correlation;
        var truth = new Enumeration(tree, [conditions.Assay], Chance);
        var result = design.Evaluate(p, conditions);

        Assert.Equal(truth.Tests, result.Tests, 1e-12);
        Assert.Equal(truth.Handlings, result.HandlingsPerItem!.Value * tree.Size, 1e-11);
        Assert.Equal(truth.Sensitivity(0), result.Sensitivity, 1e-12);
        Assert.Equal(truth.Worst(0), result.WorstSensitivity, 1e-12);
        Assert.Equal(truth.Specificity(0), result.Specificity, 1e-12);
        Assert.Equal(truth.Unexplained, result.UnexplainedPoolsPerItem * tree.Size, 1e-11);

        // B(α + k, β + n − k) / B(α, β), with every factor multiplied by ρ.
        double Chance(int[] states) =>
            Rising(p, states.Sum()) * Rising(1 - p, states.Length - states.Sum()) / Rising(1, states.Length);

        double Rising(double share, int count) =>
            Enumerable.Range(0, count).Aggregate(1.0, (product, j) => product * (share * (1 - rho) + j * rho));
    }
}
