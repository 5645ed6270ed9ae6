using PoolCut.CutPoints;
using PoolCut.Laboratory;
using PoolCut.Procedures;

namespace PoolCut.Tests.Populations;

public class DiseaseCutPointTests
{
    private static readonly double Dorfman = 1 - Math.Pow(3, -1.0 / 3);

    [Fact]
    public void With_a_perfect_test_the_chance_of_any_disease_rises_to_Dorfmans_cut_point()
    {
        // (1 − 0.02x)(1 − 0.01x) = 1 − Dorfman.
        var factor = (0.03 - Math.Sqrt(0.03 * 0.03 - 4 * 0.0002 * Dorfman)) / (2 * 0.0002);
        var independent = Solve(new() { Diseases = Diseases.Independent(0.02, 0.01) });
        var joint = Solve(new() { Diseases = Diseases.Joint(0.95, 0.02, 0.02, 0.01) });

        AssertHolds(Dorfman, independent.Prevalence);
        AssertHolds(factor, independent.Factor);
        AssertHolds(0.01 * factor, independent.Prevalences[1]);
        AssertHolds(Dorfman / 0.05, joint.Factor);
        AssertHolds(0.03 * Dorfman / 0.05, joint.Prevalences[0]);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void No_size_pays_above_a_proved_cut_point_and_one_does_just_below(int count)
    {
        const int MaxPool = 6;
        var random = new Random(count);
        var proved = 0;
        for (var draw = 0; draw < 12; draw++)
        {
            var conditions = RandomPopulations.Multiplex(random, count, MaxPool, rounds: 2).Conditions;
            var result = DiseaseCutPoints.Solve(Procedure.Dorfman, conditions);
            Assert.NotEqual(CutPointOutcome.Undecided, result.Outcome);
            if (result.Outcome == CutPointOutcome.AlwaysSaves)
                Assert.True(Pays(0.9999));
            if (result.Discrete is not { Prevalence: var p })
                continue;
            proved++;
            Assert.True(Pays(p.Lower - 1e-9));
            Assert.DoesNotContain(Enumerable.Range(0, 50), step => Pays(p.Upper + 1e-9 + (1 - p.Upper) * step / 50));

            bool Pays(double at) => Enumerable.Range(2, MaxPool - 1)
                .Any(n => PayingOutlook.Qualifies(new Design(Procedure.Dorfman, n).Evaluate(at, conditions)));
        }

        Assert.InRange(proved, 4, 12);
    }

    [Fact]
    public void A_hierarchys_cut_point_is_its_break_even()
    {
        var design = new Design(PoolTree.Parse("3,3,2"));
        var assay = Assay.Multiplex(new(0.97, 0.97), new(0.99, 0.995));
        var conditions = new Conditions { Diseases = Diseases.Independent(0.02, 0.01), Assay = assay };

        AssertHolds(design.BreakEven(conditions)!.Value, Solve(conditions, design.Procedure).Prevalence);
    }

    [Fact]
    public void A_cost_of_false_results_is_proved_where_no_negative_is_left_at_the_top()
    {
        var conditions = new Conditions { Assay = new(0.99, 0.99), MaxPool = 10, FalsePositiveCost = 2 };
        foreach (var diseases in new[] { Diseases.Independent(0.02, 0.02), Diseases.Joint(0.9, 0, 0, 0.1) })
        {
            var each = conditions with { Diseases = diseases };
            AssertHolds(new Design(Procedure.Dorfman, 3).BreakEven(each)!.Value, Solve(each).Prevalence);
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData(0.5)]
    public void With_a_perfect_test_the_region_ends_where_any_disease_is_that_common(double? overlap)
    {
        var diseases = overlap is null ? Diseases.Independent(0.02, 0.01) : Diseases.Joint(0.95, 0.03, 0.01, 0.01);
        var rays = PayingRegion.Rays(Procedure.Dorfman, new() { Diseases = diseases, MaxPool = 5 }, null, default);

        Assert.All(rays.Select(ray => Assert.Single(ray).To), end =>
        {
            var both = overlap * end.Min() ?? end[0] * end[1];
            Assert.Equal(Dorfman, end.Sum() - both, 1e-12);
        });
    }

    private static DiseaseCutPoint Solve(Conditions conditions, Procedure? procedure = null)
    {
        var result = DiseaseCutPoints.Solve(procedure ?? Procedure.Dorfman, conditions);
        Assert.True(result.IsProved);
        return result.Discrete!;
    }

    private static void AssertHolds(double expected, Enclosed number)
    {
        Assert.InRange(expected, number.Lower, number.Upper);
        Assert.InRange(number.Upper - number.Lower, 0, 1e-10 * expected);
    }
}
