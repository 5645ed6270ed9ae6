using PoolCut.Laboratory;
using PoolCut.Planning;
using PoolCut.Planning.Hierarchies;
using PoolCut.Procedures;

namespace PoolCut.Tests.Planning;

public class HierarchySearchTests
{
    /// <summary>The search counts values within 1e-13 as equal, at each of its several steps.</summary>
    private const double RelativeTolerance = 1e-11;

    [Theory]
    [InlineData(22, 3, 60)]
    [InlineData(12, 4, 60)]
    [InlineData(10, 6, 100)]
    public void The_search_equals_brute_force(int maxPool, int rounds, int trials)
    {
        var designs = AllHierarchies.UpTo(maxPool, rounds);
        var random = new Random(maxPool);
        var floorsThatBind = 0;
        for (var trial = 0; trial < trials; trial++)
        {
            var conditions = RandomConditions.Draw(random, maxPool, rounds);
            var p = RandomConditions.Prevalence(random, lowest: 0.001, highest: 0.5);
            var all = designs.ConvertAll(design => design.Procedure.Evaluate(design.N, p, conditions, default));
            var least = all.Where(result => result.MeetsLimits).Min(result => result.Value);
            if (least > all.Min(result => result.Value))
                floorsThatBind++;

            var plan = BestHierarchy(p, conditions);
            Assert.Empty(plan.Doubts);
            Assert.True(plan.Best!.Evaluation.MeetsLimits);
            Assert.Equal(least, plan.Best.Evaluation.Value, least * RelativeTolerance);
        }

        Assert.True(floorsThatBind >= 5, "The trials must exercise the floor.");
    }

    [Theory]
    [InlineData(0.002, 0.9, 0.8)]
    [InlineData(0.01, 0.99, 0.99)]
    [InlineData(0.0003, 0.85, 1)]
    public void Envelopes_equal_a_recursion_over_every_chain_of_ancestors(double p, double se, double sp)
    {
        const int MaxPool = 48;
        const int Rounds = 5;
        var conditions = new Conditions { Assay = new(se, sp), MaxPool = MaxPool, MaxRounds = Rounds };

        var least = Enumerable.Range(2, MaxPool - 1)
            .Min(size => Tests(round: 0, size, reached: 1, reachedIfPositive: 1) / size);
        Assert.Equal(least, BestHierarchy(p, conditions).Best!.Evaluation.Value, 1e-13);

        // The fewest tests for a pool that is reached with one chance overall, and another if it holds a positive.
        double Tests(int round, int size, double reached, double reachedIfPositive)
        {
            if (size == 1)
                return reached;
            var withPositive = reachedIfPositive * (1 - Math.Pow(1 - p, size));
            var opened = withPositive * se + (reached - withPositive) * (1 - sp);
            if (round == Rounds - 2)
                return reached + size * opened;

            // By the number of items, the fewest tests with sub-pools of the sizes tried so far.
            var split = Enumerable.Range(0, size + 1).Select(items => items * opened).ToArray();
            for (var part = 2; part < size; part++)
            {
                var tests = Tests(round + 1, part, opened, reachedIfPositive * se);
                for (var items = part; items <= size; items++)
                    split[items] = Math.Min(split[items], split[items - part] + tests);
            }

            return reached + split[size];
        }
    }

    [Fact]
    public void An_envelope_keeps_just_the_lines_that_are_cheapest_somewhere_in_its_range()
    {
        var steep = Branch.Item(slope: 4, offset: 0, found: 1);
        var neverCheapest = Branch.Item(slope: 3, offset: 0.75, found: 1);
        var middle = Branch.Item(slope: 2, offset: 1, found: 1);
        var cheapestAboveRange = Branch.Item(slope: 1, offset: 3, found: 1);

        var envelope = Envelope.Of([cheapestAboveRange, middle, neverCheapest, steep], low: 0, high: 1);

        Assert.Equal([steep, middle], envelope.Pieces.ToArray().Select(piece => piece.Branch));
        Assert.Same(steep, envelope.Cheapest(0.49));
        Assert.Same(middle, envelope.Cheapest(0.51));
    }

    [Fact]
    public void A_front_keeps_just_the_branches_that_no_other_beats_on_both_counts()
    {
        var random = new Random(1);
        var branches = Enumerable.Range(0, 200)
            .Select(_ => random.NextDouble())
            .Select(found => Branch.Item(slope: found + 0.1 * random.NextDouble(), offset: 0, found))
            .ToList();
        var front = new ParetoFront(reach: 1, multiplier: 0, new StepBudget(long.MaxValue));

        branches.ForEach(branch => front.Offer(start: null, branch));

        var unbeaten = branches.Where(branch =>
            !branches.Exists(other => other.Slope < branch.Slope && other.Found > branch.Found));
        Assert.Equal(unbeaten.OrderBy(branch => branch.Found), front.Branches);
    }

    [Fact]
    public void A_thousand_items_in_six_rounds_are_searched_exactly_and_evaluate_agrees()
    {
        var conditions = new Conditions { Assay = new(0.99, 0.99), MaxPool = 1000, MaxRounds = 6 };

        var plan = BestHierarchy(0.001, conditions);
        var again = new Design(PoolTree.Parse(PoolsOf(plan))).Evaluate(0.001, conditions);

        Assert.Empty(plan.Doubts);
        Assert.Equal(plan.Best!.Evaluation.Value, again.Value);
        Assert.Equal(6, again.Rounds);
    }

    [Fact]
    public void A_floor_that_three_rounds_meet_exactly_admits_them()
    {
        // 0.95³ is 0.857375.
        var conditions = new Conditions { Assay = new(0.95, 1), MinSensitivity = 0.857375 };
        Assert.Equal("5,5,5,5,5", PoolsOf(BestHierarchy(0.01, conditions)));
    }

    [Fact]
    public void A_search_that_runs_out_of_budget_meets_the_floor_and_bounds_what_it_missed()
    {
        const double P = 0.002;
        var conditions = new Conditions { Assay = new(0.95, 0.99), MinSensitivity = 0.83 };
        var search = new HierarchySearch(conditions, cap: 64, rounds: 6, budget: 0, default);

        var found = search.Best(P).Design!.Evaluate(P, conditions);

        Assert.True(found.MeetsLimits);
        var doubt = Assert.IsType<FloorSearchCutShort>(Assert.Single(search.Doubts));
        Assert.InRange(BestHierarchy(P, conditions).Best!.Evaluation.Value, found.Value - doubt.Gap, found.Value);
    }

    private static Plan BestHierarchy(double p, Conditions conditions) => Plan.Find(p, conditions, ["hierarchical"]);

    private static string PoolsOf(Plan plan) => plan.Best!.Design.Procedure.Pools!.ToString();
}
