using System.Globalization;
using PoolCut.Laboratory;
using PoolCut.Planning;
using PoolCut.Planning.Advising;
using PoolCut.Procedures;
using PoolCut.Simulation;
using PoolCut.Tests.Planning;

namespace PoolCut.Tests.Populations;

public class DiseaseTests
{
    private static readonly string[] Hierarchies = ["dorfman", "hierarchical"];

    [Fact]
    public void The_reference_table_is_met()
    {
        var rows = Repository.Reference("multiplex.csv");
        Assert.NotEmpty(rows);
        foreach (var row in rows)
        {
            var n = (int)row.Number("n");
            var design = row["pools"] == "" ? new Design(Procedure.Dorfman, n) : new(PoolTree.Parse(row["pools"]));
            var diseases = row["prevalences"] == ""
                ? Diseases.Joint(Numbers(row["joint"]))
                : Diseases.Independent(Numbers(row["prevalences"]));
            var assay = Assay.Multiplex([.. Enumerable.Range(1, diseases.Count).Select(d => Target(row, d))]);
            var conditions = new Conditions { Diseases = diseases, Assay = assay };
            var result = design.Evaluate(diseases.Prevalence, conditions);

            Assert.Equal(row.Number("tests_per_item"), result.TestsPerItem, 1e-13);
            foreach (var (i, disease) in result.Diseases.Index())
            {
                Assert.Equal(row.Number($"overall_sensitivity_{i + 1}"), disease.Sensitivity, 1e-13);
                Assert.Equal(row.Number($"overall_specificity_{i + 1}"), disease.Specificity, 1e-13);
            }

            if (row["searched_up_to"] == "")
                continue;
            var (cap, rounds) = ((int)row.Number("searched_up_to"), (int)row.Number("rounds"));
            var best = Plan.Find(diseases.Prevalence, conditions with { MaxPool = cap, MaxRounds = rounds }).Best!;
            Assert.Equal(row.Number("tests_per_item"), best.Evaluation.TestsPerItem, 1e-13);
            Assert.Equal(n, best.Design.N);
        }
    }

    [Theory]
    [InlineData(2, 6)]
    [InlineData(3, 4)]
    public void Every_figure_is_that_of_enumeration(int count, int largest)
    {
        var random = new Random(count);
        var trees = AllHierarchies.UpTo(largest, rounds: 4).ConvertAll(design => design.Procedure.Pools!);
        for (var draw = 0; draw < 25; draw++)
        {
            var tree = trees[random.Next(trees.Count)];
            var design = tree.IsFlat ? new Design(Procedure.Dorfman, tree.Size) : new(tree);
            var (conditions, joint) = RandomPopulations.Multiplex(random, count, largest, tree.Rounds);
            double Chance(int[] states) => states.Aggregate(1.0, (all, each) => all * joint[each]);
            var truth = new Enumeration(tree, [.. conditions.Assay.Targets!], Chance);
            var result = design.Evaluate(conditions.Diseases!.Prevalence, conditions);

            Assert.Equal(1 - joint[0], result.Prevalence, 1e-14);
            Assert.Equal(truth.Tests, result.Tests, 1e-12);
            Assert.Equal(truth.Unexplained, result.UnexplainedPoolsPerItem * tree.Size, 1e-12);
            var (missed, alarms, found) = (0.0, 0.0, 0.0);
            foreach (var (i, disease) in result.Diseases.Index())
            {
                var p = joint.Where((_, state) => (state >> i & 1) == 1).Sum();
                Assert.Equal(p, disease.Prevalence, 1e-14);
                Assert.Equal(truth.Sensitivity(i), disease.Sensitivity, 1e-11);
                Assert.Equal(truth.Worst(i), disease.WorstSensitivity, 1e-11);
                Assert.Equal(truth.Specificity(i), disease.Specificity, 1e-12);
                missed += p * (1 - truth.Sensitivity(i));
                alarms += (1 - p) * (1 - truth.Specificity(i));
                found += p * truth.Sensitivity(i);
            }

            var cost = (truth.Tests + conditions.HandlingCost * truth.Handlings) / tree.Size
                + conditions.FalsePositiveCost * alarms + conditions.FalseNegativeCost * missed;
            double[] yields = [1, found, count - missed - alarms];
            Assert.Equal(1, result.Value / (cost / yields[(int)conditions.Objective]), 1e-10);
        }
    }

    [Theory]
    [InlineData(2, 14, 3)]
    [InlineData(3, 8, 4)]
    [InlineData(2, 8, 5)]
    public void The_optimum_is_that_of_enumeration_or_within_its_doubt(int count, int maxPool, int rounds)
    {
        var all = AllHierarchies.UpTo(maxPool, rounds);
        var random = new Random(maxPool);
        for (var draw = 0; draw < 20; draw++)
        {
            var conditions = RandomPopulations.Multiplex(random, count, maxPool, rounds).Conditions;
            var p = conditions.Diseases!.Prevalence;
            var plan = Plan.Find(p, conditions, Hierarchies);

            var least = all.Select(design => design.Procedure.Evaluate(design.N, p, conditions, default))
                .Where(SensitivityFloor.IsMet).Min(result => result.Value);
            var value = plan.Best!.Evaluation.Value;
            var doubt = plan.DoubtNotices is [FloorHeldForEveryItem held] ? held.Share : 0;
            Assert.InRange(least, value * (1 - doubt - 1e-11), value * (1 + 1e-11));
        }
    }

    [Theory]
    [InlineData(2, 24, 3)]
    [InlineData(3, 12, 4)]
    public void The_advice_is_the_best_of_all_even_hierarchies(int count, int maxPool, int rounds)
    {
        var trees = RulesByHand.EvenTrees(maxPool, rounds);
        var random = new Random(maxPool);
        for (var draw = 0; draw < 25; draw++)
        {
            var conditions = RandomPopulations.Multiplex(random, count, maxPool, rounds).Conditions;
            var p = conditions.Diseases!.Prevalence;
            int? batch = draw % 3 > 0 ? null : random.Next(2, 40);
            var plan = Plan.Find(p, conditions, Hierarchies);
            var advice = plan.Advise(batch);

            var least = Workloads(trees, advice.Rules).Select(workload => workload.Ranked(p)).Where(KeepsFloors)
                .Append(plan.Individual)
                .MinBy(ranked => ranked.Value / Math.Pow(0.95, Math.Max(0, ranked.Rounds!.Value - 2)))!.Value;
            Assert.Equal(least, advice.Advised?.RankedValue ?? plan.Individual.Value, 1e-10 * least);

            bool KeepsFloors(Evaluation ranked) => ranked.Diseases.Zip(plan.Individual.Diseases).All(pair =>
                pair.First.WorstSensitivity + 1e-12 >= (conditions.MinSensitivity ?? 0.85 * pair.Second.Sensitivity));
        }
    }

    [Fact]
    public void With_a_perfect_test_only_the_chance_of_any_disease_counts()
    {
        var diseases = Diseases.Independent(0.004, 0.002, 0.001);
        var several = Plan.Find(diseases.Prevalence, new() { Diseases = diseases, MaxPool = 100 }).Best!;
        var one = Plan.Find(diseases.Prevalence, new() { MaxPool = 100 }, Hierarchies).Best!;

        Assert.Equal(one.Evaluation.TestsPerItem, several.Evaluation.TestsPerItem, 1e-13);
        Assert.Equal(one.BreakEven!.Value, several.BreakEven!.Value, 1e-12);
    }

    [Fact]
    public void An_absent_disease_costs_only_its_false_alarms()
    {
        var design = new Design(Procedure.Dorfman, 5);
        var one = design.Evaluate(0.02, new() { Assay = new(1 - 0.1 * 0.98, 0.98 * 0.98) });
        foreach (var diseases in new[] { Diseases.Independent(0.02, 0), Diseases.Joint(0.98, 0.02, 0, 0) })
        {
            var result = design.Evaluate(0.02, new() { Diseases = diseases, Assay = new(0.9, 0.98) });
            Assert.Equal(one.TestsPerItem, result.TestsPerItem, 1e-14);
            Assert.InRange(result.Diseases[1].Sensitivity, 0.81, 0.9);
        }
    }

    [Fact]
    public void A_simulation_agrees_with_the_model_for_each_disease()
    {
        var design = new Design(PoolTree.Parse("3,2,1"));
        var diseases = Diseases.Joint(0.8, 0.1, 0.04, 0.06);
        var assay = Assay.Multiplex(new(0.8, 0.9), new(0.95, 0.99));
        var conditions = new Conditions { Diseases = diseases, Assay = assay };
        var exact = design.Evaluate(diseases.Prevalence, conditions);
        var seen = Simulator.Run(design, diseases.Prevalence, cohorts: 200_000, conditions);

        Assert.Equal(exact.TestsPerItem, seen.TestsPerItem, 4 * seen.StandardError!.Value);
        Assert.Equal(exact.Sensitivity, seen.Sensitivity!.Value, 0.005);
        Assert.All(exact.Diseases.Zip(seen.Diseases), pair =>
        {
            Assert.Equal(pair.First.Prevalence, pair.Second.Positives / 1.2e6, 0.002);
            Assert.Equal(pair.First.Sensitivity, pair.Second.Sensitivity!.Value, 0.005);
            Assert.Equal(pair.First.Specificity, pair.Second.Specificity!.Value, 0.001);
        });
    }

    private static IEnumerable<Workload> Workloads(List<PoolTree> trees, Rules rules) =>
        from full in trees
        let items = rules.Batch ?? full.Size
        where full.Size > 1 && full.Size <= items
        from rest in Rests(trees, items % full.Size)
        select new Workload([new(new Design(full), items / full.Size), .. rest], rules);

    private static IEnumerable<Lot[]> Rests(List<PoolTree> trees, int left) => left switch
    {
        0 => [[]],
        1 => [[Lot.OneAlone]],
        _ => trees.Where(tree => tree.Size == left).Select(tree => new Lot[] { new(new Design(tree), Count: 1) }),
    };

    private static double[] Numbers(string cell) =>
        Array.ConvertAll(cell.Split(' '), word => double.Parse(word, CultureInfo.InvariantCulture));

    private static Assay Target(Dictionary<string, string> row, int disease)
    {
        var (se, sp) = (Numbers(row[$"sensitivity_{disease}"]), Numbers(row[$"specificity_{disease}"]));
        return se.Length == 1 ? new(se[0], sp[0]) : Assay.ByStage(se, sp);
    }
}
